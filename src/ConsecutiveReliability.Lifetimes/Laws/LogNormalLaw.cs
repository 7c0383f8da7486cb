using MathNet.Numerics;

namespace ConsecutiveReliability;

/// <summary>ln T is normal with mean μ and standard deviation σ.</summary>
internal sealed class LogNormalLaw(LawParameter mu, LawParameter sigma) : Law
{
    public const string MuRange = "a number from -690 to 690";

    // Erfc underflows a little past this many standard deviations.
    private const double FarOut = 30;

    public override double TypicalTime => Math.Exp(mu.Value);

    public override Call Text => Call.Of("lognormal", ("mu", mu.Text), ("sigma", sigma.Text));

    /// <summary>The rounding of μ is an absolute error in ln T.</summary>
    public override double Noise => base.Noise + (2e-16 * Math.Abs(mu.Value));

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
