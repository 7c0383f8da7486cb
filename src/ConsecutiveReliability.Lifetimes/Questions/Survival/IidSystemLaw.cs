using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.ReliabilityFunctions;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>The lifetime of a system of identical, independent components: S(t) = R(p(t)).</summary>
internal sealed class IidSystemLaw(ReliabilityFunction function, Law component) : SystemLaw
{
    public override double TypicalTime => component.TypicalTime;

    public override TailDecay Tail => component.Tail.Times(function.FewestWorking);

    public override IEnumerable<double> Corners => component.Corners;

    public override double Cost => function.Cost + component.Cost;

    public override double Noise => function.Noise + component.Noise;

    public override double FailureNoise => component.FailureNoise * function.ComponentCount;

    public override Probability Survival(double t, CancellationToken cancellationToken) =>
        function.Reliability(component.Survival(t, cancellationToken), cancellationToken);

    public override Probability[] Survivals(
        double[] times, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        function.Reliabilities(
            component.Survivals(times, tinyTailsMatter, cancellationToken), tinyTailsMatter, cancellationToken);

    // A tail of unknown decay is measured from the values, and a bound would not do for that.
    public override Probability[] SurvivalsWithin(
        double[] times, WideDouble negligible, CancellationToken cancellationToken) =>
        function.ReliabilitiesWithin(
            component.Survivals(times, tinyTailsMatter: negligible < PlainRange.LeastTrusted, cancellationToken),
            component.Tail.Index is null ? WideDouble.Min(negligible, PlainRange.LeastTrusted) : negligible,
            cancellationToken);

    // Far from the level, the search needs to know only on which side of it a value lies.
    public override double TimeOf(Probability survival, CancellationToken cancellationToken)
    {
        WideDouble negligible = WideDouble.Min(survival.WideValue, survival.Complement.WideValue) / 2;
        return Invert(
            t => function.ReliabilityWithin(component.Survival(t, cancellationToken), negligible, cancellationToken),
            survival);
    }

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        Instant instant = component.At(t, cancellationToken);
        if (t > 0 || instant.Hazard.IsFinite)
        {
            return function.At(instant, cancellationToken);
        }

        WideDouble early = TinyTime([component]);
        return LimitAtZero(function.At(component.AtTinyTime(early, cancellationToken), cancellationToken), early);
    }
}
