using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Chains;

namespace ConsecutiveReliability.Questions.Outages;

internal sealed record OverTimeInput(Upkeep Upkeep, double[] Times)
{
    /// <summary>The rates, under repair.</summary>
    public RepairRates? Rates { get; } = Upkeep.Repairs is null
        ? null
        : RepairRates.Of(Upkeep, "the availability over time");
}

/// <summary>A maintained system at some times, from a start at which all is new.</summary>
internal static class OverTimeQuestion
{
    // About how many times the integrals take.
    private const double Nodes = 500;

    public static Planner<OverTimeInput, AvailabilityPoint[]> Planner { get; } =
        new("availability over time", new OnePeriod(), new Independent(), new Lumped(), new Full());

    private static double SweepCost(Job<OverTimeInput> job) =>
        Nodes * Cost.OfSweep(job.Size, job.ComponentCount, 6 * Cost.Plain);

    private static AvailabilityPoint[] Points(
        Job<OverTimeInput> job, Func<double, Instant> at, double cost, double shortest)
    {
        Dictionary<double, WideDouble[]> sums =
            new TimeIntegral(2, cost, times => Array.ConvertAll(times, Terms), shortest, job.Token)
                .UpToEach(job.Input.Times);
        return Array.ConvertAll(job.Input.Times, PointAt);

        WideDouble[] Terms(double t)
        {
            Instant now = at(t);
            return [now.Survival.Complement.WideValue, now.Density];
        }

        AvailabilityPoint PointAt(double t)
        {
            Instant now = at(t);
            return new(t, now.Survival, now.Density, t == 0 ? 0 : WideDouble.Min(1, sums[t][0] / t), sums[t][1]);
        }
    }

    // The times share one solver, so they are priced too low for more threads.
    private static AvailabilityPoint[] Points(Job<OverTimeInput> job, RepairChain chain)
    {
        Transient transient = TransientQuestion.Planner.Answer(job.System, chain, job.Token);
        return Points(job, t => transient.At(t, negligible: 0, job.Token), cost: 1, (1 / chain.Fastest).ToDouble());
    }

    private sealed class OnePeriod() : Route<OverTimeInput, AvailabilityPoint[]>("one-period")
    {
        public override Quote Quote(Job<OverTimeInput> job) =>
            job.Input.Upkeep.Period is null ? No("needs renewal") : new(SweepCost(job));

        public override Outcome<AvailabilityPoint[]> Run(Job<OverTimeInput> job) =>
            new RenewedAvailability(job.System, job.Input.Upkeep.Lives, job.Input.Upkeep.Period!.Value, job.Token)
                .At(job.Input.Times);
    }

    private sealed class Independent() : Route<OverTimeInput, AvailabilityPoint[]>("independent-repair")
    {
        public override Quote Quote(Job<OverTimeInput> job) =>
            job.Input.Rates is { Crews: null } ? new(SweepCost(job)) : No(Needs.NoCrews);

        public override Outcome<AvailabilityPoint[]> Run(Job<OverTimeInput> job)
        {
            RepairedAlone parts = new(job.System, job.Input.Upkeep, job.Token);
            return Points(job, t => parts.At(t, job.Token), SweepCost(job) / Nodes, parts.Shortest);
        }
    }

    private sealed class Lumped() : Route<OverTimeInput, AvailabilityPoint[]>("lumped-chain")
    {
        public override Quote Quote(Job<OverTimeInput> job) =>
            job.Input.Rates is not { Crews: not null } rates ? No("needs crews")
                : rates.AreAlike ? new(Nodes * job.ComponentCount, job.ComponentCount + 1.0)
                : No(Needs.Iid);

        public override Outcome<AvailabilityPoint[]> Run(Job<OverTimeInput> job) =>
            Points(job, CountChain.Endless(job.System, job.Input.Rates!, job.Token));
    }

    private sealed class Full() : Route<OverTimeInput, AvailabilityPoint[]>("full-chain")
    {
        public override Quote Quote(Job<OverTimeInput> job) => job.Input.Rates is { Crews: not null }
            ? job.Sweep(Nodes * SetChain.CostOf(job.ComponentCount))
            : No("needs crews");

        public override Outcome<AvailabilityPoint[]> Run(Job<OverTimeInput> job) =>
            Points(job, new SetChain(job.System, job.Input.Rates!, endsAtOutage: false, job.Token));
    }
}
