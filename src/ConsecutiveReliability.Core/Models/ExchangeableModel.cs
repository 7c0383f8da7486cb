namespace ConsecutiveReliability;

/// <summary>A model in which all states with the same number of failures are equally likely.</summary>
/// <remarks>Its lists are indexed by the number of failures, and may stop early where more failures are impossible.</remarks>
internal abstract class ExchangeableModel : ComponentModel
{
    /// <summary>Whether the model describes only all n components together, and not any number of them as a mixture does.</summary>
    public virtual bool IsTiedToCount => false;

    /// <summary>The probability that exactly so many components have failed.</summary>
    public abstract DoubleDouble[] FailureCounts(int n, CancellationToken cancellationToken);

    /// <summary>The probability of any one state with so many failures, as integers over one denominator.</summary>
    public abstract (BigInteger[] Numerators, BigInteger Denominator) ExactStateChances(int n, CancellationToken cancellationToken);

    internal override FailureChain<WideDouble> WideSource(int n, CancellationToken cancellationToken) =>
        ChainOf(n, StateChances(n, cancellationToken));

    internal override ExactSource ExactSource(int n, CancellationToken cancellationToken)
    {
        (BigInteger[] numerators, BigInteger denominator) = ExactStateChances(n, cancellationToken);
        return new(ChainOf(n, numerators.Select(numerator => new ExactWeight(numerator))), [(denominator, 1)]);
    }

    /// <summary>A chain that counts the failures and weighs each state at the end. One more context takes the impossible counts.</summary>
    internal static FailureChain<T> ChainOf<T>(int n, IEnumerable<T> stateChances)
        where T : struct, ISemiring<T>
    {
        T[] closing = [.. stateChances, T.Zero];
        return new(n, closing.Length, (_, _) => (T.One, T.One), closing);
    }

    protected static DoubleDouble[] NewList(long length) =>
        new DoubleDouble[Budget.ReserveArray(length, 128, "The distribution of the number of failures", "use fewer components")];

    private IEnumerable<WideDouble> StateChances(int n, CancellationToken cancellationToken)
    {
        (DoubleDouble ways, int failures) = (DoubleDouble.One, 0);
        Pace pace = new(0, cancellationToken);
        foreach (DoubleDouble chance in FailureCounts(n, cancellationToken))
        {
            yield return (chance / ways).ToWideDouble();
            ways = ways * (n - failures) / ++failures;
            pace.Step(100);
        }
    }
}

/// <summary>One p from a Beta law. A state with c failures has the chance α⁽ⁿ⁻ᶜ⁾·β⁽ᶜ⁾/(α + β)⁽ⁿ⁾, in rising factorials.</summary>
internal sealed class BetaModel(Rational alpha, Rational beta) : ExchangeableModel
{
    internal override Call Text => Call.Of("beta", ("alpha", alpha), ("beta", beta));

    public override DoubleDouble[] FailureCounts(int n, CancellationToken cancellationToken)
    {
        (DoubleDouble a, DoubleDouble b) = (DoubleDouble.From(alpha), DoubleDouble.From(beta));
        DoubleDouble[] counts = NewList(n + 1L);
        Pace pace = new(0, cancellationToken);
        counts[0] = DoubleDouble.One;
        for (int i = 0; i < n; i++, pace.Step(100))
        {
            counts[0] = counts[0] * (a + i) / (a + b + i);
        }

        for (int c = 0; c < n; c++, pace.Step(100))
        {
            counts[c + 1] = counts[c] * (b + c) * (n - c) / ((a + (n - c - 1)) * (c + 1));
        }

        return counts;
    }

    public override (BigInteger[] Numerators, BigInteger Denominator) ExactStateChances(int n, CancellationToken cancellationToken)
    {
        BigInteger unit = Rational.CommonDenominator([alpha, beta]), a = alpha.NumeratorOver(unit), b = beta.NumeratorOver(unit);
        double bits = n * BigInteger.Log(a + b + (n * unit), 2);
        Budget.ReserveExact(bits, "The exact result");
        Budget.Reserve(n * bits / 8, "The exact beta model", Budget.UseFloatingPoint);
        Pace pace = new(2.0 * n, cancellationToken);
        BigInteger[] numerators = new BigInteger[n + 1];
        BigInteger denominator = numerators[0] = 1;
        for (int i = 0; i < n; i++, pace.Step((long)bits / 16))
        {
            (numerators[0], denominator) = (numerators[0] * (a + (i * unit)), denominator * (a + b + (i * unit)));
        }

        for (int c = 0; c < n; c++, pace.Step((long)bits / 16))
        {
            numerators[c + 1] = numerators[c] * (b + (c * unit)) / (a + ((n - c - 1) * unit));
        }

        return (numerators, denominator);
    }

    internal override void Check(int n)
    {
    }
}

/// <summary>A fixed number of failures, placed at random.</summary>
internal sealed class FailedCountModel(int count) : ExchangeableModel
{
    public int Count => count;

    internal override Call Text => Call.Of("failed", ("count", count));

    public override bool IsTiedToCount => true;

    public override DoubleDouble[] FailureCounts(int n, CancellationToken cancellationToken)
    {
        DoubleDouble[] counts = NewList(count + 1L);
        counts[count] = DoubleDouble.One;
        return counts;
    }

    public override (BigInteger[] Numerators, BigInteger Denominator) ExactStateChances(int n, CancellationToken cancellationToken)
    {
        int fewer = Math.Min(count, n - count);
        Budget.ReserveExact(fewer * Math.Log2(Math.E * n / Math.Max(1, fewer)), "The exact result");
        BigInteger[] numerators = new BigInteger[Budget.ReserveArray(count + 1L, 64, "The exact model", Budget.UseFloatingPoint)];
        BigInteger ways = numerators[count] = 1;
        Pace pace = new(fewer, cancellationToken);
        for (int i = 0; i < fewer; i++, pace.Step(i))
        {
            ways = ways * (n - i) / (i + 1);
        }

        return (numerators, ways);
    }

    internal override void Check(int n) => Require.InRange(count, 0, n);
}
