namespace ConsecutiveReliability;

/// <summary>Picks the algorithm for the path counts.</summary>
internal static class PathCounting
{
    public static BigInteger[] All(SystemStructure system, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        Budget.Reserve(n * (32 + (n / 11.0)), "The path counts", Budget.UseFloatingPoint);
        Automaton automaton = system.Compile(cancellationToken);
        Chain<Whole> chain = ExchangeableModel.ChainOf(n, Enumerable.Repeat(Whole.One, n + 1));
        Whole[] before = Sweep.Buffer(automaton.Width, chain, 1, 32 + (n / 16.0)), after = new Whole[before.Length];
        before[automaton.Start] = Whole.One;
        Pace pace = new(n, cancellationToken);
        for (int position = 0; position < n; position++)
        {
            Sweep.Forward(automaton[position], chain, position, automaton.Width, before, after, ref pace);
            (before, after) = (after, before);
        }

        return [.. Enumerable.Range(0, n + 1).Select(working => before[((n - working) * automaton.Width) + Automaton.Works].Value)];
    }
}
