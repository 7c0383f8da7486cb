using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>scale/(T − start) has the gamma law with the given shape and rate 1. Lévy's law has the shape ½.</summary>
internal sealed class InverseGammaLaw(double shape, double scale, double start) : Law
{
    public override Call? Text => null;

    public override double TypicalTime => start + (scale / Math.Max(1, shape));

    public override Onset? Onset => null;

    public override TailDecay Tail => TailDecay.Power(shape, gap: 1);

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [];

    public override double Cost => GammaFunctions.Cost(shape);

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t <= start)
        {
            return Instant.Unworn;
        }

        double age = t - start;
        WideDouble x = (WideDouble)scale / age;
        Instant inverse = GammaFunctions.Standard(shape, x);
        return Instant.OfDensity(inverse.Survival.Complement, inverse.Density * x / age);
    }
}
