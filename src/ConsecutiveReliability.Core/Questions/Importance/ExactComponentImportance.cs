using ConsecutiveReliability.Questions.Importance;

namespace ConsecutiveReliability;

/// <summary>The measures of <see cref="ComponentImportance"/> as fractions.</summary>
/// <remarks>
/// The four measures that divide by the unreliability throw <see cref="InvalidOperationException"/> if it is 0.
/// </remarks>
public sealed partial class ExactComponentImportance
{
    private readonly Rational unreliability;
    private readonly Rational riskIfWorking;
    private readonly Rational riskIfFailed;

    internal ExactComponentImportance(
        int component, Rational unreliability, Rational riskIfWorking, Rational riskIfFailed) =>
        (Component, this.unreliability, this.riskIfWorking, this.riskIfFailed) =
            (component, unreliability, riskIfWorking, riskIfFailed);

    /// <inheritdoc cref="ComponentImportance.Component"/>
    public int Component { get; }

    /// <inheritdoc cref="ComponentImportance.Birnbaum"/>
    public Rational Birnbaum => riskIfFailed - riskIfWorking;

    /// <inheritdoc cref="ComponentImportance.ImprovementPotential"/>
    public Rational ImprovementPotential => Birnbaum * unreliability;

    /// <inheritdoc cref="ComponentImportance.Criticality"/>
    public Rational Criticality => ImprovementPotential / Risk;

    /// <inheritdoc cref="ComponentImportance.Diagnostic"/>
    public Rational Diagnostic => RiskAchievementWorth * unreliability;

    /// <inheritdoc cref="ComponentImportance.RiskAchievementWorth"/>
    public Rational RiskAchievementWorth => riskIfFailed / Risk;

    /// <summary>
    /// Q/P(fails | it works). Null stands for infinity: the system cannot fail while the component works.
    /// </summary>
    public Rational? RiskReductionWorth => Risk is var risk && riskIfWorking.Sign == 0 ? null : risk / riskIfWorking;

    private Rational Risk =>
        riskIfWorking + ImprovementPotential is { Sign: > 0 } risk
            ? risk
            : throw ComponentSplits.Impossible("the system failing");

    /// <inheritdoc cref="ComponentImportance.ToString"/>
    public override string ToString() => $"Component {Component}: Birnbaum {Birnbaum}";

    /// <summary>The same figures under another number.</summary>
    internal ExactComponentImportance Of(int component) => new(component, unreliability, riskIfWorking, riskIfFailed);
}
