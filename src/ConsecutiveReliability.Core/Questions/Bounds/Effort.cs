namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// Keeps one slow row from holding up the quick bounds beside it.
/// The allowance is some seconds of work, and grows with the memory budget.
/// </summary>
internal static class Effort
{
    /// <summary>The most that one row may cost, in the planner's unit.</summary>
    public static double Allowance => 4.0 * ComputationScope.MemoryBudget;

    public static bool AllowsPrecise(double products) => products <= ComputationScope.MemoryBudget / 8.0;
}
