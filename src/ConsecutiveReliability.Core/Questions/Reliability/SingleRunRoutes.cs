namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>From break to break, in the cheapest numbers that are accurate enough.</summary>
internal abstract class RenewalRoute(string name) : ReliabilityRoute(name)
{
    public sealed override Outcome<Probability> Run(Job<ReliabilityInput> job)
    {
        (SingleRun run, int n) = (SingleRun.Of(job.System)!.Value, job.ComponentCount);
        ComponentModel model = job.Input.Model;
        if (!job.Input.AllowsDoubles(n))
        {
            OutcomeWeights<DoubleDouble> precise =
                Weigh<OneLane<DoubleDouble>, DoubleDouble>(run, model.PreciseSource(n, job.Token), job.Token);
            return run.Reliability(precise.Fails.ToWideDouble(), precise.Works.ToWideDouble());
        }

        (PlainDouble withRun, PlainDouble without) =
            Weigh<RegisterPair, PlainDouble>(run, ((IPlainModel)model).PlainSource(n), job.Token);
        if (job.Input.Trusts(Math.Min(withRun.Value, without.Value)))
        {
            return run.Reliability(withRun.Value, without.Value);
        }

        OutcomeWeights<WideDouble> wide =
            Weigh<OneLane<WideDouble>, WideDouble>(run, model.WideSource(n, job.Token), job.Token);
        return run.Reliability(wide.Fails, wide.Works);
    }

    protected abstract OutcomeWeights<T> Weigh<TLanes, T>(
        SingleRun run, Source<T> source, CancellationToken cancellationToken)
        where TLanes : struct, ILanes<TLanes, T>
        where T : struct, ISemiring<T>;
}

/// <summary>O(n) for a line, and for a ring a line to each lane.</summary>
internal sealed class RunRenewalRoute() : RenewalRoute("run-renewal")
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

    protected override OutcomeWeights<T> Weigh<TLanes, T>(
        SingleRun run, Source<T> source, CancellationToken cancellationToken) =>
        run.Weigh<TLanes, T>((FailureChain<T>)source, cancellationToken);
}

/// <summary>The same under a hidden chain, with matrices for weights.</summary>
internal sealed class MatrixRenewalRoute() : RenewalRoute("matrix-renewal")
{
    public override Quote Quote(Job<ReliabilityInput> job)
    {
        (ComponentModel model, double order) = (job.Input.Model, job.Input.Model.Traits.HiddenStates);
        if (model is not HiddenMarkovModel || SingleRun.Of(job.System) is not { } run)
        {
            return No("needs a system that one run decides, under a hidden chain");
        }

        double number = job.Input.AllowsDoubles(job.ComponentCount) ? Cost.Plain : Cost.Precise;
        double dot = number * order, product = (dot * order) + (order == 2 ? 0 : 40);
        double share = (double)run.K / job.ComponentCount, line = (5 + (order * share)) * product;
        double seam = run.System.IsCircular ? order * (line + (dot * run.K * share)) : 0;
        return run.Quote(line + seam, order * (1 + (order * share)));
    }

    protected override OutcomeWeights<T> Weigh<TLanes, T>(
        SingleRun run, Source<T> source, CancellationToken cancellationToken)
    {
        HiddenRuns<T> runs = HiddenRuns<T>.Of(
            ChainMatrices<T>.Of(source, weight => weight), run.System.IsDual, run.K, cancellationToken);
        return run.System.IsCircular ? runs.OfRing(run.K) : runs.OfLine(run.K);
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
        SequentialModel model = (SequentialModel)job.Input.Model;
        WideDouble runs = job.Input.AllowsDoubles(n)
            ? run.ExpectedRuns(run.Steps(model.WideSource(n, job.Token)))
            : run.ExpectedRuns(run.Steps(model.PreciseSource(n, job.Token))).ToWideDouble();
        return runs <= SingleRun.Negligible ? run.Reliability(runs, WideDouble.One) : TooCommon;
    }
}
