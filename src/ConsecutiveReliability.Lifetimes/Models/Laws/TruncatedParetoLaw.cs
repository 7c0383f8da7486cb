using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>A Pareto life, given that it is over by the time <paramref name="end"/>.</summary>
internal sealed class TruncatedParetoLaw(double scale, double shape, double end) : Law
{
    public override Call? Text => null;

    public override double TypicalTime => scale;

    public override Onset? Onset => null;

    public override TailDecay Tail => TailDecay.Light;

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [scale, end];

    public override double Cost => FormulaCost;

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t < scale || t >= end)
        {
            return t < scale ? Instant.Unworn : Instant.Failed;
        }

        Probability reaches = Untruncated(scale, t);
        WideDouble endsInTime = Untruncated(t, end).Complement.WideValue;
        Probability survival = Probability.Share(reaches.WideValue * endsInTime, reaches.Complement.WideValue);
        return new(survival, shape / (endsInTime * t));
    }

    private Probability Untruncated(double from, double to) =>
        CumulativeHazard.ToSurvival((WideDouble)shape * Logarithm.OfRatio(to, from));
}
