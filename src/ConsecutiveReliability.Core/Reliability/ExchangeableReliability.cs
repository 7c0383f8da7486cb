namespace ConsecutiveReliability;

/// <summary>Reliability for exchangeable components: a mixture, over the number of failures, of what the structure alone decides.</summary>
internal static class ExchangeableReliability
{
    private const int FirstCutOff = 1024;
    private const double Negligible = 1e-17;

    public static Probability Rounded(SystemStructure system, ExchangeableModel model, CancellationToken cancellationToken) =>
        Mixed(system, model.FailureCounts(system.ComponentCount, cancellationToken), cancellationToken);

    /// <summary>The reliability from a weight for each number of failures, of any positive total.</summary>
    public static Probability Mixed(SystemStructure system, DoubleDouble[] chances, CancellationToken cancellationToken)
    {
        int least = Array.FindIndex(chances, chance => !chance.IsZero), most = Array.FindLastIndex(chances, chance => !chance.IsZero);

        // The sweep costs as much as the failures that it counts, and a monotone system is all but sure to have failed long before n.
        for (long cutOff = system.Definition.IsKnownMonotone ? Math.Max(least, FirstCutOff) : most; ; cutOff *= 3)
        {
            Probability[] fractions = WorkingFractions.Between(system, least, 3 * cutOff > most ? most : (int)cutOff, cancellationToken);
            DoubleDouble works = default, fails = default, beyond = default;
            Pace pace = new(0, cancellationToken);
            for (int failures = least; failures <= most; failures++, pace.Step(50))
            {
                if (failures < fractions.Length)
                {
                    works += chances[failures] * fractions[failures].WideValue;
                    fails += chances[failures] * fractions[failures].Complement.WideValue;
                }
                else
                {
                    beyond += chances[failures];
                }
            }

            (WideDouble value, WideDouble complement) = (works.ToWideDouble(), (fails + beyond).ToWideDouble());
            if (beyond.ToWideDouble() * fractions[^1].WideValue <= Negligible * WideDouble.Min(value, complement))
            {
                return Probability.Share(value, complement);
            }
        }
    }

    public static Rational Exact(SystemStructure system, ExchangeableModel model, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        (BigInteger[] chances, BigInteger denominator) = model.ExactStateChances(n, cancellationToken);
        BigInteger[] counts = chances.Length > n
            ? [.. system.PathCounts(cancellationToken).Reverse()]
            : PathCounting.ByFailures(system, chances.Length - 1, cancellationToken);
        BigInteger sum = 0;
        Pace pace = new(counts.Length, cancellationToken);
        for (int failures = 0; failures < counts.Length; failures++)
        {
            sum += chances[failures] * counts[failures];
            pace.Step((long)new Whole(chances[failures]).Cost * new Whole(counts[failures]).Cost / 4);
        }

        return new(sum, denominator);
    }
}
