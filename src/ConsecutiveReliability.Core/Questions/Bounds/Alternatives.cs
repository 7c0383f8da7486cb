namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>Points a system that is too large to an estimate, and to bounds and simulation where they apply.</summary>
internal static class Alternatives
{
    /// <summary>Whether the refusal is for the size of the system, and has nothing better to offer.</summary>
    public static bool AreWanted(LimitExceededException refusal) => refusal.Advice == Budget.UseSmallerSystem;

    /// <summary>Whether a simulated signature gives the reliability under this model.</summary>
    public static bool CanSimulate(ComponentModel model) =>
        model is ExchangeableModel or SequentialModel { Traits.IsIndependent: true, Period: 1 };

    /// <summary>Whether the refusal is for memory or work, which an estimate may not need.</summary>
    public static bool MayBeEstimated(LimitExceededException refusal) =>
        refusal.Limit is not ("range" or "nesting" or "tolerance")
        && !refusal.Remedies.HasFlag(LimitRemedies.Tolerance);

    /// <summary>The same refusal, for a question that has a form with a tolerance.</summary>
    public static LimitExceededException OrEstimate(this LimitExceededException refusal) =>
        new(refusal.Limit, refusal.Allowed, refusal.Requested, $"{refusal.Message} A tolerance allows an estimate.")
        {
            Remedies = refusal.Remedies | LimitRemedies.Tolerance,
            Problem = refusal.Problem,
            Advice = refusal.Advice,
        };

    /// <summary>Runs a search that has a form with a tolerance. That would not shorten a scan.</summary>
    public static T OrEstimate<T>(Func<T> search)
    {
        try
        {
            return search();
        }
        catch (LimitExceededException refusal) when (MayBeEstimated(refusal) && refusal.Limit != "scan")
        {
            throw refusal.OrEstimate();
        }
    }

    /// <summary>The same, unless the system is too long even for one sample.</summary>
    public static LimitExceededException OrEstimate(this LimitExceededException refusal, Structure system) =>
        system.Traits.Grid is not null || Budget.Allows(16.0 * system.ComponentCount) ? refusal.OrEstimate() : refusal;

    public static LimitExceededException Offer(LimitExceededException refusal, bool bounds, bool simulation)
    {
        (string remedy, LimitRemedies remedies) = (bounds, simulation) switch
        {
            (true, true) => ("use bounds or simulation", LimitRemedies.Bounds | LimitRemedies.Simulation),
            (true, false) => ("use bounds", LimitRemedies.Bounds),
            (false, true) => ("use simulation", LimitRemedies.Simulation),
            (false, false) => (Budget.UseSmallerSystem, LimitRemedies.None),
        };
        return AreWanted(refusal) ? refusal.Reworded(refusal.Problem!, remedy, remedies) : refusal;
    }
}
