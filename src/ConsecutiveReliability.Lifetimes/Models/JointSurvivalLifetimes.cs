namespace ConsecutiveReliability.Models;

/// <summary>Exchangeable lifetimes, known by the chance that so many given components all outlive a time.</summary>
internal sealed class JointSurvivalLifetimes(Func<int, double, double> jointSurvival) : JointLaw
{
    public override Call Text => Call.Of("from-joint-survival");

    public override LifetimeTraits Traits { get; } = new()
    {
        IsExchangeable = true,
        Growth = new(GrowthKind.Nested),
        IndependentLaws = null,
        Frailty = null,
        ParetoShape = null,
        JointSurvival = jointSurvival,
    };

    public override double TypicalTime => 1;

    public override int? FixedCount => null;

    public override ComponentModel StatesAt(double t, CancellationToken cancellationToken) =>
        throw new InvalidOperationException(
            "A joint survival in doubles has too few digits to give the states of the components. "
            + "Ask for the lifetime of a system, or give the lives as a mixture.");
}
