using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>The lifetime of a system. It has no text name, and no known onset or exact rate.</summary>
internal abstract class SystemLaw : Law
{
    // The variance needs it too.
    private readonly Once<Estimate> mean;

    protected SystemLaw() => mean = new(cancellationToken => base.Moment(1, cancellationToken));

    public sealed override Call? Text => null;

    public sealed override Onset? Onset => null;

    public sealed override Rational? ExactRate => null;

    public override Estimate Moment(int order, CancellationToken cancellationToken) =>
        order == 1 ? mean.Get(cancellationToken) : base.Moment(order, cancellationToken);

    /// <summary>A time so early that each of the components has failed with a chance below 1e-20.</summary>
    protected static WideDouble TinyTime(IEnumerable<Law> components)
    {
        double leastPower = components.Min(law => law.Onset?.Power ?? 0.01);
        return WideDouble.Exp(-1500 - (50 / Math.Max(1e-10, leastPower)));
    }

    /// <summary>
    /// Time 0 as a limit, since a component's infinite density may meet an importance of 0 there.
    /// With F(t) ~ c·t^a the density starts at infinity, c or 0 as a is below, at or above 1.
    /// </summary>
    /// <param name="early">The law just after 0.</param>
    /// <param name="t">That time.</param>
    protected static Instant LimitAtZero(Instant early, WideDouble t)
    {
        const double Slack = 1e-7;
        WideDouble hazard = early.PowerOfFailure(t) switch
        {
            < 1 - Slack => WideDouble.PositiveInfinity,
            < 1 + Slack => early.Hazard,
            _ => 0,
        };
        return new(new(1), hazard);
    }

    /// <summary>
    /// The same where parts may have failed at time 0 itself. That hides the power of F, so the hazard's is measured.
    /// </summary>
    /// <param name="at">The law at a time just after 0.</param>
    /// <param name="t">Such a time.</param>
    protected static WideDouble HazardAtZero(Func<WideDouble, Instant> at, WideDouble t)
    {
        const double Slack = 1e-7;
        WideDouble early = at(t).Hazard;
        return early.Sign == 0 ? 0 : ((at(t * t).Hazard / early).Log / t.Log) switch
        {
            < -Slack => WideDouble.PositiveInfinity,
            < Slack => early,
            _ => 0,
        };
    }
}
