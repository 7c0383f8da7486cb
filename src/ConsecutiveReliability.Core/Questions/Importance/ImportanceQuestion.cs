using ConsecutiveReliability.Questions.Coherence;

namespace ConsecutiveReliability.Questions.Importance;

/// <summary>What importance needs to know of one component.</summary>
/// <param name="Critical">
/// Its Birnbaum importance: if it is independent, the probability that the others leave the outcome to it.
/// </param>
/// <param name="RiskIfWorking">The probability that the system fails though it works.</param>
internal readonly record struct Sensitivity(WideDouble Critical, WideDouble RiskIfWorking);

/// <summary>
/// What the importances of all the components share, so that each is small and its measures are computed when read.
/// </summary>
internal sealed record ImportanceTable(
    Sensitivity[] Sensitivities,
    Func<int, WideDouble> Unreliability,
    Func<int, WideDouble> RiskIfFailed,
    WideDouble Risk);

/// <summary>
/// The importance of every component in floating point. For independent components it keeps a small relative error
/// however small it is. A difference of two reliabilities loses that whenever a weak spot elsewhere makes both large,
/// so pairs of states are swept where they are few.
/// Where they are many, the difference is taken, and kept only if its error bound allows.
/// </summary>
internal static class ImportanceQuestion
{
    public static Planner<ComponentModel, ImportanceTable> Planner { get; } = new(
        "importance",
        new ChainRuleRoute(),
        new BinomialTermRoute(),
        new OpenedRingImportanceRoute(),
        new TiltedTreeImportanceRoute(),
        new RunRenewalImportanceRoute(),
        new FewPairsRoute(inDoubles: true),
        new DifferenceRoute(),
        new FewPairsRoute(inDoubles: false),
        new PreciseDifferenceRoute(),
        new AllPairsRoute(),
        new AlikeComponentsRoute(),
        new ConditioningRoute(),
        RenumberedImportance.Route);

    public static ImportanceTable Importance(
        this Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        model.Check(system.ComponentCount);
        system.RequireMonotone("importance", cancellationToken);
        return model is IOwnSplits own
            ? DependentImportanceRoute.Table(own.Splits(system, cancellationToken))
            : Planner.Answer(system, model, cancellationToken);
    }

    /// <summary>The Birnbaum importance of each component.</summary>
    public static WideDouble[] Birnbaum(
        this Structure system, ComponentModel model, CancellationToken cancellationToken) =>
        Array.ConvertAll(
            system.Importance(model, cancellationToken).Sensitivities, sensitivity => sensitivity.Critical);
}
