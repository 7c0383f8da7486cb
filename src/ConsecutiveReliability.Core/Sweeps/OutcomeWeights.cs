namespace ConsecutiveReliability.Sweeps;

/// <summary>The weights with which a system fails and works, each summed on its own.</summary>
internal readonly record struct OutcomeWeights<T>(T Fails, T Works)
    where T : struct, ISemiring<T>
{
    public T Total => Fails + Works;

    public T this[int sink] => sink == Automaton.Fails ? Fails : Works;

    public static OutcomeWeights<T> operator +(OutcomeWeights<T> left, OutcomeWeights<T> right) =>
        new(left.Fails + right.Fails, left.Works + right.Works);
}
