using ConsecutiveReliability.Questions.Importance;

namespace ConsecutiveReliability;

/// <summary>How much one component matters. Below, Q is the system's unreliability and q the component's.</summary>
/// <remarks>
/// The four measures that divide by Q throw <see cref="InvalidOperationException"/> if the system cannot fail
/// under the model.
/// </remarks>
public readonly partial struct ComponentImportance
{
    private readonly ImportanceTable table;
    private readonly int row;

    internal ComponentImportance(ImportanceTable table, int component)
        : this(table, component, component)
    {
    }

    private ComponentImportance(ImportanceTable table, int row, int component) =>
        (this.table, this.row, Component) = (table, row, component);

    /// <summary>The position, from 0.</summary>
    public int Component { get; }

    /// <summary>
    /// P(works | it works) − P(works | it failed), the marginal reliability importance.
    /// It can be negative under dependence.
    /// </summary>
    public WideDouble Birnbaum => table.Sensitivities[row].Critical;

    /// <summary>Q − P(fails | it works): what a perfect component would gain.</summary>
    public WideDouble ImprovementPotential => Birnbaum * table.Unreliability(row);

    /// <summary>Birnbaum · q/Q. Risk-assessment tools call this Fussell–Vesely importance.</summary>
    public WideDouble Criticality => ImprovementPotential / Risk;

    /// <summary>P(it failed | the system failed). Some tools call this, too, Fussell–Vesely importance.</summary>
    public WideDouble Diagnostic => WideDouble.Min(1, RiskAchievementWorth * table.Unreliability(row));

    /// <summary>P(fails | it failed)/Q.</summary>
    public WideDouble RiskAchievementWorth => table.RiskIfFailed(row) / Risk;

    /// <summary>Q/P(fails | it works). Infinite if the system cannot fail while the component works.</summary>
    public WideDouble RiskReductionWorth => Risk / table.Sensitivities[row].RiskIfWorking;

    private WideDouble Risk =>
        table.Risk.Sign > 0 ? table.Risk : throw ComponentSplits.Impossible("the system failing");

    /// <summary>The position and its Birnbaum importance.</summary>
    public override string ToString() => $"Component {Component}: Birnbaum {Birnbaum}";
}
