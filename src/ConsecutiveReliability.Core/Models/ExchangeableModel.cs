namespace ConsecutiveReliability.Models;

/// <summary>A model in which all states with the same number of failures are equally likely.</summary>
/// <remarks>
/// Its lists are indexed by the number of failures, and may stop early where more failures are impossible.
/// </remarks>
/// <param name="growth">
/// What it does as components are added. By de Finetti's theorem, one that extends to any number is a mixture of i.i.d.
/// laws.
/// </param>
/// <param name="mostFailures">The most failures that it allows, at any n.</param>
internal abstract class ExchangeableModel(Growth growth, int mostFailures = int.MaxValue) : ComponentModel
{
    internal sealed override ModelTraits Traits { get; } = new()
    {
        Symbols = Symbol.Binary,
        HiddenStates = mostFailures + 2.0,
        IsIndependent = false,
        IsExchangeable = true,
        Repetition = null,
        Growth = growth,
    };

    /// <summary>
    /// Whether the model describes only all n components together, and not any number of them as a mixture does.
    /// </summary>
    public bool IsTiedToCount => growth.Kind != GrowthKind.Alike;

    /// <summary>The probability that exactly so many components have failed.</summary>
    public abstract DoubleDouble[] FailureCounts(int n, CancellationToken cancellationToken);

    /// <summary>The probability of any one state with so many failures, as integers over one denominator.</summary>
    public abstract (BigInteger[] Numerators, BigInteger Denominator) ExactStateChances(
        int n, CancellationToken cancellationToken);

    internal override double RoundingDrift(int n) => Drift.OfEqualSteps(n);

    internal override Source<WideDouble> WideSource(int n, CancellationToken cancellationToken) =>
        ChainOf(n, StateChances(n, cancellationToken).Select(chance => chance.ToWideDouble()));

    internal override Source<DoubleDouble> PreciseSource(int n, CancellationToken cancellationToken) =>
        ChainOf(n, StateChances(n, cancellationToken));

    internal override ExactSource ExactSource(int n, CancellationToken cancellationToken)
    {
        (BigInteger[] numerators, BigInteger denominator) = ExactStateChances(n, cancellationToken);
        return new(ChainOf(n, numerators.Select(numerator => new ExactWeight(numerator))), [(denominator, 1)]);
    }

    /// <summary>
    /// A chain that counts the failures and weighs each state at the end. One more context takes the impossible counts.
    /// </summary>
    internal static FailureChain<T> ChainOf<T>(int n, IEnumerable<T> stateChances)
        where T : struct, ISemiring<T>
    {
        T[] closing = [.. stateChances, T.Zero];
        return new(n, closing.Length, (_, _) => (T.One, T.One), closing);
    }

    protected static DoubleDouble[] NewList(long length) =>
        new DoubleDouble[Budget.ReserveArray(
            length, 128, "The distribution of the number of failures", "use fewer components")];

    private IEnumerable<DoubleDouble> StateChances(int n, CancellationToken cancellationToken)
    {
        (DoubleDouble ways, int failures) = (DoubleDouble.One, 0);
        Pace pace = new(0, cancellationToken);
        foreach (DoubleDouble chance in FailureCounts(n, cancellationToken))
        {
            yield return chance / ways;
            ways = ways * (n - failures) / ++failures;
            pace.Step(100);
        }
    }
}
