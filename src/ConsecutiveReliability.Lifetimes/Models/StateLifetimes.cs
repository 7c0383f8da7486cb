namespace ConsecutiveReliability;

/// <summary>Lifetimes known only by the joint law of the components at each moment.</summary>
internal sealed class StateLifetimes(Func<double, ComponentModel> states) : LifetimeModel
{
    internal override Call Text => Call.Of("from-states");

    internal override double TypicalTime => 1;

    internal override ComponentModel StatesAt(double t, CancellationToken cancellationToken) =>
        states(t) ?? throw new InvalidOperationException(
            FormattableString.Invariant($"states gave null at t = {t}, but must give a component model."));

    internal override Law LawOf(SystemStructure system, CancellationToken cancellationToken) =>
        new StateSystemLaw(system, this, system.Structure.Compile(cancellationToken).Visits);

    internal override WideDouble[] Blame(SystemStructure system, CancellationToken cancellationToken) =>
        throw new InvalidOperationException(
            "The states at each moment do not fix the order in which components fail, so they give no Barlow–Proschan importance. " +
            "Ask for the importance at a time, or give the lifetimes themselves.");
}
