namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>Points a system that is too large to bounds and simulation, where they cover its components.</summary>
internal static class Alternatives
{
    /// <summary>Whether the refusal is for the size of the system, and has nothing better to offer.</summary>
    public static bool AreWanted(LimitExceededException refusal) => refusal.Advice == Budget.UseSmallerSystem;

    /// <summary>Whether a simulated signature gives the reliability under this model.</summary>
    public static bool CanSimulate(ComponentModel model) =>
        model is ExchangeableModel or SequentialModel { Traits.IsIndependent: true, Period: 1 };

    public static LimitExceededException Offer(LimitExceededException refusal, bool bounds, bool simulation)
    {
        (string remedy, LimitRemedies remedies) = (bounds, simulation) switch
        {
            (true, true) => ("use bounds or simulation", LimitRemedies.Bounds | LimitRemedies.Simulation),
            (true, false) => ("use bounds", LimitRemedies.Bounds),
            (false, true) => ("use simulation", LimitRemedies.Simulation),
            (false, false) => (Budget.UseSmallerSystem, LimitRemedies.None),
        };
        return refusal.Reworded(refusal.Problem!, remedy, remedies);
    }
}
