namespace ConsecutiveReliability;

/// <summary>Picks the algorithm for the path counts: binomials, the walk or the expansion for run systems, or the sweep.</summary>
internal static class PathCounting
{
    public const string Purpose = "The exact path counts";

    /// <summary>The working states by their number of working components.</summary>
    public static BigInteger[] All(SystemStructure system, CancellationToken cancellationToken)
    {
        Budget.ReserveArray(system.ComponentCount + 1.0, 16, Purpose, Budget.UseFloatingPoint);
        BigInteger[] counts = ByFailures(system, system.ComponentCount, cancellationToken);
        Array.Resize(ref counts, system.ComponentCount + 1);
        Array.Reverse(counts);
        return counts;
    }

    /// <summary>The working states by their number of failures, up to <paramref name="mostFailures"/>. Final zeros are left out.</summary>
    public static BigInteger[] ByFailures(SystemStructure system, int mostFailures, CancellationToken cancellationToken)
    {
        FailureBand band = FailureBand.Of(system, mostFailures, cancellationToken);
        Budget.Reserve(Bytes(band.N, band.Last), Purpose, Budget.UseFloatingPoint);
        if (band.IsEmpty)
        {
            return Binomials.Row(band.N, band.Last, 1, cancellationToken);
        }

        double planes = 1 + (Binomials.MostBits(band.N, band.Degree) / (2 * Limbs.MostBits));
        if (system.Definition.Runs is { } runs && ClosedCost(runs) < planes * band.SweptVectors((double)runs.M * runs.K))
        {
            return runs.IsDual
                ? FromDual(Closed(runs, band.N - (int)band.First, cancellationToken), band, cancellationToken)
                : Closed(runs, band.Last, cancellationToken);
        }

        return CutRing.Of(system) is { } cut ? FromLine(cut, band, cancellationToken) : Swept(system, band, cancellationToken);
    }

    /// <summary>About how many nanoseconds all the counts of a run system take; infinite if they do not fit the budget.</summary>
    public static double ClosedCost(RunSystem runs) => runs.N < Array.MaxLength && Budget.Allows(Bytes(runs.N, runs.N))
        ? Math.Min(RunWalk.Cost(RunCells.Of(runs)), RunExpansion.Cost(RunCells.Of(runs)))
        : double.PositiveInfinity;

    /// <summary>The general route, which every family has.</summary>
    internal static BigInteger[] Swept(SystemStructure system, FailureBand band, CancellationToken cancellationToken)
    {
        BigInteger[] counts = LimbSweep.WorkingStates(band.Orient(system.Compile(cancellationToken)), band.Degree, cancellationToken);
        return band.PrefersDual ? FromDual(counts, band, cancellationToken) : counts;
    }

    // The counts, and as much again for the numbers that they are made from.
    private static double Bytes(int n, int last) => 2 * Binomials.RowBytes(n, last);

    // The counts of the F system, up to a number of failures below n.
    private static BigInteger[] Closed(RunSystem runs, int last, CancellationToken cancellationToken)
    {
        RunCells cells = RunCells.Of(runs);
        return RunWalk.Cost(cells) < RunExpansion.Cost(cells)
            ? RunWalk.WorkingStates(cells, last, cancellationToken)
            : RunExpansion.WorkingStates(cells, last, cancellationToken);
    }

    // A state of the ring can be cut at each of its components that are in the parting state.
    private static BigInteger[] FromLine(CutRing cut, FailureBand band, CancellationToken cancellationToken)
    {
        BigInteger[] line = ByFailures(cut.Line, band.Last - cut.Failures, cancellationToken), counts = new BigInteger[band.Last + 1];
        Pace pace = new(0, cancellationToken);
        counts[0] = 1;
        for (int failures = 1; failures <= band.Last; failures++, pace.Step(band.N / 8))
        {
            counts[failures] = line[failures - cut.Failures] * band.N / (cut.Failures == 1 ? failures : band.N - failures);
        }

        return counts;
    }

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
}
