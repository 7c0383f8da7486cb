namespace ConsecutiveReliability.Models;

/// <summary>Lifetimes known only by the joint law of the components at each moment.</summary>
internal sealed class StateLifetimes(Func<double, ComponentModel> states) : JointLaw
{
    public override Call Text => Call.Of("from-states");

    public override LifetimeTraits Traits { get; } = new()
    {
        IsExchangeable = false,
        Growth = null,
        IndependentLaws = null,
        Frailty = null,
        ParetoShape = null,
    };

    public override double TypicalTime => 1;

    public override int? FixedCount => null;

    public override ComponentModel StatesAt(double t, CancellationToken cancellationToken) => states(t) switch
    {
        { Traits.Symbols: Symbol.Binary } model => model,
        var other => throw new InvalidOperationException(FormattableString.Invariant(
            $"states gave {other?.Text.Name ?? "null"} at t = {t}, but must give a component model with two states.")),
    };
}
