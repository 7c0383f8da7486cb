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
