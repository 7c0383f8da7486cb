namespace ConsecutiveReliability;

/// <summary>How one signature stands to another in a stochastic order. The greater system lasts longer.</summary>
public enum OrderRelation
{
    /// <summary>Neither is greater in this order.</summary>
    None,

    /// <summary>The first is the smaller, and they differ.</summary>
    Less,

    /// <summary>The signatures are the same.</summary>
    Equal,

    /// <summary>The first is the greater, and they differ.</summary>
    Greater,
}

/// <summary>
/// Two systems compared by their signatures, after Kochar, Mukerjee and Samaniego. An order between the signatures
/// holds between the lifetimes too, for any independent, identical components. Each order implies the ones before it.
/// </summary>
public sealed partial class SystemComparison
{
    internal SystemComparison(
        OrderRelation stochastic,
        OrderRelation hazardRate,
        OrderRelation likelihoodRatio,
        ImmutableArray<Probability> crossings) =>
        (Stochastic, HazardRate, LikelihoodRatio, Crossings) = (stochastic, hazardRate, likelihoodRatio, crossings);

    /// <summary>
    /// The usual stochastic order, st: one system is at least as likely to survive any number of failures.
    /// </summary>
    public OrderRelation Stochastic { get; }

    /// <summary>
    /// The hazard rate order, hr: the ratio of those two chances is monotone in the number of failures.
    /// </summary>
    public OrderRelation HazardRate { get; }

    /// <summary>The likelihood ratio order, lr: the ratio of the two signatures is monotone.</summary>
    public OrderRelation LikelihoodRatio { get; }

    /// <summary>
    /// Each p strictly between 0 and 1 at which the more reliable system changes, from the lowest. They are isolated
    /// exactly and then rounded in both tails. Curves that touch without changing places do not cross.
    /// </summary>
    public ImmutableArray<Probability> Crossings { get; }
}
