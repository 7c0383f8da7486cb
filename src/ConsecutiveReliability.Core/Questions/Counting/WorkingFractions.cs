namespace ConsecutiveReliability.Questions.Counting;

/// <summary>
/// The signature in floating point: the probability that a system works given its number of failures.
/// </summary>
internal static class WorkingFractions
{
    /// <summary>The probability at each number of failures in a band that is not empty.</summary>
    public static Planner<FailureBand, Func<int, Probability>> Planner { get; } = new(
        "signature in floating point",
        new Rounded(),
        new FromLine(),
        new Swept(),
        SeriesPower.Fractions,
        RenumberedRoute.Unchanged(() => Planner!));

    /// <summary>
    /// The probability for j = 0..<paramref name="mostFailures"/>. Both tails keep their digits, however small.
    /// </summary>
    public static Probability[] Of(Structure system, int mostFailures, CancellationToken cancellationToken) =>
        Between(system, 0, mostFailures, cancellationToken);

    /// <summary>
    /// As <see cref="Of"/>, but the entries below <paramref name="leastFailures"/> mean nothing,
    /// which can save most of the work.
    /// </summary>
    public static Probability[] Between(
        Structure system, int leastFailures, int mostFailures, CancellationToken cancellationToken)
    {
        int count =
            Budget.ReserveArray(mostFailures + 1.0, 96, FloatingPolynomialSweep.Purpose, "use fewer components");
        FailureBand band = FailureBand.Of(system, mostFailures, cancellationToken);
        band = band with { First = Math.Max(band.First, leastFailures) };
        Probability[] fractions = new Probability[count];
        fractions.AsSpan(0, (int)Math.Min(count, band.First)).Fill(new(1));
        if (!band.IsEmpty)
        {
            Func<int, Probability> fraction = Planner.Answer(system, band, cancellationToken);
            Pace pace = new(0, cancellationToken);
            for (int failures = (int)band.First; failures <= band.Last; failures++, pace.Step(band.N / 4))
            {
                fractions[failures] = fraction(failures);
            }
        }

        return fractions;
    }

    private static double SweepCost(FailureBand band, AutomatonSize size) =>
        2 * band.SweptVectors(size.Visits / band.N);

    private sealed class Rounded() : Route<FailureBand, Func<int, Probability>>("rounded-counts")
    {
        // Rounding the exact counts takes a few passes over their bits.
        public override Quote Quote(Job<FailureBand> job) => job.System is { Runs: null, Blocks: null }
            ? No(Needs.Runs)
            : new(PathCounting.Planner.Estimate(job.System, job.Input) + (0.2 * job.Input.N * job.Input.N));

        public override Outcome<Func<int, Probability>> Run(Job<FailureBand> job)
        {
            BigInteger[] counts = PathCounting.ByFailures(job.System, job.Input.Last, job.Token);
            BigInteger[] ways = Binomials.Row(job.Input.N, job.Input.Last, 1, job.Token);
            return new(failures => Probability.Ratio(counts[failures], ways[failures]), null);
        }
    }

    private sealed class FromLine() : Route<FailureBand, Func<int, Probability>>("cut-ring")
    {
        public override Quote Quote(Job<FailureBand> job) => CutRing.Of(job.System)?.Line.EstimatedSize is { } line
            ? new(SweepCost(job.Input, line), line.States)
            : No(Needs.RingOfRuns);

        public override Outcome<Func<int, Probability>> Run(Job<FailureBand> job)
        {
            ((Structure line, int fixedFailures), FailureBand band) = (CutRing.Of(job.System)!, job.Input);
            Probability[] ofLine = Between(line, (int)band.First - fixedFailures, band.Last - fixedFailures, job.Token);
            return new(failures => ofLine[failures - fixedFailures], null);
        }
    }

    private sealed class Swept() : Route<FailureBand, Func<int, Probability>>("polynomial-sweep")
    {
        public override Quote Quote(Job<FailureBand> job) => job.Sweep(SweepCost(job.Input, job.Size));

        public override Outcome<Func<int, Probability>> Run(Job<FailureBand> job)
        {
            // The other tail is swept only as far as subtraction would lose digits.
            (FailureBand band, Automaton oriented) = (job.Input, job.Input.Orient(job.Automaton));
            WideDouble[] works = FloatingPolynomialSweep.Shares(oriented, Automaton.Works, band.Degree, job.Token);
            int lastLikely = Array.FindLastIndex(works, share => share > PlainRange.MostSubtracted);
            WideDouble[] fails = lastLikely < 0
                ? []
                : FloatingPolynomialSweep.Shares(oriented, Automaton.Fails, lastLikely, job.Token);
            return new(band.PrefersDual ? failures => At(band.N - failures).Complement : At, null);

            Probability At(int j) =>
                works[j] > PlainRange.MostSubtracted ? Probability.OneMinus(fails[j]) : new(works[j]);
        }
    }
}
