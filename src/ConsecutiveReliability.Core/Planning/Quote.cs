namespace ConsecutiveReliability.Planning;

/// <summary>What a route says about a job before it runs.</summary>
/// <param name="Cost">In about nanoseconds. Infinite if it does not apply or would pass the budget.</param>
/// <param name="States">About how many states it carries along; 0 for a formula.</param>
/// <param name="NeedsAutomaton">Whether it reads the system's own automaton.</param>
internal readonly record struct Quote(double Cost, double States = 0, bool NeedsAutomaton = false)
{
    /// <summary>The quote of a route that does not apply.</summary>
    public Quote(string obstacle)
        : this(double.PositiveInfinity) => Obstacle = obstacle;

    /// <summary>Why the route is out, as a clause: "needs identical components".</summary>
    public string? Obstacle
    {
        get => field ?? (double.IsFinite(Cost) ? null : "would pass the memory budget");
        private init;
    }
}
