using static ConsecutiveReliability.Questions.Reliability.ReliabilityQuestion;

namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>
/// A route in plain doubles, for two symbols. A tail that is too small for <see cref="PlainRange"/> is swept again with
/// wide exponents.
/// </summary>
internal abstract class DoubleRoute(string name) : ReliabilityRoute(name)
{
    public sealed override Quote Quote(Job<ReliabilityInput> job) =>
        job.Input.Model is not SequentialModel model ? No("needs independent or Markov components")
        : !job.Input.AllowsDoubles(job.ComponentCount) ? No(Needs.FewRoundings)
        : Quote(job, model);

    public sealed override Outcome<Probability> Run(Job<ReliabilityInput> job) =>
        Run(job, (SequentialModel)job.Input.Model);

    protected static Probability Trusted(Job<ReliabilityInput> job, Func<int, WideDouble> tail) =>
        BySmallerTail(
            sink => tail(sink) is var found && job.Input.Trusts(found) ? found : WideTail(job, sink));

    protected abstract Quote Quote(Job<ReliabilityInput> job, SequentialModel model);

    protected abstract Outcome<Probability> Run(Job<ReliabilityInput> job, SequentialModel model);
}

/// <summary>The general sweep in plain doubles.</summary>
internal sealed class PlainSweepRoute() : DoubleRoute("plain-sweep")
{
    protected override Quote Quote(Job<ReliabilityInput> job, SequentialModel model) =>
        Swept(job, Cost.Plain);

    protected override Outcome<Probability> Run(Job<ReliabilityInput> job, SequentialModel model)
    {
        Source<PlainDouble> source = model.PlainSource(job.ComponentCount);
        (PlainDouble, PlainDouble) worth = (new(PlainRange.Hit), new(PlainRange.Miss));
        return Trusted(job, sink =>
            PlainRange.Tail(
                new BackwardValues<PlainDouble>(job.Automaton, source, sink, 0, worth, job.Token).ReadAll().Value));
    }
}

/// <summary>Vectors across the states of a large automaton.</summary>
internal sealed class SlidingSweepRoute() : DoubleRoute("sliding-sweep")
{
    protected override Quote Quote(Job<ReliabilityInput> job, SequentialModel model)
    {
        const double Planning = 150, EachPosition = 50, StatesInCache = 100_000;
        (double states, double visits, bool isUniform) = job.Size;
        return !model.Traits.IsIndependent ? No(Needs.Independent)
            : !isUniform ? No(Needs.OneTable)
            : job.Sweep((Planning * states)
                + (EachPosition * job.ComponentCount)
                + ((states < StatesInCache ? 0.6 : 1.4) * visits));
    }

    protected override Outcome<Probability> Run(Job<ReliabilityInput> job, SequentialModel model)
    {
        FailureChain<PlainDouble> chain = model.PlainSource(job.ComponentCount);
        return Trusted(job, sink => SlidingSweep.Tail((UniformAutomaton)job.Automaton, chain, sink, job.Token));
    }
}

/// <summary>A block of the line to each lane, for unequal components and few states.</summary>
internal sealed class LaneTransferRoute() : DoubleRoute("lane-transfer")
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
            : ends + (job.ComponentCount * (2 + (Cost.InLanes / Lanes.Count * order * order)));
    }
}

/// <summary>A copy of the line's automaton to each lane, for a ring with many states.</summary>
internal sealed class RingCopiesRoute() : DoubleRoute("ring-copies")
{
    protected override Quote Quote(Job<ReliabilityInput> job, SequentialModel model) =>
        !model.Traits.IsIndependent ? No(Needs.Independent)
        : !job.Size.IsUniform || !job.System.IsCircular ? No("needs a ring that is the same at every position")
        : job.Sweep((1000 * job.Size.States) + (1.1 * job.Size.Visits) + (100.0 * job.ComponentCount));

    protected override Outcome<Probability> Run(Job<ReliabilityInput> job, SequentialModel model)
    {
        TransferForm form = TransferForm.Of((UniformAutomaton)job.Automaton, job.Token);
        if (form.Lead == 0)
        {
            return new GiveUp("the ring is not made of copies of its line");
        }

        bool fitsLanes = Enumerable.Range(0, model.Chances.Count)
            .Select(index => model.Chances[index])
            .Select(chance => (chance.IsLikely ? chance.Complement : chance).WideValue)
            .All(tail => tail.Sign == 0 || tail >= WideLanes.LeastFactor);
        FailureChain<WideDouble> chain = model.WideSource(job.ComponentCount, job.Token);
        return fitsLanes
            ? BySmallerTail(sink => CopySweep.Tail(form, chain, sink, job.Token))
            : new GiveUp("a chance is too small for its lanes");
    }
}
