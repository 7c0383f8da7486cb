namespace ConsecutiveReliability.Questions.Coherence;

/// <summary>
/// The fewest failures that fail a system, and the fewest working components that keep it working, at any n.
/// </summary>
internal static class Extremes
{
    /// <summary>
    /// Given a sink: the fewest components in the state that it names with which the system ends there, if it can.
    /// </summary>
    public static Planner<int, int?> Planner { get; } = new(
        "fewest deciding components",
        new ByFormula(),
        new BlockExtremesRoute(),
        new SkippingPeriods(),
        new MinPlusSweep(),
        RenumberedRoute.Unchanged(() => Planner!));

    /// <summary>n_f; null if the system cannot fail.</summary>
    public static int? MinFailuresToFail(this Structure system, CancellationToken cancellationToken) =>
        Planner.Answer(system, Automaton.Fails, cancellationToken);

    /// <summary>n_w; null if the system cannot work.</summary>
    public static int? MaxFailuresSurvived(this Structure system, CancellationToken cancellationToken) =>
        system.ComponentCount - Planner.Answer(system, Automaton.Works, cancellationToken);

    // A component costs one if it is in the state that the sink names.
    private static FailureChain<MinPlus> Costs(Job<int> job) => job.Input == Automaton.Fails
        ? FailureChain<MinPlus>.Alike(job.ComponentCount, MinPlus.One, MinPlus.Of(1))
        : FailureChain<MinPlus>.Alike(job.ComponentCount, MinPlus.Of(1), MinPlus.One);

    private static long? Shift(MinPlus[] earlier, MinPlus[] later)
    {
        long? shift = null;
        for (int state = Automaton.Sinks; state < later.Length; state++)
        {
            long? change = later[state].Count - earlier[state].Count;
            if (earlier[state].IsZero != later[state].IsZero || (change is not null && change != (shift ??= change)))
            {
                return null;
            }
        }

        return shift ?? 0;
    }

    private sealed class ByFormula() : Route<int, int?>("formula")
    {
        public override Quote Quote(Job<int> job) =>
            job.System.Extremes is null && ToMeetGrid(job) is null ? No("needs a rule that has one") : new(1);

        public override Outcome<int?> Run(Job<int> job) => job.System.Extremes is var (toFail, toWork)
            ? job.Input == Automaton.Fails ? toFail : toWork
            : ToMeetGrid(job);

        // What meets one block is known even where what avoids them all is not.
        private static int? ToMeetGrid(Job<int> job) =>
            job.Input == Automaton.Fails != job.System is DualStructure ? (int?)job.System.Traits.Grid?.Needed : null;
    }

    private sealed class MinPlusSweep() : Route<int, int?>("min-plus-sweep")
    {
        public override Quote Quote(Job<int> job) => job.Sweep(Cost.OfSweep(job.Size, job.ComponentCount, Cost.Plain));

        public override Outcome<int?> Run(Job<int> job) =>
            Sweep.Weight(job.Automaton, Costs(job), job.Input, job.Token).Count;
    }

    /// <summary>Once the costs repeat, all shifted alike, they go on doing so.</summary>
    private sealed class SkippingPeriods() : Route<int, int?>("period-skipping")
    {
        // It reads the whole table at each step, and may have to take them all.
        public override Quote Quote(Job<int> job) =>
            job.Size.IsUniform ? job.Sweep(Cost.Plain / 2 * job.Size.States * job.ComponentCount) : No(Needs.OneTable);

        public override Outcome<int?> Run(Job<int> job)
        {
            (TransitionTable table, int sink) = (((UniformAutomaton)job.Automaton).Table, job.Input);
            MinPlus[] after = [.. table.Outcomes.Select(outcome => outcome == sink ? MinPlus.One : MinPlus.Zero)];
            MinPlus[] before = [.. after];
            Stepper<MinPlus> stepper = new(Costs(job), table.Count, job.ComponentCount, job.Token);
            CycleFinder<MinPlus[]> cycle = new([.. after]);
            bool reachesSink = table.IsEntered(sink);
            long skipped = 0;
            for (long left = job.ComponentCount; left > 0; cycle.Pass(() => [.. after]))
            {
                stepper.Backward(table.Layer, 0, after, before);
                (after, before) = (before, after);
                left--;
                if (Shift(cycle.Saved, after) is { } shift && (shift == 0 || !reachesSink))
                {
                    skipped += left / cycle.Distance * shift;
                    left %= cycle.Distance;
                }
            }

            return after[table.Start].Count + (int)skipped;
        }
    }
}
