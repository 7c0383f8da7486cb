using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Questions.Chains;

/// <summary>
/// A chain at any time. It works ahead only as far as it is asked, and keeps that work. The digits do not depend on
/// what was asked before. Thread-safe.
/// </summary>
internal abstract class Transient
{
    private readonly object gate = new();

    /// <summary>
    /// The chance that the system works, with the rate at which it then fails. If the first outage ends the chain,
    /// those are the survival and the hazard.
    /// </summary>
    /// <param name="t">The time.</param>
    /// <param name="negligible">A survival below this may be given as 0.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public Instant At(double t, WideDouble negligible, CancellationToken cancellationToken)
    {
        while (!Monitor.TryEnter(gate, millisecondsTimeout: 20))
        {
            cancellationToken.ThrowIfCancellationRequested();
        }

        try
        {
            return Find(t, negligible, cancellationToken);
        }
        finally
        {
            Monitor.Exit(gate);
        }
    }

    /// <inheritdoc cref="At"/>
    protected abstract Instant Find(double t, WideDouble negligible, CancellationToken cancellationToken);
}

/// <summary>A chain over time.</summary>
internal static class TransientQuestion
{
    public static Planner<RepairChain, Transient> Planner { get; } =
        new("repair chain over time", new ByJumps(), new BySquaring());

    private sealed class ByJumps() : Route<RepairChain, Transient>("uniformization")
    {
        // Each of some hundreds of times also sums over the steps.
        public override Quote Quote(Job<RepairChain> job) => new(
            Math.Min(1e200, Uniformization.StepsToSettle(job.Input)) * (job.Input.StepCost + 5000), job.Input.Count);

        public override Outcome<Transient> Run(Job<RepairChain> job) => job.Input.FitsDoubles
            ? new Uniformization<double>(job.Input, job.Token)
            : new Uniformization<WideDouble>(job.Input, job.Token);
    }

    private sealed class BySquaring() : Route<RepairChain, Transient>("matrix-squaring")
    {
        private const int MostStates = 512;

        public override Quote Quote(Job<RepairChain> job)
        {
            double count = job.Input.Count;
            double levels = 8 + ((job.Input.Fastest / job.Input.Slowest).Log / Math.Log(2));
            return count > MostStates ? No("needs a chain of at most 512 states")
                : !Budget.Allows(16 * levels * count * count) ? new(double.PositiveInfinity)
                : new(Cost.Wide * count * count * ((levels * (count + 100)) + 10_000), count);
        }

        public override Outcome<Transient> Run(Job<RepairChain> job) => new Squaring(job.Input, job.Token);
    }
}
