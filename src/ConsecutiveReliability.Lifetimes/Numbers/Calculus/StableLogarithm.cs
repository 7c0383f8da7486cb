using MathNet.Numerics;

namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>
/// The law of ln V, where V is positive stable with E[e^−sV] = exp(−s^α). It is (δ/α)·(ln A(U) − ln E), with δ = 1 − α,
/// a U that is uniform up to π and a standard exponential E: Kanter, "Stable densities under change of scale and total
/// variation inequalities".
/// </summary>
/// <param name="alpha">α.</param>
/// <param name="delta">δ, which has digits of its own where α is near 1.</param>
internal sealed class StableLogarithm(double alpha, double delta)
{
    // From this α·ln V on the series converges within so many terms. The integrand is then too narrow for doubles.
    private const double SeriesFrom = 0.01;
    private const int Terms = 4500;

    // A density below e to minus this counts for nothing.
    private const double Deepest = 1e6;

    // ln A(0), the least that it can be.
    private readonly double least = (alpha / delta * new Probability(alpha, delta).Log) + Math.Log(delta);

    private readonly Lazy<double[]> series =
        new(() => [.. Enumerable.Range(1, Terms).Select(k => Coefficient(k, alpha, delta))]);

    /// <summary>ln V is <see cref="Center"/> plus this times the standard variable.</summary>
    public double Scale => delta / alpha;

    public double Center => Scale * least;

    /// <summary>The density of the standard variable.</summary>
    public WideDouble Density(double standard, CancellationToken cancellationToken)
    {
        double power = delta * (standard + least);
        return power >= SeriesFrom ? BySeries(power)
            : Math.Exp(-standard) > Deepest ? 0
            : ByIntegral(standard, cancellationToken);
    }

    /// <summary>Draws the standard variable.</summary>
    public double Draw(ref SeededRandom random)
    {
        double share = random.NextUniform();
        return Growth(share / (1 - share)) - Math.Log(random.NextExponential());
    }

    // sin(kπδ)·Γ(kα + 1)/k!, from Pollard, "The representation of e^(−x^λ) as a Laplace integral".
    private static double Coefficient(int k, double alpha, double delta)
    {
        double sine = delta < alpha ? double.SinPi(k * delta) : double.SinPi(k * alpha) * (k % 2 == 1 ? 1 : -1);
        return sine * Math.Exp(SpecialFunctions.GammaLn((k * alpha) + 1) - SpecialFunctions.GammaLn(k + 1));
    }

    private WideDouble BySeries(double power) =>
        WideDouble.Exp(-power) * (Polynomial.Evaluate(Math.Exp(-power), series.Value) * Scale / Math.PI);

    // The variable is the odds U/(π − U), so that both ends keep their digits.
    private WideDouble ByIntegral(double standard, CancellationToken cancellationToken)
    {
        (double peak, double end) = (OddsAt(1), OddsAt(60));
        Quadrature quadrature = Quadrature.Of(Integrand, cost: 200, floor: 0, cancellationToken);
        quadrature.Add(peak * 1e-17, end, [peak * 1e-8, peak * 1e-3, peak / 10, peak]);
        double noise = 1e-14 * (Math.Abs(standard) + Math.Exp(-standard));
        return quadrature.Refine(Quadrature.Tolerance + noise)[0].Converged("The density of the frailty");

        // Where E is so much above the least that it can be.
        double OddsAt(double excess)
        {
            double target = (1 + (excess * WideDouble.Exp(standard))).Log;
            return Crossing.Find(odds => Growth(odds) - target, 1, 1e-9);
        }

        WideDouble Integrand(double odds)
        {
            double logarithm = Growth(odds) - standard;
            return WideDouble.Exp(logarithm - Math.Exp(logarithm)) / ((1 + odds) * (1 + odds));
        }
    }

    // ln A(u) − ln A(0), where A(u) = (sin αu / sin u)^(α/δ) · sin δu / sin u.
    private double Growth(double odds)
    {
        (double share, double rest) = (odds / (1 + odds), 1 / (1 + odds));
        double sine = double.SinPi(Math.Min(share, rest));
        double deltaSine = double.SinPi(Math.Min(delta * share, alpha + (delta * rest)));
        double halfSine = double.SinPi(delta * share / 2);
        double ratio = delta < alpha
            ? Elementary.LogOnePlus((-2 * halfSine * halfSine) - (double.CosPi(share) * deltaSine / sine))
            : Math.Log(double.SinPi(alpha * share) / sine);
        return (alpha / delta * ratio) + Math.Log(deltaSine / sine) - least;
    }
}
