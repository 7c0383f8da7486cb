using static System.FormattableString;

namespace ConsecutiveReliability.Questions.Chains;

/// <summary>The Markov chain of a repaired system, sized up but not yet built.</summary>
/// <param name="endsAtOutage">Whether it stops at the first outage, and so has only the states that work.</param>
internal abstract class RepairChain(bool endsAtOutage)
{
    /// <summary>The name of the limit on the work of a solver.</summary>
    public const string WorkLimit = "steps";

    public bool EndsAtOutage => endsAtOutage;

    public abstract int Count { get; }

    /// <summary>About how many arcs it has.</summary>
    public abstract double Arcs { get; }

    /// <summary>The furthest that an arc leads, in the numbers of the states.</summary>
    public abstract int Band { get; }

    /// <summary>The most components that are down in any state.</summary>
    public abstract int Depth { get; }

    /// <summary>About the highest rate at which a state is left.</summary>
    public abstract WideDouble Fastest { get; }

    /// <summary>About the rate at which it forgets its start.</summary>
    public abstract WideDouble Slowest { get; }

    /// <summary>Whether no state can become too unlikely for a plain double.</summary>
    public abstract bool FitsDoubles { get; }

    /// <summary>The cost of following every arc once.</summary>
    public double StepCost => (Arcs + (4.0 * Count)) * (FitsDoubles ? Cost.Plain : Cost.Wide);

    public static LimitExceededException TooMuchWork(double allowed, double needed, string what, string remedy) => new(
        WorkLimit,
        allowed,
        needed,
        Invariant($"{what} would take {needed:0.#e0} steps, past the limit of {allowed:0.#e0}. Instead, {remedy}."));

    public abstract RateChain<T> Build<T>(CancellationToken cancellationToken)
        where T : struct, INumber<T>;

    protected static void Reserve(double states, double arcs) => Budget.ReserveArray(
        arcs + (8 * states), 32, "The Markov chain of the repairs", Budget.UseSmallerSystem);
}
