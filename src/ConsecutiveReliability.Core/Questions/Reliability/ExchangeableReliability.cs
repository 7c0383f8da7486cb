using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>
/// Reliability for exchangeable components:
/// a mixture, over the number of failures, of what the structure alone decides.
/// </summary>
internal static class ExchangeableReliability
{
    private const int FirstCutOff = 1024;
    private const double Negligible = 1e-17;

    /// <summary>The chances of each outcome together with each of several events.</summary>
    /// <param name="system">The system.</param>
    /// <param name="model">Its components.</param>
    /// <param name="events">
    /// The chance of each event given the number of failures, which must be the same for either outcome.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static OutcomeWeights<WideDouble>[] Weigh(
        Structure system,
        ExchangeableModel model,
        Func<int, DoubleDouble>[] events,
        CancellationToken cancellationToken)
    {
        DoubleDouble[] chances = model.FailureCounts(system.ComponentCount, cancellationToken);
        int least = Array.FindIndex(chances, chance => !chance.IsZero);
        int most = Array.FindLastIndex(chances, chance => !chance.IsZero);

        // The sweep costs as much as the failures that it counts,
        // and a monotone system is all but sure to have failed long before n.
        for (long cutOff = system.Traits.IsMonotone ? Math.Max(least, FirstCutOff) : most; ; cutOff *= 3)
        {
            Probability[] fractions =
                WorkingFractions.Between(system, least, 3 * cutOff > most ? most : (int)cutOff, cancellationToken);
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
            return beyond.ToWideDouble() * fractions[^1].WideValue
                <= Negligible * WideDouble.Min(tails.Works, tails.Fails)
                ? tails
                : null;
        }
    }

    /// <summary>The reliability under a source that only counts failures and weighs each count at the end.</summary>
    public static Rational Exact(Structure system, ExactSource source, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;

        // The last hidden state takes the counts that are impossible.
        BigInteger[] chances =
        [
            .. Enumerable.Range(0, source.Weights.HiddenStates - 1)
                .Select(failures => source.Weights.Closing(failures).Value),
        ];
        BigInteger[] counts = chances.Length > n
            ? [.. Enumerable.Reverse(system.PathCounts(cancellationToken))]
            : PathCounting.ByFailures(system, chances.Length - 1, cancellationToken);
        BigInteger sum = 0;
        Pace pace = new(counts.Length, cancellationToken);
        for (int failures = 0; failures < counts.Length; failures++)
        {
            sum += chances[failures] * counts[failures];
            pace.Step((long)new ExactWeight(chances[failures]).Cost * new ExactWeight(counts[failures]).Cost / 4);
        }

        return new(sum, source.Total);
    }

    /// <summary>
    /// About what either costs: a polynomial sweep that counts the failures,
    /// of the line if it is a ring that can be cut.
    /// </summary>
    public static Quote Quote(Structure system, ComponentModel model, double perState)
    {
        AutomatonSize size = (CutRing.Of(system)?.Line ?? system).EstimatedSize;
        return model is ExchangeableModel
            ? new(perState * size.Visits * model.Traits.HiddenStatesOf(system.ComponentCount) / Simd.Width, size.States)
            : new("needs a law of the number of failures");
    }
}

/// <summary>The signature in floating point, weighed by the law of the number of failures.</summary>
internal sealed class SignatureMixtureRoute() : ReliabilityRoute("signature-mixture")
{
    public override Quote Quote(Job<ReliabilityInput> job) =>
        ExchangeableReliability.Quote(job.System, job.Input.Model, Cost.Plain);

    public override Outcome<Probability> Run(Job<ReliabilityInput> job)
    {
        ExchangeableModel model = (ExchangeableModel)job.Input.Model;
        (WideDouble fails, WideDouble works) =
            ExchangeableReliability.Weigh(job.System, model, [_ => DoubleDouble.One], job.Token)[0];
        return Probability.Share(works, fails);
    }
}
