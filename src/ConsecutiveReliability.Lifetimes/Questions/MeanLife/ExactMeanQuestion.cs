using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.MeanLife;

/// <summary>The mean lifetime of a system as a fraction.</summary>
internal static class ExactMeanQuestion
{
    private const string Purpose = "The exact MTTF";

    /// <summary>For independent exponential lives, given one rate for all or else one for each position.</summary>
    public static Planner<Rational[], Rational> Planner { get; } = new(
        "exact MTTF",
        new FromPathCounts(),
        new SumsOfExponentials(),
        new RenumberedRoute<Rational[], Rational>(_ => true, Renumbered));

    public static Rational ExactMean(this Structure system, JointLaw lives, CancellationToken cancellationToken)
    {
        if (lives.Traits.ParetoShape is { Exact: var a })
        {
            return a > 1
                ? 1 + (Planner.Answer(system, [1], cancellationToken) / (a - 1))
                : throw new InvalidOperationException(
                    $"The MTTF under {lives} is infinite, so it has no fraction. It is finite for an a above 1.");
        }

        Rational?[] rates = Array.ConvertAll(lives.Traits.IndependentLaws ?? [], law => law.ExactRate);
        return rates.Length > 0 && !rates.Contains(null)
            ? Planner.Answer(system, Array.ConvertAll(rates, rate => rate!.Value), cancellationToken)
            : throw new InvalidOperationException(
                $"The MTTF under {Phrase.Brief(lives.ToString())} has no exact form here: only exponential and "
                + "multivariate Pareto lifetimes give a fraction. Ask for the floating-point result.");
    }

    private static Rational Renumbered(Renumbering order, Rational[] rates, CancellationToken cancellationToken) =>
        Planner.Answer(order.System, rates.Length == 1 ? rates : order.Apply(rates), cancellationToken);

    private static double SweepCost(Job<Rational[]> job, double terms) =>
        Cost.OfSweep(job.Size, job.ComponentCount, terms * Cost.Exact(job.ComponentCount));

    /// <summary>While i components work the next failure takes 1/(iλ), so the mean is Σ rᵢ/(i·C(n,i)·λ).</summary>
    private sealed class FromPathCounts() : Route<Rational[], Rational>("from-path-counts")
    {
        // The counts take a sweep of short polynomials at most.
        public override Quote Quote(Job<Rational[]> job) => job.Input.All(rate => rate == job.Input[0])
            ? new(SweepCost(job, job.ComponentCount) / Simd.Width, job.Size.States)
            : No("needs equal rates");

        public override Outcome<Rational> Run(Job<Rational[]> job)
        {
            // Every i·C(n,i) divides the least common multiple of 1 to n, which has about n/ln 2 bits.
            int n = job.ComponentCount;
            Budget.ReserveExact(1.5 * n, Purpose);
            BigInteger[] paths = job.System.PathCounts(job.Token);
            Pace pace = new(2.0 * n, job.Token);
            BigInteger common = 1;
            for (int i = 2; i <= n; i++, pace.Step(i / 8))
            {
                common *= i / BigInteger.GreatestCommonDivisor(common, i);
            }

            BigInteger sum = 0;
            BigInteger share = common / n;
            for (int i = 1; i <= n; i++, pace.Step((long)n * n / 1000))
            {
                sum += paths[i] * share;
                share = i < n ? share * i / (n - i) : 0;
            }

            return new Rational(sum, common) / job.Input[0];
        }
    }

    /// <summary>The survival is a sum of terms c·e^(−Λt), one for each sum Λ of rates, so the mean is Σ c/Λ.</summary>
    private sealed class SumsOfExponentials() : Route<Rational[], Rational>("sums-of-exponentials")
    {
        // There is a term for each number of components at least. Too many terms are refused as it starts.
        public override Quote Quote(Job<Rational[]> job) => job.Sweep(SweepCost(job, job.ComponentCount + 1.0));

        public override Outcome<Rational> Run(Job<Rational[]> job)
        {
            Rational[] rates = job.Input is [var common]
                ? [.. Enumerable.Repeat(common, job.ComponentCount)]
                : job.Input;

            // Each rate is a whole number of units.
            BigInteger denominator = Rational.CommonDenominator(rates);
            BigInteger[] numerators = Array.ConvertAll(rates, rate => rate.NumeratorOver(denominator));
            BigInteger unit = numerators.Aggregate(BigInteger.GreatestCommonDivisor);
            BigInteger[] units = Array.ConvertAll(numerators, numerator => numerator / unit);

            FailureChain<ExponentialSum> chain =
                new(units.Length, 1, (position, _) => ExponentialSum.Tails(units[position]));
            ExponentialSum survival = Sweep.Weight(job.Automaton, chain, Automaton.Works, job.Token, Reserve(units));
            return survival.Integral(job.Token) * new Rational(denominator, unit);
        }

        // Checks the size of the result, and gives the bytes that one sum may take.
        private static double Reserve(BigInteger[] rates)
        {
            BigInteger total = rates.Aggregate(BigInteger.Add);
            double choices =
                rates.GroupBy(rate => rate).Aggregate(1.0, (product, equal) => product * (equal.Count() + 1));
            double terms = Math.Min((double)total + 1, choices);
            double bits = Math.Min(1.5 * (double)total, terms * total.GetBitLength());
            Budget.ReserveExact(bits, $"{Purpose} for these unequal rates");
            return terms * (96 + ((rates.Length + total.GetBitLength()) / 8.0));
        }
    }
}
