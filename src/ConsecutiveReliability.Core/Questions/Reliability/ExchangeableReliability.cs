namespace ConsecutiveReliability;

/// <summary>Reliability for exchangeable components: a mixture, over the number of failures, of what the structure alone decides.</summary>
internal static class ExchangeableReliability
{
    private const int FirstCutOff = 1024;
    private const double Negligible = 1e-17;

    public static Probability Rounded(SystemStructure system, ExchangeableModel model, CancellationToken cancellationToken)
    {
        (WideDouble fails, WideDouble works) = Weigh(system, model, [_ => DoubleDouble.One], cancellationToken)[0];
        return Probability.Share(works, fails);
    }

    /// <summary>The chances of each outcome together with each of several events.</summary>
    /// <param name="system">The system.</param>
    /// <param name="model">Its components.</param>
    /// <param name="events">The chance of each event given the number of failures, which must be the same for either outcome.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static OutcomeWeights<WideDouble>[] Weigh(
        SystemStructure system, ExchangeableModel model, Func<int, DoubleDouble>[] events, CancellationToken cancellationToken)
    {
        DoubleDouble[] chances = model.FailureCounts(system.ComponentCount, cancellationToken);
        int least = Array.FindIndex(chances, chance => !chance.IsZero), most = Array.FindLastIndex(chances, chance => !chance.IsZero);

        // The sweep costs as much as the failures that it counts, and a monotone system is all but sure to have failed long before n.
        for (long cutOff = system.Definition.IsKnownMonotone ? Math.Max(least, FirstCutOff) : most; ; cutOff *= 3)
        {
            Probability[] fractions = WorkingFractions.Between(system, least, 3 * cutOff > most ? most : (int)cutOff, cancellationToken);
            OutcomeWeights<WideDouble>?[] found = Array.ConvertAll(events, given => WeighIfEnough(given, fractions));
            if (found.All(tails => tails.HasValue))
            {
                return Array.ConvertAll(found, tails => tails!.Value);
            }
        }

        OutcomeWeights<WideDouble>? WeighIfEnough(Func<int, DoubleDouble> given, Probability[] fractions)
        {
            DoubleDouble works = default, fails = default, beyond = default;
            Pace pace = new(0, cancellationToken);
            for (int failures = least; failures <= most; failures++, pace.Step(50))
            {
                DoubleDouble chance = chances[failures] * given(failures);
                if (failures < fractions.Length)
                {
                    works += chance * fractions[failures].WideValue;
                    fails += chance * fractions[failures].Complement.WideValue;
                }
                else
                {
                    beyond += chance;
                }
            }

            OutcomeWeights<WideDouble> tails = new((fails + beyond).ToWideDouble(), works.ToWideDouble());
            return beyond.ToWideDouble() * fractions[^1].WideValue <= Negligible * WideDouble.Min(tails.Works, tails.Fails) ? tails : null;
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
            pace.Step((long)new ExactWeight(chances[failures]).Cost * new ExactWeight(counts[failures]).Cost / 4);
        }

        return new(sum, denominator);
    }
}
