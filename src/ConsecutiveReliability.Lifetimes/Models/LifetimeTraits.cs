using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability.Models;

/// <summary>
/// What is true of the lifetimes of all the components. Routes read these, and guess nothing from a type.
/// </summary>
internal sealed record LifetimeTraits
{
    /// <summary>
    /// Whether the joint law is the same in any order, so that a signature fixes a system's lifetime.
    /// </summary>
    public required bool IsExchangeable { get; init; }

    /// <summary>What the lives do as components are added. Null if only the states at each time can say.</summary>
    public required Growth? Growth { get; init; }

    /// <summary>
    /// The law of each life, if the lives are independent: one for all, or else one for each position.
    /// </summary>
    public required Law[]? IndependentLaws { get; init; }

    /// <summary>What the lives share, if they are identical and independent given that.</summary>
    public required Frailty? Frailty { get; init; }

    /// <summary>
    /// The a, if each life is 1 + X/θ with a standard exponential X of its own and one Gamma(a, 1) θ.
    /// </summary>
    public required LawParameter? ParetoShape { get; init; }

    /// <summary>What ties the lives together, if that is a copula, a common cause or shocks.</summary>
    public Dependence? Dependence { get; init; }

    /// <summary>The chance that so many given components all outlive a time, if only that is known.</summary>
    public Func<int, double, double>? JointSurvival { get; init; }

    /// <summary>The one law of identical, independent lives.</summary>
    public Law? CommonLaw => IsExchangeable ? IndependentLaws?[0] : null;
}
