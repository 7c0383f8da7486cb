using MathNet.Numerics;

namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>The incomplete gamma function, with wide exponents and for large parameters.</summary>
internal static class GammaFunctions
{
    private const double Negligible = 1e-17, SmallShape = 0.01, StirlingFrom = 15;

    // ζ(k)/k with alternating signs, after Euler's constant: the Taylor series of ln Γ(1 + a) over a.
    private static readonly double[] LogGammaSeries =
    [
        -0.5772156649015329, 0.8224670334241132, -0.40068563438653143, 0.27058080842778454,
        -0.20738555102867398, 0.1695571769974082, -0.1440498967688461, 0.12550966952474304,
    ];

    private static readonly double[] StirlingSeries =
        [1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360];

    /// <summary>
    /// Both tails and the hazard of the gamma law with shape <paramref name="a"/> and rate 1,
    /// at <paramref name="x"/> above 0.
    /// </summary>
    public static Instant Standard(double a, WideDouble x)
    {
        Debug.Assert(a > 0 && x.Sign > 0, "Time 0 is a limit that each law takes itself.");
        double plain = x.ToDouble();
        if (plain > 1e290)
        {
            return new(CumulativeHazard.ToSurvival(x), 1);
        }

        WideDouble term = Poisson(a, x), density = term * a / x;
        if (plain >= a + 1)
        {
            double hazard = ContinuedFraction(a, plain) / plain;
            return new(new(density / hazard), hazard);
        }

        double sum = 1;
        for (double k = 1, next = 1; next > Negligible * sum; k++)
        {
            next *= plain / (a + k);
            sum += next;
        }

        WideDouble lower = term * sum;
        return Instant.OfDensity(
            a < SmallShape ? new(UpperForSmallShape(a, x), lower) : Probability.OneMinus(lower), density);
    }

    /// <summary>The cost of <see cref="Standard"/>, in the planner's unit.</summary>
    public static double Cost(double a) => 500 + (50 * Math.Sqrt(a));

    /// <summary>
    /// x^a·e^−x / Γ(a + 1). For a large a it is the saddle-point form, whose terms do not cancel: Loader, "Fast and
    /// accurate computation of binomial probabilities".
    /// </summary>
    public static WideDouble Poisson(double a, WideDouble x)
    {
        if (a >= StirlingFrom)
        {
            return Decay(Deviance(a, x) + (Polynomial.Evaluate(1 / (a * a), StirlingSeries) / a))
                / Math.Sqrt(2 * Math.PI * a);
        }

        double factorial = double.IsInteger(a) ? SpecialFunctions.Factorial((int)a) : SpecialFunctions.Gamma(a + 1);
        return Logarithm.Pow(x, a) * Decay(x.ToDouble()) / factorial;
    }

    private static WideDouble Decay(double power) => CumulativeHazard.ToSurvival(power).WideValue;

    // a·ln(a/x) + x − a. Near x = a it is summed as a series in (a − x)/(a + x).
    private static double Deviance(double a, WideDouble x)
    {
        double plain = x.ToDouble(), v = (a - plain) / (a + plain);
        if (Math.Abs(v) > 0.3)
        {
            return (a * (a / x).Log) + (plain - a);
        }

        double sum = (a - plain) * v;
        for (double odd = 3, power = 2 * a * v * v * v; Math.Abs(power) > Negligible * sum; odd += 2, power *= v * v)
        {
            sum += power / odd;
        }

        return sum;
    }

    // Legendre's continued fraction for x^a·e^−x / Γ(a, x), by Lentz's method.
    private static double ContinuedFraction(double a, double x)
    {
        double value = x + 1 - a, upper = value, lower = 0, change = 0;
        for (double k = 1; Math.Abs(change - 1) > 3e-16; k++)
        {
            double numerator = k * (a - k), denominator = x - a + (2 * k) + 1;
            upper = denominator + (numerator / upper);
            lower = 1 / (denominator + (numerator * lower));
            change = upper * lower;
            value *= change;
        }

        return value;
    }

    // The lower tail is x^a/Γ(1 + a) · (1 + a·Σ (−x)^k/((a + k)·k!)),
    // and so near 1 that it must be taken from 1 term by term.
    private static double UpperForSmallShape(double a, WideDouble x)
    {
        double log = a * (x.Log - Polynomial.Evaluate(a, LogGammaSeries)), sum = 0;
        for (double k = 1, power = -x.ToDouble(); Math.Abs(power) > Negligible; k++)
        {
            sum += power / (a + k);
            power *= -x.ToDouble() / (k + 1);
        }

        return -Elementary.ExpMinusOne(log) - (Math.Exp(log) * a * sum);
    }
}
