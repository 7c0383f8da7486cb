using ConsecutiveReliability.Models.Tails;

namespace ConsecutiveReliability;

public static partial class LifetimeExtensions
{
    /// <summary>
    /// The mean time that the system spends at <paramref name="level"/> or above, as in Eryilmaz's k-out-of-n system
    /// with random weights. Each component draws its weight once, and gives it until its life ends. A system that
    /// starts below the level spends no time there.
    /// </summary>
    /// <param name="system">The system.</param>
    /// <param name="level">The total weight to reach, at least 0.</param>
    /// <param name="model">The lifetimes, which are independent of the weights.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The mean, which may be infinite, and its numerical error.</returns>
    /// <exception cref="ArgumentException">The model describes another number of components.</exception>
    /// <exception cref="LimitExceededException">There are too many different totals for the budget.</exception>
    public static Estimate MeanTimeAtLevel(
        this MultiStateSystem system,
        Rational level,
        LifetimeModel model,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        ArgumentNullException.ThrowIfNull(model);
        int n = system.ComponentCount;
        model.Lives.Check(n);
        return level.Sign == 0 && system.MinWorking == 0
            ? new(double.PositiveInfinity, 0)
            : TailIntegral.Mean(Survival, model.Lives.TypicalTime, cancellationToken);

        WideDouble Survival(double t)
        {
            ComponentModel alive = model.Lives.StatesAt(t, cancellationToken);
            alive.Check(n);
            return system.Reliability(level, alive.WideSource(n, cancellationToken), cancellationToken).WideValue;
        }
    }
}
