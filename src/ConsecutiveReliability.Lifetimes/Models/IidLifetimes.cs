using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability.Models;

/// <summary>Independent lifetimes with one law.</summary>
internal sealed class IidLifetimes(Law law) : JointLaw
{
    public override Call Text => TextOf(law);

    public override LifetimeTraits Traits { get; } = new()
    {
        IsExchangeable = true,
        Growth = new(GrowthKind.Alike),
        IndependentLaws = [law],
        Frailty = null,
        ParetoShape = null,
    };

    public override double TypicalTime => law.TypicalTime;

    public override int? FixedCount => null;

    public override ComponentModel StatesAt(double t, CancellationToken cancellationToken) =>
        ComponentModel.Iid(law.Survival(t, cancellationToken));
}
