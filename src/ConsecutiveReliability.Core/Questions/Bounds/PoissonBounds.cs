namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// The number of separate runs on a line of independent components is nearly Poisson: Godbole,
/// "Approximate reliabilities of m-consecutive-k-out-of-n: failure systems", as Triantafyllou's review gives it.
/// </summary>
internal static class PoissonBounds
{
    /// <summary>Whether the system is a line that counts separate runs. One run overlaps with nothing.</summary>
    public static bool AppliesTo(RunSystem runs) =>
        !runs.IsCircular && (runs.L == 0 || runs.M == 1) && (long)runs.M * runs.K <= runs.N;

    public static IEnumerable<Bound> Of(RunSystem runs, IndependentLine line, CancellationToken cancellationToken)
    {
        // The mean counts the places where a run of k follows a working component.
        int places = runs.N - runs.K;
        DoubleDouble mean = line.Slide(1, Math.Min(places, line.Period), runs.K, runs.K)
            .Select((run, before) => line[before].Works * run.Exactly * line.Repeats(before, places)).Total();
        DoubleDouble worst =
            Enumerable.Range(0, Math.Min(runs.N, line.Period)).Select(i => line[i].Fails).MaxBy(q => q.ToWideDouble());
        DoubleDouble worstRun = DoubleDouble.Pow(worst, runs.K);
        DoubleDouble error = ((2.0 * runs.K) + 2 + (worstRun * runs.N)) * worstRun;
        BoundTails poisson = FewerThan(runs.M, mean, cancellationToken);
        return
        [
            new("poisson-approximation", BoundKind.Approximation, poisson),
            new("godbole", BoundKind.Lower, new(poisson.Works - error, poisson.Fails + error)),
            new("godbole", BoundKind.Upper, new(poisson.Works + error, poisson.Fails - error)),
        ];
    }

    /// <summary>The chances that a Poisson count is below <paramref name="limit"/> and that it is not.</summary>
    public static BoundTails FewerThan(int limit, DoubleDouble mean, CancellationToken cancellationToken)
    {
        double rough = mean.ToWideDouble().ToDouble();
        if (double.IsInfinity(rough))
        {
            return BoundTails.Perfect.Swapped;
        }

        DoubleDouble term = WideDouble.Exp(-rough) * WideDouble.Exp((rough - mean).ToWideDouble().ToDouble());
        DoubleDouble below = DoubleDouble.Zero;
        Pace pace = new(limit, cancellationToken);
        for (double count = 1; count <= limit; count++, pace.Step(60))
        {
            (below, term) = (below + term, term * mean / count);
        }

        if (rough >= limit)
        {
            return new(below, 1 - below);
        }

        DoubleDouble rest = DoubleDouble.Zero;
        for (double count = limit + 1.0; term.ToWideDouble() > rest.ToWideDouble() * 1e-25; count++, pace.Step(60))
        {
            (rest, term) = (rest + term, term * mean / count);
        }

        return new(below, rest);
    }
}
