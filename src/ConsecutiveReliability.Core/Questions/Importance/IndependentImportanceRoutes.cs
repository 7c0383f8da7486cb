using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Importance;

/// <summary>
/// A route for independent components. All their measures follow from each one's <see cref="Sensitivity"/>.
/// </summary>
internal abstract class IndependentImportanceRoute(string name) : Route<ComponentModel, ImportanceTable>(name)
{
    public sealed override Quote Quote(Job<ComponentModel> job) =>
        job.Input is SequentialModel { Traits.IsIndependent: true } ? Price(job) : No(Needs.Independent);

    public sealed override Outcome<ImportanceTable> Run(Job<ComponentModel> job)
    {
        SequentialModel model = (SequentialModel)job.Input;
        Sensitivity[] found =
            GC.AllocateUninitializedArray<Sensitivity>(ComponentSplits.Reserve(job.ComponentCount, 96));
        if (Fill(job, model, found) is { } stop)
        {
            return stop;
        }

        WideDouble risk = found[0].RiskIfWorking + (Unreliability(0) * found[0].Critical);
        return new ImportanceTable(found, Unreliability, i => found[i].RiskIfWorking + found[i].Critical, risk);

        WideDouble Unreliability(int position) => model.ChanceAt(position).Complement.WideValue;
    }

    protected static Quote Swept(Job<ComponentModel> job, double perState) =>
        job.Sweep(Cost.OfSweep(job.Size, job.ComponentCount, perState));

    /// <summary>
    /// Whether neither tail underflows. They are quick to find, and spare a long sweep through subnormal numbers.
    /// </summary>
    protected static bool FitsDoubles(Job<ComponentModel> job)
    {
        const double ShortSweep = 20_000;
        if (job.Size.Visits < ShortSweep)
        {
            return true;
        }

        ReliabilityInput roughly = new(job.Input, Tolerance: double.MaxValue, TinyTailsMatter: false);
        Probability works = ReliabilityQuestion.Planner.Answer(job.System, roughly, job.Token);
        return Math.Min(works.Value, works.Complement.Value) >= PlainRange.LeastTrusted;
    }

    protected abstract Quote Price(Job<ComponentModel> job);

    /// <summary>Writes every component's sensitivity, or says why it cannot.</summary>
    protected abstract GiveUp? Fill(Job<ComponentModel> job, SequentialModel model, Sensitivity[] results);
}

/// <summary>A component of a k-out-of-n system is critical when exactly k − 1 of the others have failed.</summary>
internal sealed class BinomialTermRoute() : IndependentImportanceRoute("binomial-term")
{
    protected override Quote Price(Job<ComponentModel> job) =>
        !job.Input.Traits.IsIid ? No(Needs.Iid)
        : job.System.Runs is { K: 1, N: > 1 } runs && runs.M <= runs.N ? new(job.ComponentCount)
        : No(Needs.CountOnly);

    protected override GiveUp? Fill(Job<ComponentModel> job, SequentialModel model, Sensitivity[] results)
    {
        (RunSystem runs, (DoubleDouble p, DoubleDouble q)) = (job.System.Runs!.Value, model.Chances.Precise(0));
        (int others, int failures) = (runs.N - 1, runs.IsDual ? runs.N - runs.M : runs.M - 1);
        Probability ifWorking = RuleStructure.AtLeast(failures + 1, others).Reliability(model, job.Token);
        Array.Fill(
            results,
            new(new FailureCount(others, p, q).Exactly(failures).ToWideDouble(), ifWorking.Complement.WideValue));
        return null;
    }
}

/// <summary>Identical components of a ring all matter alike, and fixing one of them opens it.</summary>
internal sealed class OpenedRingImportanceRoute() : IndependentImportanceRoute("opened-ring")
{
    protected override Quote Price(Job<ComponentModel> job) =>
        job.Input.Traits.IsIid ? OpenedRing.Quote(job.System) : No(Needs.Iid);

    protected override GiveUp? Fill(Job<ComponentModel> job, SequentialModel model, Sensitivity[] results)
    {
        if (OpenedRing.Of(job.System, job.Token) is not { } opened)
        {
            return OpenedRing.NoLongestRun;
        }

        ((DoubleDouble Works, DoubleDouble Fails) chance, bool isDual) =
            (model.Chances.Precise(0), job.System is DualStructure);
        (DoubleDouble Ring, DoubleDouble Parted) fails = opened.Tail(chance, Automaton.Fails, job.Token);
        (DoubleDouble ring, DoubleDouble parted) = fails.Ring.ToWideDouble() <= 0.5
            ? fails
            : opened.Tail(chance, Automaton.Works, job.Token);

        // Fixing one component moves the outcome by its importance times the chance of its other state.
        WideDouble change = WideDouble.Abs((ring - parted).ToWideDouble());
        if (change <= 1e-9 * WideDouble.Max(ring.ToWideDouble(), parted.ToWideDouble()))
        {
            return CheckedDifference.LostDigits;
        }

        WideDouble critical = change / (isDual ? chance.Works : chance.Fails).ToWideDouble();
        WideDouble riskIfWorking = (isDual ? fails.Parted - critical : fails.Parted).ToWideDouble();
        Array.Fill(results, new(critical, riskIfWorking));
        return riskIfWorking > 1e-3 * fails.Parted.ToWideDouble() ? null : CheckedDifference.LostDigits;
    }
}

/// <summary>Pairs of states, if they turn out to be few.</summary>
internal sealed class FewPairsRoute(bool inDoubles)
    : IndependentImportanceRoute(inDoubles ? "pair-sweep" : "wide-pair-sweep")
{
    // Subtracting in double-double costs about as much as sweeping this many pairs for each state.
    // Layered pairs must also be built.
    private const double PairsPerState = 12, LayeredPairsPerState = 0.5, CheapWork = 200_000;

    private static readonly Memo<Automaton, PairAutomaton?> FewPairs =
        new((automaton, cancellationToken) => PairAutomaton.TryBuild(
            automaton,
            CheapWork + (automaton.Visits * (automaton is UniformAutomaton ? PairsPerState : LayeredPairsPerState)),
            cancellationToken));

    public override bool IsInDoubles => inDoubles;

    protected override Quote Price(Job<ComponentModel> job) => Swept(job, inDoubles ? 8 * Cost.Plain : 5 * Cost.Wide);

    protected override GiveUp? Fill(Job<ComponentModel> job, SequentialModel model, Sensitivity[] results)
    {
        if (inDoubles && !FitsDoubles(job))
        {
            return GiveUp.Underflow;
        }

        if (FewPairs.Of(job.Automaton, job.Token) is not { } pairs)
        {
            return new("the pairs of states are too many");
        }

        if (inDoubles)
        {
            return PairSweep.InDoubles(job.Automaton, pairs, model, results, job.Token) ? null : GiveUp.Underflow;
        }

        PairSweep.Run(job.Automaton, pairs, model, results, job.Token);
        return null;
    }
}

/// <summary>A checked difference in plain doubles.</summary>
internal sealed class DifferenceRoute() : IndependentImportanceRoute("difference")
{
    public override bool IsInDoubles => true;

    protected override Quote Price(Job<ComponentModel> job) => Swept(job, 9 * Cost.Plain);

    protected override GiveUp? Fill(Job<ComponentModel> job, SequentialModel model, Sensitivity[] results)
    =>
        !FitsDoubles(job) ? GiveUp.Underflow
        : CheckedDifference.InDoubles(job.Automaton, model, results, job.Token) ? null
        : CheckedDifference.LostDigits;
}

/// <summary>A checked difference in double-double.</summary>
internal sealed class PreciseDifferenceRoute() : IndependentImportanceRoute("precise-difference")
{
    protected override Quote Price(Job<ComponentModel> job) =>
        Swept(job, 6 * Cost.Precise);

    protected override GiveUp? Fill(Job<ComponentModel> job, SequentialModel model, Sensitivity[] results) =>
        CheckedDifference.InDoubleDouble(job.Automaton, model, results, job.Token)
            ? null
            : CheckedDifference.LostDigits;
}

/// <summary>Pairs of states, however many.</summary>
internal sealed class AllPairsRoute() : IndependentImportanceRoute("all-pairs")
{
    protected override Quote Price(Job<ComponentModel> job) =>
        Swept(job, (6 * Cost.Precise) + (Cost.Plain * job.Size.States));

    protected override GiveUp? Fill(Job<ComponentModel> job, SequentialModel model, Sensitivity[] results)
    {
        PairAutomaton pairs = PairAutomaton.TryBuild(job.Automaton, double.PositiveInfinity, job.Token)
            ?? throw Budget.Exceeded(
                ComputationScope.MemoryBudget + 1.0,
                "An importance this far below the system's risk",
                "ask for the exact result");
        PairSweep.Run(job.Automaton, pairs, model, results, job.Token);
        return null;
    }
}
