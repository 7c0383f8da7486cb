using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using MathNet.Numerics;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>ln T is normal with mean μ and standard deviation σ.</summary>
internal sealed class LogNormalLaw(LawParameter mu, LawParameter sigma) : Law
{
    public const string MuRange = "a number from -690 to 690";

    // Erfc underflows a little past this many standard deviations.
    private const double FarOut = 30;

    public override Call? Text => Call.Of("lognormal", ("mu", mu.Text), ("sigma", sigma.Text));

    public override double TypicalTime => Math.Exp(mu.Value);

    public override Onset? Onset => null;

    public override TailDecay Tail => TailDecay.Light;

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [];

    public override double Cost => FormulaCost;

    /// <summary>The rounding of μ is an absolute error in ln T.</summary>
    public override double Noise => FormulaNoise + (2e-16 * Math.Abs(mu.Value));

    public override double FailureNoise => 0;

    public static bool IsMu(double value) => Math.Abs(value) <= 690;

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t == 0)
        {
            return Instant.Unworn;
        }

        double z = Logarithm.Minus(t, mu.Value) / sigma.Value;
        WideDouble perTime = 1 / ((WideDouble)sigma.Value * t);
        WideDouble bell = NormalFunctions.Density(z);
        if (Math.Abs(z) < FarOut)
        {
            double tail = SpecialFunctions.Erfc(Math.Abs(z) / Constants.Sqrt2) / 2;
            return Instant.OfDensity(z > 0 ? new(tail) : Probability.OneMinus(tail), bell * perTime);
        }

        WideDouble mills = NormalFunctions.Mills(Math.Abs(z));
        return z > 0
            ? new(new(bell * mills), perTime / mills)
            : new(Probability.OneMinus(bell * mills), bell * perTime);
    }
}
