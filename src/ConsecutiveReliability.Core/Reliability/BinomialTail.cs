namespace ConsecutiveReliability;

/// <summary>The k-out-of-n system of identical components, in O(min(k, n − k)) steps and with no automaton.</summary>
internal static class BinomialTail
{
    public static Probability Reliability(
        RunSystem system, (DoubleDouble Works, DoubleDouble Fails) chance, CancellationToken cancellationToken)
    {
        if (!system.IsDual)
        {
            return FewerThan(system.M, system.N, chance.Fails, chance.Works, cancellationToken);
        }

        return FewerThan(system.M, system.N, chance.Works, chance.Fails, cancellationToken).Complement;
    }

    // The probability of fewer than so many hits in n trials.
    private static Probability FewerThan(int count, int n, DoubleDouble hit, DoubleDouble miss, CancellationToken cancellationToken)
    {
        if (count > n || hit.IsZero || miss.IsZero)
        {
            return new(count > n || hit.IsZero ? 1 : 0);
        }

        if (count - 1 > n - count)
        {
            return FewerThan(n - count + 1, n, miss, hit, cancellationToken).Complement;
        }

        (DoubleDouble term, DoubleDouble odds, DoubleDouble below, DoubleDouble above) =
            (DoubleDouble.Pow(miss, n), hit / miss, DoubleDouble.Zero, DoubleDouble.Zero);
        Pace pace = new(count, cancellationToken);
        int hits = 0;
        for (; hits < count; term = term * odds * (n - hits) / ++hits, pace.Step(100))
        {
            below += term;
        }

        if (below.ToWideDouble() <= 0.5)
        {
            return new(below.ToWideDouble());
        }

        // Past the median the terms fall ever faster.
        for (; term.ToWideDouble() > 1e-24 * above.ToWideDouble(); term = term * odds * (n - hits) / ++hits, pace.Step(100))
        {
            above += term;
        }

        return Probability.OneMinus(above.ToWideDouble());
    }
}
