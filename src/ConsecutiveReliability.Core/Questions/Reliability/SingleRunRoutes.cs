namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>From break to break: O(n) for a line, and for a ring a line to each lane.</summary>
internal sealed class RunRenewalRoute() : ReliabilityRoute("run-renewal")
{
    public override Quote Quote(Job<ReliabilityInput> job)
    {
        if (SingleRun.Of(job.System, job.Input.Model) is not { } run)
        {
            return No(Needs.SingleRun);
        }

        double openings = run.System.IsCircular ? run.K : 0;
        return run.Quote(
            job.Input.AllowsDoubles(job.ComponentCount) ? 30 + (0.7 * openings) : 6 * Cost.Precise * (3 + openings));
    }

    public override Outcome<Probability> Run(Job<ReliabilityInput> job)
    {
        (SingleRun run, int n) = (SingleRun.Of(job.System, job.Input.Model)!.Value, job.ComponentCount);
        if (!job.Input.AllowsDoubles(n))
        {
            OutcomeWeights<DoubleDouble> precise =
                Weigh<OneLane<DoubleDouble>, DoubleDouble>(run, run.Model.PreciseSource(n, job.Token), job.Token);
            return run.Reliability(precise.Fails.ToWideDouble(), precise.Works.ToWideDouble());
        }

        (PlainDouble withRun, PlainDouble without) =
            Weigh<RegisterPair, PlainDouble>(run, run.Model.PlainSource(n), job.Token);
        if (job.Input.Trusts(Math.Min(withRun.Value, without.Value)))
        {
            return run.Reliability(withRun.Value, without.Value);
        }

        OutcomeWeights<WideDouble> wide =
            Weigh<OneLane<WideDouble>, WideDouble>(run, run.Model.WideSource(n, job.Token), job.Token);
        return run.Reliability(wide.Fails, wide.Works);
    }

    private static OutcomeWeights<T> Weigh<TLanes, T>(
        SingleRun run, FailureChain<T> chain, CancellationToken cancellationToken)
        where TLanes : struct, ILanes<TLanes, T>
        where T : struct, ISemiring<T>
    {
        RunStep<T>[] steps = RunStep<T>.Line(chain, run.System.IsDual);
        return run.System.IsCircular
            ? RunOutcomes<T>.OfRing<TLanes>(steps, run.K, cancellationToken)
            : RunOutcomes<T>.OfLine(steps, run.K);
    }
}

/// <summary>
/// Where a run is so rare that a second one cannot change a digit, its chance is the expected number of runs.
/// </summary>
internal sealed class RareRunsRoute() : ReliabilityRoute("rare-runs")
{
    public static GiveUp TooCommon => new("runs are not rare");

    public override Quote Quote(Job<ReliabilityInput> job) =>
        !job.Input.Model.Traits.IsIndependent ? No(Needs.Independent)
        : SingleRun.Of(job.System, job.Input.Model) is { IsRoomyRing: true } run ? run.Quote(10 * Cost.Wide)
        : No(Needs.RoomyRing);

    public override Outcome<Probability> Run(Job<ReliabilityInput> job)
    {
        (SingleRun run, int n) = (SingleRun.Of(job.System, job.Input.Model)!.Value, job.ComponentCount);
        WideDouble runs = job.Input.AllowsDoubles(n)
            ? run.ExpectedRuns(run.Steps(run.Model.WideSource(n, job.Token)))
            : run.ExpectedRuns(run.Steps(run.Model.PreciseSource(n, job.Token))).ToWideDouble();
        return runs <= SingleRun.Negligible ? run.Reliability(runs, WideDouble.One) : TooCommon;
    }
}
