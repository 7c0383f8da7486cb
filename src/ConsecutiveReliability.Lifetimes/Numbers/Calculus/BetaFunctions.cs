using MathNet.Numerics;

namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>The incomplete beta function, in both tails and with wide exponents.</summary>
internal static class BetaFunctions
{
    /// <summary>Outside these shapes <see cref="Noise"/> would pass 1e-8.</summary>
    public const double LeastShape = 1e-7, LargestShape = 1e7;

    /// <summary>The cost of <see cref="Tails"/>, in the planner's unit.</summary>
    public static double Cost(double a, double b) => 1000 + (50 * Math.Sqrt(Math.Max(a, b)));

    /// <summary>
    /// The relative error of a tail. A small shape cancels in 1 − I, and a large one in the fraction.
    /// </summary>
    public static double Noise(double a, double b) => 2e-14 + (1e-15 * Math.Max(Math.Max(a, b), 1 / Math.Min(a, b)));

    /// <summary>The λ with I(x) ~ (λx)^a as x → 0.</summary>
    public static WideDouble OnsetRate(double a, double b) =>
        WideDouble.Exp(-(Math.Log(a) + SpecialFunctions.BetaLn(a, b)) / a);

    /// <summary>
    /// The chance that a Beta(a, b) variable is above an x inside (0, 1), and the density of its log-odds there,
    /// x^a·(1 − x)^b / B(a, b).
    /// </summary>
    public static (Probability Above, WideDouble PerLogOdds) Tails(double a, double b, Probability x)
    {
        Debug.Assert(x.WideValue.Sign > 0 && x.Complement.WideValue.Sign > 0, "The ends are limits.");

        // As a ratio of Poisson terms, the density has no large logarithms that cancel.
        double sum = a + b;
        WideDouble binomial = GammaFunctions.Poisson(a, sum * x.WideValue)
            * GammaFunctions.Poisson(b, sum * x.Complement.WideValue)
            / GammaFunctions.Poisson(sum, sum);
        WideDouble density = binomial * (a * b / sum);
        Probability above = x.Value < (a + 1) / (sum + 2)
            ? Probability.OneMinus(density / (a * ContinuedFraction(a, b, x.Value)))
            : new(density / (b * ContinuedFraction(b, a, x.Complement.Value)));
        return (above, density);
    }

    // 1 + d₁/(1 + d₂/(1 + …)) by Lentz's method: NIST Digital Library of Mathematical Functions, 8.17.22.
    private static double ContinuedFraction(double a, double b, double x)
    {
        (double value, double upper, double lower) = (1, 1, 0);
        for (double m = 0; ; m++)
        {
            double odd = Step(-(a + m) * (a + b + m) * x / ((a + (2 * m)) * (a + (2 * m) + 1)));
            double even = Step((m + 1) * (b - m - 1) * x / ((a + (2 * m) + 1) * (a + (2 * m) + 2)));
            value *= odd * even;
            if (Math.Abs(odd - 1) < 5e-16 && Math.Abs(even - 1) < 5e-16)
            {
                return value;
            }
        }

        double Step(double numerator)
        {
            upper = 1 + (numerator / upper);
            lower = 1 / (1 + (numerator * lower));
            return upper * lower;
        }
    }
}
