using static ConsecutiveReliability.Questions.Reliability.ReliabilityQuestion;

namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>A route in plain doubles, for two symbols.</summary>
internal abstract class DoubleRoute<TModel>(string name) : ReliabilityRoute(name)
    where TModel : class, IPlainModel
{
    public sealed override bool IsInDoubles => true;

    /// <summary>What it says of another kind of model.</summary>
    protected virtual string Obstacle => Needs.Independent;

    public sealed override Quote Quote(Job<ReliabilityInput> job) =>
        job.Input.Model is not TModel model ? No(Obstacle)
        : !job.Input.AllowsDoubles(job.ComponentCount) ? No(Needs.FewRoundings)
        : Quote(job, model);

    public sealed override Outcome<Probability> Run(Job<ReliabilityInput> job) =>
        Run(job, (TModel)(object)job.Input.Model);

    protected static Outcome<Probability> Trusted(Job<ReliabilityInput> job, Func<int, WideDouble> tail) =>
        TryBySmallerTail(sink => tail(sink) is var found && job.Input.Trusts(found) ? found : null) is { } reliability
            ? reliability
            : GiveUp.Underflow;

    protected abstract Quote Quote(Job<ReliabilityInput> job, TModel model);

    protected abstract Outcome<Probability> Run(Job<ReliabilityInput> job, TModel model);
}

/// <summary>The general sweep in plain doubles.</summary>
internal sealed class PlainSweepRoute() : DoubleRoute<IPlainModel>("plain-sweep")
{
    protected override string Obstacle => "needs independent or Markov components";

    protected override Quote Quote(Job<ReliabilityInput> job, IPlainModel model) => Swept(job, Cost.Plain);

    protected override Outcome<Probability> Run(Job<ReliabilityInput> job, IPlainModel model)
    {
        Source<PlainDouble> source = model.PlainSource(job.ComponentCount);
        (PlainDouble, PlainDouble) worth = (new(PlainRange.Hit), new(PlainRange.Miss));
        return Trusted(job, sink =>
            PlainRange.Tail(
                new BackwardValues<PlainDouble>(job.Automaton, source, sink, 0, worth, job.Token).ReadAll().Value));
    }
}

/// <summary>Vectors across the states of a large automaton.</summary>
internal sealed class SlidingSweepRoute() : DoubleRoute<SequentialModel>("sliding-sweep")
{
    /// <summary>What so many steps cost, with the planning of the vectors.</summary>
    public static double CostOf(double states, double visits, double steps)
    {
        const double Planning = 150, EachStep = 40, StatesInCache = 100_000;
        return (Planning * states) + (EachStep * steps) + ((states < StatesInCache ? 0.6 : 1.4) * visits);
    }

    protected override Quote Quote(Job<ReliabilityInput> job, SequentialModel model) =>
        !model.Traits.IsIndependent ? No(Needs.Independent)
        : !job.Size.IsUniform ? No(Needs.OneTable)
        : job.Sweep(CostOf(job.Size.States, job.Size.Visits, job.ComponentCount));

    protected override Outcome<Probability> Run(Job<ReliabilityInput> job, SequentialModel model)
    {
        FailureChain<PlainDouble> chain = model.PlainSource(job.ComponentCount);
        return Trusted(job, sink => SlidingSweep.Tail((UniformAutomaton)job.Automaton, chain, sink, job.Token));
    }
}

/// <summary>
/// The same for identical components, until the values settle.
/// It is tried for a fair part of what the next route would cost.
/// </summary>
internal sealed class SlidingDecayRoute() : DoubleRoute<SequentialModel>("sliding-decay")
{
    private const int UsualSteps = 500;

    protected override Quote Quote(Job<ReliabilityInput> job, SequentialModel model) =>
        !model.Traits.IsIid ? No(Needs.Iid)
        : job.System.Traits.KeepsCount ? No(Needs.Forgetting)
        : job.Size is not { IsUniform: true, States: > 0 and var states } ? No(Needs.OneTable)
        : job.Sweep(SlidingSweepRoute.CostOf(states, UsualSteps * states, UsualSteps));

    protected override Outcome<Probability> Run(Job<ReliabilityInput> job, SequentialModel model)
    {
        (PlainDouble p, PlainDouble q) = model.PlainSource(1).Weights(0, 0);
        double patience = job.RivalCost / 3 / SlidingSweepRoute.CostOf(0, job.Size.States, 1);
        Probability? found = TryBySmallerTail(sink =>
            SlidingSweep.SettledTail((UniformAutomaton)job.Automaton, p.Value, q.Value, sink, patience, job.Token));
        return found is not { } reliability ? new GiveUp("the values did not settle")
            : job.Input.Trusts(WideDouble.Min(reliability.WideValue, reliability.Complement.WideValue)) ? reliability
            : GiveUp.Underflow;
    }
}

/// <summary>A block of the line to each lane, for unequal components and few states.</summary>
internal sealed class LaneTransferRoute() : DoubleRoute<SequentialModel>("lane-transfer")
{
    // Past this, the matrices leave the cache.
    private const int MostOrder = 40;

    protected override Quote Quote(Job<ReliabilityInput> job, SequentialModel model) =>
        model.Kind != SequenceKind.Independent ? No("needs a list of independent components")
        : !job.Size.IsUniform ? No(Needs.OneTable)
        : job.ComponentCount < LaneTransfer.LeastLength ? No("needs more components")
        : job.Sweep(CostWith(job, TransferForm.LeastCore(job.Size, job.System.IsCircular)));

    protected override Outcome<Probability> Run(Job<ReliabilityInput> job, SequentialModel model)
    {
        TransferForm form = TransferForm.Of((UniformAutomaton)job.Automaton, job.Token);
        if (job.ComponentCount - form.Lead < LaneTransfer.LeastLength || CostWith(job, form.Core.Count) > job.RivalCost)
        {
            return new GiveUp("its matrices are too large");
        }

        OutcomeWeights<WideDouble> tails =
            LaneTransfer.Run(form, model.Chances.Doubles, model.WideSource(job.ComponentCount, job.Token), job.Token);
        return Trusted(job, sink => tails[sink]);
    }

    // A matrix costs a sweep for each state.
    // Then the lanes' matrices are multiplied, and the components before them swept.
    private static double CostWith(Job<ReliabilityInput> job, double order)
    {
        double ends =
            (4 * Lanes.Count * order * order * order) + (Cost.Wide * LaneTransfer.LeastLength * (job.Size.States + 12));
        return order > MostOrder
            ? double.PositiveInfinity
            : ends + (job.ComponentCount * (2 + (0.7 * Cost.InLanes / Lanes.Count * order * order)));
    }
}

