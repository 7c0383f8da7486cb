using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models;

/// <summary>Lifetimes that are identical and independent given a frailty that they share.</summary>
internal sealed class MixedLifetimes : JointLaw
{
    // Late times are decided by Pareto rates below any double, so θ stands for the rate times this, which is 2^256.
    private const double Magnified = WideDouble.StepUp;

    private readonly Frailty frailty;

    private MixedLifetimes(Call text, Frailty frailty, LawParameter? paretoShape)
    {
        this.frailty = frailty;
        Text = text;
        Traits = new()
        {
            IsExchangeable = true,
            Growth = new(GrowthKind.Alike),
            IndependentLaws = null,
            Frailty = frailty,
            ParetoShape = paretoShape,
        };
    }

    public override Call Text { get; }

    public override LifetimeTraits Traits { get; }

    public override double TypicalTime => frailty.TypicalTime;

    public override int? FixedCount => null;

    public static MixedLifetimes Of(Frailty frailty) => new(Call.Of("mixture"), frailty, paretoShape: null);

    /// <summary>Exponential lifetimes that start at 1 and share one Gamma(a, 1) rate.</summary>
    public static MixedLifetimes Pareto(LawParameter a)
    {
        ContinuousFrailty rate = new(
            new GammaLaw(a, 1 / Magnified),
            theta => new WideExponentialLaw((WideDouble)theta / Magnified),
            start: 1,
            Crossing.Range);
        return new(Call.Of("multivariate-pareto", ("a", a.Text)), rate, a);
    }

    public override ComponentModel StatesAt(double t, CancellationToken cancellationToken) =>
        t <= frailty.Start ? ComponentModel.Iid(1) : new MixedStates(frailty, t, Text);
}
