using ConsecutiveReliability.Questions.Importance;

namespace ConsecutiveReliability;

/// <summary>
/// How much one component matters in the long run. The measures are those of <see cref="ComponentImportance"/>, with
/// the unavailability as the risk.
/// </summary>
/// <param name="Component">The position, from 0.</param>
/// <param name="Birnbaum">The unavailability while it is down, less that while it is up.</param>
/// <param name="Criticality">The share by which the unavailability is lower while it is up.</param>
/// <param name="Diagnostic">The share of the system's down time in which it is down.</param>
/// <param name="RiskAchievementWorth">The unavailability while it is down, over the unavailability.</param>
/// <param name="RiskReductionWorth">The unavailability, over that while it is up. It may be infinite.</param>
/// <param name="BarlowProschan">
/// The share of the outages that its failure sets off; null for dependent lifetimes, unless all components stand alike.
/// </param>
public readonly record struct OutageImportance(
    int Component,
    WideDouble Birnbaum,
    WideDouble Criticality,
    WideDouble Diagnostic,
    WideDouble RiskAchievementWorth,
    WideDouble RiskReductionWorth,
    WideDouble? BarlowProschan)
{
    /// <summary>From the importances at one moment, and the rate at which each component sets off outages.</summary>
    internal static OutageImportance[] Of(ImportanceTable table, WideDouble[] outages)
    {
        WideDouble all = outages.Total();
        return [.. outages.Select((own, i) => Of(new ComponentImportance(table, i), own / all))];
    }

    private static OutageImportance Of(ComponentImportance part, WideDouble share) => new(
        part.Component,
        part.Birnbaum,
        part.Criticality,
        part.Diagnostic,
        part.RiskAchievementWorth,
        part.RiskReductionWorth,
        share);
}
