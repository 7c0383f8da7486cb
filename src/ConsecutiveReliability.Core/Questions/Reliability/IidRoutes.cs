using static ConsecutiveReliability.Questions.Reliability.ReliabilityQuestion;

namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>The tail of a binomial law, with no automaton.</summary>
internal sealed class BinomialTailRoute() : ReliabilityRoute("binomial-tail")
{
    public override Quote Quote(Job<ReliabilityInput> job) =>
        !job.Input.Model.Traits.IsIid ? No(Needs.Iid)
        : job.System.Runs is not { K: 1 } ? No(Needs.CountOnly)
        : new(500 + (4 * Cost.Precise * Math.Sqrt(job.ComponentCount)));

    public override Outcome<Probability> Run(Job<ReliabilityInput> job)
    {
        (RunSystem runs, (DoubleDouble p, DoubleDouble q)) = (job.System.Runs!.Value, job.Input.IidChance!.Value);
        FailureCount failures = new(runs.N, p, q);
        return runs.IsDual ? failures.Working.Fewer(runs.M).Complement : failures.Fewer(runs.M);
    }
}

/// <summary>
/// A sweep that stops once each step only scales the values.
/// It is tried for a fair part of what the next route would cost.
/// </summary>
internal sealed class SteadyDecayRoute() : ReliabilityRoute("steady-decay")
{
    public override Quote Quote(Job<ReliabilityInput> job) =>
        !job.Input.Model.Traits.IsIid ? No(Needs.Iid)
        : !job.Size.IsUniform ? No(Needs.OneTable)
        : job.System.Traits.KeepsCount ? No(Needs.Forgetting)
        : job.Sweep(PerState(job) * (job.Size.States + Automaton.Sinks) * SteadyDecay.UsualSteps);

    public override Outcome<Probability> Run(Job<ReliabilityInput> job)
    {
        TransitionTable table = ((UniformAutomaton)job.Automaton).Table;
        double patience = job.RivalCost / (8 * PerState(job) * table.Count);
        Arc<DoubleDouble>[] arcs = new Arc<DoubleDouble>[table.Symbols];
        job.Input.Model.PreciseSource(1, job.Token).Arcs(0, 0, arcs);
        DoubleDouble[] chances = [.. arcs.OrderBy(arc => arc.Symbol).Select(arc => arc.Weight)];
        Probability? found = TryBySmallerTail(sink =>
            SteadyDecay.Values(table, chances, job.ComponentCount, sink, patience, job.Token)?[table.Start]
                .ToWideDouble());
        return found is { } reliability ? reliability : new GiveUp("the values did not settle");
    }

    private static double PerState(Job<ReliabilityInput> job) => Cost.Precise * job.System.Traits.Symbols / 2;
}

/// <summary>A ring of runs, from the sweep of its line.</summary>
internal sealed class OpenedRingRoute() : ReliabilityRoute("opened-ring")
{
    public override Quote Quote(Job<ReliabilityInput> job) =>
        job.Input.Model.Traits.IsIid ? OpenedRing.Quote(job.System) : No(Needs.Iid);

    public override Outcome<Probability> Run(Job<ReliabilityInput> job) =>
        OpenedRing.Of(job.System, job.Token) is { } ring
            ? BySmallerTail(sink => ring.Tail(job.Input.IidChance!.Value, sink, job.Token).Ring.ToWideDouble())
            : OpenedRing.NoLongestRun;
}
