using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Chains;

namespace ConsecutiveReliability.Questions.Outages;

/// <summary>
/// What is asked of the long run: the system's own measures, or else the importance of its components.
/// </summary>
internal sealed record LongRunInput(Upkeep Upkeep, bool WantsImportance)
{
    /// <summary>The rates, if there are crews.</summary>
    public RepairRates? Crewed { get; } = Upkeep.Crews is null
        ? null
        : RepairRates.Of(Upkeep, "the long run with crews");
}

/// <summary>Whichever of the two was asked for.</summary>
internal sealed record LongRun(SteadyState? State, OutageImportance[]? Importance)
{
    public static implicit operator LongRun(SteadyState state) => new(state, null);

    public static implicit operator LongRun(OutageImportance[] importance) => new(null, importance);

    public static LongRun Of(Instant steady) => new SteadyState(steady.Survival, steady.Density);
}

/// <summary>A maintained system in the long run. It is monotone, works when new and can fail.</summary>
internal static class LongRunQuestion
{
    private const string NeedsCrews = "needs crews";

    public static Planner<LongRunInput, LongRun> Planner { get; } =
        new("long run", new OnePeriod(), new Independent(), new Lumped(), new CrewSweep(), new ExactCrewSweep());

    public static SteadyState Steady(this Structure system, Upkeep upkeep, CancellationToken cancellationToken) =>
        Planner.Answer(system, new(upkeep, WantsImportance: false), cancellationToken).State!;

    public static OutageImportance[] SteadyImportance(
        this Structure system, Upkeep upkeep, CancellationToken cancellationToken) =>
        Planner.Answer(system, new(upkeep, WantsImportance: true), cancellationToken).Importance!;

    public static ExactSteadyState ExactSteady(
        this Structure system, Upkeep upkeep, CancellationToken cancellationToken)
    {
        RepairRates rates = upkeep.Repairs is not null
            ? RepairRates.Of(upkeep, "the exact long run")
            : throw new InvalidOperationException(
                "The availability under renew has no fraction. Ask for the floating-point result.");
        int n = system.ComponentCount;
        IEnumerable<int> positions = Enumerable.Range(0, rates.AreAlike ? 1 : n);
        return rates.Crews is null
            ? Availability.LongRun.Exact(
                system, positions.Select(rates.Failure), positions.Select(rates.Repair), cancellationToken)
            : SoleRoute.Sweep(
                "exact long run",
                "exact-crew-sweep",
                system,
                ExactCost(n),
                automaton => SharedCrews.Exact(automaton, rates, cancellationToken),
                cancellationToken);
    }

    private static double ExactCost(int n) => 5.0 * n * Cost.Exact(50.0 * n);

    private sealed class OnePeriod() : Route<LongRunInput, LongRun>("one-period")
    {
        public override Quote Quote(Job<LongRunInput> job) => job.Input.Upkeep.Period is null
            ? No("needs renewal")
            : new(500 * Cost.OfSweep(job.Size, job.ComponentCount, Cost.Plain));

        public override Outcome<LongRun> Run(Job<LongRunInput> job)
        {
            (JointLaw lives, double period) = (job.Input.Upkeep.Lives, job.Input.Upkeep.Period!.Value);
            return job.Input.WantsImportance
                ? (LongRun)new PeriodImportance(job.System, lives, period, job.Token).Find()
                : new RenewedAvailability(job.System, lives, period, job.Token).Steady();
        }
    }

    private sealed class Independent() : Route<LongRunInput, LongRun>("independent-repair")
    {
        public override Quote Quote(Job<LongRunInput> job) => job.Input.Upkeep is { Repairs: not null, Crews: null }
            ? new(Cost.OfSweep(job.Size, job.ComponentCount, 6 * Cost.Plain))
            : No(Needs.NoCrews);

        public override Outcome<LongRun> Run(Job<LongRunInput> job)
        {
            RepairedAlone parts = new(job.System, job.Input.Upkeep, job.Token);
            return job.Input.WantsImportance ? parts.Importance(job.Token) : LongRun.Of(parts.At(null, job.Token));
        }
    }

    private sealed class Lumped() : Route<LongRunInput, LongRun>("lumped-chain")
    {
        public override Quote Quote(Job<LongRunInput> job) => job.Input.Crewed is not { } rates ? No(NeedsCrews)
            : !rates.AreAlike ? No(Needs.Iid)
            : job.Input.WantsImportance ? No("does not tell the components apart")
            : new(100.0 * job.ComponentCount, job.ComponentCount + 1.0);

        public override Outcome<LongRun> Run(Job<LongRunInput> job) =>
            LongRun.Of(CountChain.Endless(job.System, job.Input.Crewed!, job.Token).Steady(job.Token));
    }

    private sealed class CrewSweep() : Route<LongRunInput, LongRun>("crew-sweep")
    {
        public override Quote Quote(Job<LongRunInput> job) => job.Input.Crewed is null
            ? No(NeedsCrews)
            : job.Sweep(Cost.OfSweep(job.Size, job.ComponentCount, 5.0 * job.ComponentCount * Cost.Precise));

        public override Outcome<LongRun> Run(Job<LongRunInput> job) =>
            SharedCrews.Precise(job.Automaton, job.Input.Crewed!, job.Input.WantsImportance, job.Token) is { } found
                ? found
                : new GiveUp("a difference lost its digits");
    }

    private sealed class ExactCrewSweep() : Route<LongRunInput, LongRun>("exact-crew-sweep")
    {
        public override Quote Quote(Job<LongRunInput> job) => job.Input.Crewed is null
            ? No(NeedsCrews)
            : job.Sweep(Cost.OfSweep(job.Size, job.ComponentCount, ExactCost(job.ComponentCount)));

        public override Outcome<LongRun> Run(Job<LongRunInput> job) =>
            SharedCrews.RoundedExact(job.Automaton, job.Input.Crewed!, job.Input.WantsImportance, job.Token);
    }
}
