namespace ConsecutiveReliability;

/// <summary>
/// When to replace a whole system that is otherwise replaced as it fails. A rate is the long-run cost per unit of time.
/// </summary>
public sealed partial class ReplacementPlan
{
    internal ReplacementPlan(double age, double costRate, double neverRate) =>
        (Age, CostRate, NeverRate) = (age, costRate, neverRate);

    /// <summary>The age with the least cost rate. It is infinite if none beats running to failure.</summary>
    public double Age { get; }

    /// <summary>The cost rate with replacement at that age.</summary>
    public double CostRate { get; }

    /// <summary>The cost rate of running to failure: the cost of a failure over the mean time to failure.</summary>
    public double NeverRate { get; }
}
