using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.NumberFailed;

/// <summary>As <see cref="FailedCountQuestion"/>, in fractions.</summary>
internal static class ExactFailedCountQuestion
{
    /// <summary>Integers in proportion to the probabilities.</summary>
    public static Planner<GivenOutcome, BigInteger[]> Planner { get; } = new(
        "exact number failed", new FromPathCounts(), new Swept(), FailedCountQuestion.Renumbered(() => Planner!));

    public static ImmutableArray<Rational> Of(Structure system, GivenOutcome given, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        double bytesEach = 3 * given.Model.ExactSource(n, cancellationToken).BytesPerValue;
        Budget.ReserveArray(n + 1.0, bytesEach, FailedCountQuestion.Purpose, Budget.UseFloatingPoint);
        BigInteger[] weights = Planner.Answer(system, given, cancellationToken);
        BigInteger total = weights.Aggregate(BigInteger.Add);
        return total.IsZero ? throw given.Impossible(system) : [.. weights.Select(Fraction)];

        Rational Fraction(BigInteger weight)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return new(weight, total);
        }
    }

    private sealed class FromPathCounts() : Route<GivenOutcome, BigInteger[]>("from-path-counts")
    {
        public override Quote Quote(Job<GivenOutcome> job) =>
            job.Input.HasCountLaw ? new(job.ComponentCount) : No(GivenOutcome.NeedsCountLaw);

        public override Outcome<BigInteger[]> Run(Job<GivenOutcome> job)
        {
            int n = job.ComponentCount;
            Func<int, BigInteger> weightOfState = StateWeights(job.Input.Model, n, job.Token);
            BigInteger[] paths = job.System.PathCounts(job.Token), weights = Binomials.Row(n, job.Token);
            for (int failures = 0; failures <= n; failures++)
            {
                job.Token.ThrowIfCancellationRequested();
                BigInteger working = paths[n - failures];
                BigInteger states = job.Input.Sink == Automaton.Works ? working : weights[failures] - working;
                weights[failures] = states * weightOfState(failures);
            }

            return weights;
        }

        private static Func<int, BigInteger> StateWeights(ComponentModel model, int n, CancellationToken token)
        {
            if (model is ExchangeableModel exchangeable)
            {
                return exchangeable.ExactStateChances(n, token).Numerators.ElementAtOrDefault;
            }

            Rational p = ((SequentialModel)model).Chances.Exact(0);
            return failures =>
                BigInteger.Pow(p.Numerator, n - failures) * BigInteger.Pow(p.Denominator - p.Numerator, failures);
        }
    }

    private sealed class Swept() : Route<GivenOutcome, BigInteger[]>("counting-sweep")
    {
        public override Quote Quote(Job<GivenOutcome> job) =>
            FailedCountQuestion.SweepQuote(job, Cost.Exact(job.ComponentCount));

        public override Outcome<BigInteger[]> Run(Job<GivenOutcome> job)
        {
            ExactSource source = job.Input.Model.ExactSource(job.ComponentCount, job.Token);
            ExactWeight[] weights = CountingSweep.ByFailures(
                job.Automaton, source.Weights, job.Input.Sink, source.BytesPerValue, job.Token);
            return Array.ConvertAll(weights, weight => weight.Value);
        }
    }
}
