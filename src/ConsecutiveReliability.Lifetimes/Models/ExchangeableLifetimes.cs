namespace ConsecutiveReliability;

/// <summary>Lifetimes whose joint law is the same in any order. They see a system only through its <see cref="Response"/>.</summary>
internal abstract class ExchangeableLifetimes : LifetimeModel
{
    internal override bool IsExchangeable => true;

    /// <summary>Whether one survival probability of a system takes hundreds of values of its response.</summary>
    protected virtual bool AsksOften => false;

    internal override Law LawOf(SystemStructure system, CancellationToken cancellationToken) =>
        LawOf(Response.Of(system, AsksOften, cancellationToken));

    internal override Law OrderStatistic(int rank, int n, CancellationToken cancellationToken) =>
        LawOf(new SignatureResponse(n, rank, [1]));

    internal override WideDouble[] Blame(SystemStructure system, CancellationToken cancellationToken) =>
        BarlowProschan.OfExchangeable(system, cancellationToken);

    protected abstract Law LawOf(Response response);
}

/// <summary>Independent lifetimes with one law.</summary>
internal sealed class IidLifetimes(Law law) : ExchangeableLifetimes
{
    public Law Law => law;

    internal override Call Text => law.Text;

    internal override double TypicalTime => law.TypicalTime;

    internal override (WideDouble Rate, double Power)? Onset => law.Onset;

    internal override ComponentModel StatesAt(double t, CancellationToken cancellationToken) =>
        ComponentModel.Iid(law.Survival(t, cancellationToken));

    internal override Rational ExactMttf(SystemStructure system, CancellationToken cancellationToken) =>
        law.ExactRate is { } rate ? ExactMean.OfStandard(system, cancellationToken) / rate : base.ExactMttf(system, cancellationToken);

    protected override Law LawOf(Response response) => new IidSystemLaw(response, law);
}

/// <summary>Lifetimes that are identical and independent given a frailty that they share.</summary>
internal class MixedLifetimes(Frailty frailty) : ExchangeableLifetimes
{
    internal override Call Text => Call.Of("mixture");

    internal override double TypicalTime => frailty.TypicalTime;

    protected Frailty Frailty => frailty;

    protected override bool AsksOften => frailty.Nodes > 50;

    internal override ComponentModel StatesAt(double t, CancellationToken cancellationToken) =>
        t <= frailty.Start ? ComponentModel.Iid(1) : new MixedStates(frailty, t, Text);

    protected override Law LawOf(Response response) => new MixedSystemLaw(response, frailty);
}

/// <summary>Exponential lifetimes that start at 1 and share one Gamma(a, 1) rate.</summary>
internal sealed class ParetoLifetimes(LawParameter a)
    : MixedLifetimes(new ContinuousFrailty(new GammaLaw(a, 1 / Magnified), theta => new Decay((WideDouble)theta / Magnified), start: 1, Crossing.Most))
{
    // Late times are decided by rates below any double, so θ stands for the rate times this, which is 2^256.
    private const double Magnified = WideDouble.StepUp;

    internal override Call Text => Call.Of("multivariate-pareto", ("a", a.Text));

    internal override Rational ExactMttf(SystemStructure system, CancellationToken cancellationToken) => a.Exact > 1
        ? 1 + (ExactMean.OfStandard(system, cancellationToken) / (a.Exact - 1))
        : throw new InvalidOperationException($"The MTTF under {this} is infinite, so it has no fraction. It is finite for an a above 1.");

    protected override Law LawOf(Response response) => new ParetoSystemLaw(response, Frailty, a);

    /// <summary>An exponential law whose rate has a wide exponent.</summary>
    private sealed class Decay(WideDouble rate) : Law
    {
        public override double TypicalTime => Math.Min(Crossing.Most, (1 / rate).ToDouble());

        public override Instant At(double t, CancellationToken cancellationToken) => new(CumulativeHazard.ToSurvival(rate * t), rate);
    }
}
