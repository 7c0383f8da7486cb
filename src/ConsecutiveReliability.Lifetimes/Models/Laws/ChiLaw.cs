using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using MathNet.Numerics;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>T²/2 has the gamma law with the given shape, which is half the degrees of freedom, and rate 1.</summary>
internal sealed class ChiLaw(double shape) : Law
{
    public override Call? Text => null;

    public override double TypicalTime => Math.Sqrt(2 * Math.Max(1, shape));

    public override Onset? Onset =>
        new(Math.Exp(-SpecialFunctions.GammaLn(shape + 1) / (2 * shape)) / Constants.Sqrt2, 2 * shape);

    public override TailDecay Tail => TailDecay.Light;

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [];

    public override double Cost => GammaFunctions.Cost(shape);

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t == 0)
        {
            return new(new(1), Math.Pow(0, (2 * shape) - 1) * Math.Sqrt(2 / Math.PI));
        }

        Instant standard = GammaFunctions.Standard(shape, (WideDouble)t * t / 2);
        return standard with { Hazard = standard.Hazard * t };
    }
}
