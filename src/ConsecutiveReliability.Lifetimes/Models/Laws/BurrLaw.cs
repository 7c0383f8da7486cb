using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>Burr's type XII: S(t) = (1 + (t/scale)^c)^−k.</summary>
internal sealed class BurrLaw(double scale, double c, double k) : Law
{
    // Where x or 1/x is below this, ln(1 + x) is x or ln x.
    private const double Negligible = 1e-20;

    public override Call? Text => null;

    public override double TypicalTime => scale;

    public override Onset? Onset => new(Logarithm.Pow(k, 1 / c) / scale, c);

    public override TailDecay Tail =>
        TailDecay.Power(c * k, _ => new(Rational.FromDouble(c) * Rational.FromDouble(k), Gap: c, IsRounded: true));

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [];

    public override double Cost => FormulaCost;

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t == 0)
        {
            return new(new(1), (WideDouble)Math.Pow(0, c - 1) * k / scale);
        }

        double log = c * Logarithm.OfRatio(t, scale);
        WideDouble x = Logarithm.Pow((WideDouble)t / scale, c);
        WideDouble farHazard = (WideDouble)c * k / t;
        if (x > 1 / Negligible)
        {
            return new(CumulativeHazard.ToSurvival((WideDouble)k * log), farHazard);
        }

        WideDouble logOnePlus = x < Negligible ? x : Elementary.LogOnePlus(x.ToDouble());
        return new(CumulativeHazard.ToSurvival(k * logOnePlus), farHazard * x / (1 + x));
    }
}
