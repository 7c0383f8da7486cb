namespace ConsecutiveReliability.Questions.Counting;

/// <summary>The exact numbers of working states.</summary>
internal static class PathCounting
{
    private const string Counts = "needs a number of failures at which the system may work or fail";

    private static readonly Memo<Structure, BigInteger[]> Known = new(All);

    /// <summary>The working states by their number of failures, up to the band's last.</summary>
    public static Planner<FailureBand, BigInteger[]> Planner { get; } = new(
        "path counts",
        new AllStates(),
        new Closed("run-walk", RunWalk.Cost, RunWalk.WorkingStates),
        new Closed("run-expansion", RunExpansion.HornerCost, RunExpansion.ByHorner),
        new Closed("run-expansion-rows", RunExpansion.RowsCost, RunExpansion.ByRows),
        new FromLine(),
        new BlockCountsRoute(),
        new Swept(),
        SeriesPower.Counts,
        RenumberedRoute.Unchanged(() => Planner!));

    /// <summary>
    /// The working states by their number of working components. They are kept, so do not change them.
    /// </summary>
    public static BigInteger[] PathCounts(this Structure system, CancellationToken cancellationToken) =>
        Known.Of(system, cancellationToken);

    /// <summary>
    /// The working states by their number of failures, up to <paramref name="mostFailures"/>. Final zeros are left out.
    /// </summary>
    public static BigInteger[] ByFailures(Structure system, int mostFailures, CancellationToken cancellationToken)
    {
        FailureBand band = FailureBand.Of(system, mostFailures, cancellationToken);
        Budget.Reserve(Bytes(band.N, band.Last), LimbSweep.Purpose, Budget.UseFloatingPoint);
        return Planner.Answer(system, band, cancellationToken);
    }

    private static BigInteger[] All(Structure system, CancellationToken cancellationToken)
    {
        Budget.ReserveArray(system.ComponentCount + 1.0, 16, LimbSweep.Purpose, Budget.UseFloatingPoint);
        BigInteger[] counts = ByFailures(system, system.ComponentCount, cancellationToken);
        Array.Resize(ref counts, system.ComponentCount + 1);
        Array.Reverse(counts);
        return counts;
    }

    // The counts, and as much again for the numbers that they are made from.
    private static double Bytes(int n, int last) => 2 * Binomials.RowBytes(n, last);

    // A vector of coefficients takes about a nanosecond in each plane of limbs, and half of them are in use.
    private static double SweepCost(FailureBand band, AutomatonSize size) =>
        (1 + (Binomials.MostBits(band.N, band.Degree) / (2 * Limbs.MostBits)))
        * band.SweptVectors(size.Visits / band.N);

    // A state with j failures works unless the dual works with n − j.
    private static BigInteger[] FromDual(BigInteger[] dual, FailureBand band, CancellationToken cancellationToken)
    {
        BigInteger[] counts = Binomials.Row(band.N, band.Last, 1, cancellationToken);
        Pace pace = new(0, cancellationToken);
        for (int failures = (int)band.First; failures <= band.Last; failures++, pace.Step(band.N / 16))
        {
            counts[failures] -= dual[band.N - failures];
        }

        return counts;
    }

    /// <summary>Where the number of failures alone decides, every state below it works.</summary>
    private sealed class AllStates() : Route<FailureBand, BigInteger[]>("binomials")
    {
        public override Quote Quote(Job<FailureBand> job) =>
            job.Input.IsEmpty
                ? new(Bytes(job.Input.N, job.Input.Last))
                : No("needs the number of failures alone to decide");

        public override Outcome<BigInteger[]> Run(Job<FailureBand> job) =>
            Binomials.Row(job.Input.N, job.Input.Last, 1, job.Token);
    }

    /// <summary>A formula for the F system of runs, up to a number of failures below n.</summary>
    private sealed class Closed(
        string name, Func<RunCells, double> cost, Func<RunCells, int, CancellationToken, BigInteger[]> count)
        : Route<FailureBand, BigInteger[]>(name)
    {
        public override Quote Quote(Job<FailureBand> job) =>
            job.Input.IsEmpty ? No(Counts)
            : job.System.Runs is not { } runs ? No(Needs.Runs)
            : new(runs.N < Array.MaxLength && Budget.Allows(Bytes(runs.N, runs.N))
                ? cost(RunCells.Of(runs))
                : double.PositiveInfinity);

        public override Outcome<BigInteger[]> Run(Job<FailureBand> job)
        {
            (RunSystem runs, FailureBand band) = (job.System.Runs!.Value, job.Input);
            return runs.IsDual
                ? FromDual(count(RunCells.Of(runs), band.N - (int)band.First, job.Token), band, job.Token)
                : count(RunCells.Of(runs), band.Last, job.Token);
        }
    }

    /// <summary>A state of a ring can be cut at each of its components that are in the parting state.</summary>
    private sealed class FromLine() : Route<FailureBand, BigInteger[]>("cut-ring")
    {
        public override Quote Quote(Job<FailureBand> job) =>
            job.Input.IsEmpty ? No(Counts)
            : CutRing.Of(job.System)?.Line.EstimatedSize is not { } line ? No(Needs.RingOfRuns)
            : new(SweepCost(job.Input, line), line.States);

        public override Outcome<BigInteger[]> Run(Job<FailureBand> job)
        {
            (CutRing cut, FailureBand band) = (CutRing.Of(job.System)!, job.Input);
            BigInteger[] line = ByFailures(cut.Line, band.Last - cut.Failures, job.Token);
            BigInteger[] counts = new BigInteger[band.Last + 1];
            Pace pace = new(0, job.Token);
            counts[0] = 1;
            for (int failures = 1; failures <= band.Last; failures++, pace.Step(band.N / 8))
            {
                int cuts = cut.Failures == 1 ? failures : band.N - failures;
                counts[failures] = line[failures - cut.Failures] * band.N / cuts;
            }

            return counts;
        }
    }

    /// <summary>The general route, which every family has.</summary>
    private sealed class Swept() : Route<FailureBand, BigInteger[]>("limb-sweep")
    {
        public override Quote Quote(Job<FailureBand> job) =>
            job.Input.IsEmpty ? No(Counts) : job.Sweep(SweepCost(job.Input, job.Size));

        public override Outcome<BigInteger[]> Run(Job<FailureBand> job)
        {
            FailureBand band = job.Input;
            BigInteger[] counts = LimbSweep.WorkingStates(band.Orient(job.Automaton), band.Degree, job.Token);
            return band.PrefersDual ? FromDual(counts, band, job.Token) : counts;
        }
    }
}
