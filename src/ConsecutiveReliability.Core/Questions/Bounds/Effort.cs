namespace ConsecutiveReliability;

/// <summary>
/// Keeps one slow row from holding up the quick bounds beside it. The allowance is some seconds of work, and grows with the memory budget.
/// </summary>
internal static class Effort
{
    /// <summary>The budget of an automaton that is built only to stand beside the bounds. A refusal then comes soon.</summary>
    public static long AutomatonBudget => Math.Max(1, ComputationScope.MemoryBudget / 16);

    public static bool AllowsSweep(double steps) => steps <= 2.0 * ComputationScope.MemoryBudget;

    public static bool AllowsPrecise(double products) => products <= ComputationScope.MemoryBudget / 8.0;
}
