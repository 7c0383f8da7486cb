using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace ConsecutiveReliability.Models.Foreign;

/// <summary>
/// Reads a Math.NET distribution. Math.NET has no survival function, and its CDFs and densities overflow and lose
/// their tails. So of its own laws only the parameters are taken.
/// </summary>
/// <param name="distribution">The distribution.</param>
/// <param name="name">The argument that errors name.</param>
internal readonly struct MathNetLaws(IContinuousDistribution distribution, string name)
{
    private const string BetaShapeRange = "a number from 1e-7 to 1e7";

    private string Argument => name.Split('[')[0];

    /// <inheritdoc cref="MathNetLaws"/>
    public static Law From(IContinuousDistribution distribution, string name)
    {
        ArgumentNullException.ThrowIfNull(distribution, name);
        return new MathNetLaws(distribution, name).Read();
    }

    private Law Read() => distribution switch
    {
        IHasLaw own => own.Law,
        Stable law => Levy(law),
        { Minimum: not >= 0 } => throw Refused(Invariant($"starts at {distribution.Minimum}")),
        Exponential law => new ExponentialLaw(Positive(law.Rate, "rate")),
        Weibull law => new WeibullLaw(Positive(law.Shape, "shape"), Positive(law.Scale, "scale")),
        Rayleigh law => new WeibullLaw(2.0, Positive(law.Scale * Constants.Sqrt2, "scale")),
        Gamma law => new GammaLaw(GammaShape(law.Shape), Positive(law.Rate, "rate")),
        Erlang law => new GammaLaw(GammaShape(law.Shape), Positive(law.Rate, "rate")),
        ChiSquared law => new GammaLaw(GammaShape(law.DegreesOfFreedom / 2), 0.5),
        LogNormal law => new LogNormalLaw(
            Checked(law.Mu, "mu", LogNormalLaw.IsMu, LogNormalLaw.MuRange), Positive(law.Sigma, "sigma")),
        Pareto law => new ParetoLaw(Positive(law.Scale, "scale"), Positive(law.Shape, "shape")),
        _ when distribution.Minimum >= distribution.Maximum =>
            throw Refused(Invariant($"has all its mass at {distribution.Minimum}")),
        ContinuousUniform law => new UniformLaw(law.LowerBound, Positive(law.UpperBound, "upper bound")),
        Triangular law => new TriangularLaw(law.LowerBound, law.Mode, Positive(law.UpperBound, "upper bound")),
        Beta law => new BetaLaw(BetaShape(law.A), BetaShape(law.B), 0, 1),
        BetaScaled law => new BetaLaw(BetaShape(law.A), BetaShape(law.B), law.Location, Positive(law.Scale, "scale")),
        Burr law => new BurrLaw(Positive(law.A, "scale"), Positive(law.C, "shape c"), Positive(law.K, "shape k")),
        Chi law => new ChiLaw(GammaShape(law.DegreesOfFreedom / 2)),
        FisherSnedecor law =>
            new FisherLaw(BetaShape(law.DegreesOfFreedom1 / 2), BetaShape(law.DegreesOfFreedom2 / 2)),
        InverseGamma law => new InverseGammaLaw(GammaShape(law.Shape), Positive(law.Scale, "scale"), start: 0),
        InverseGaussian law => new InverseGaussianLaw(Positive(law.Mu, "mu"), Positive(law.Lambda, "lambda")),
        TruncatedPareto law => new TruncatedParetoLaw(
            Positive(law.Scale, "scale"), Positive(law.Shape, "shape"), Positive(law.Truncation, "truncation")),
        _ => Foreign(),
    };

    // Math.NET gives a stable law's Minimum as 0 whenever the skewness is ±1, wherever the law lies.
    private InverseGammaLaw Levy(Stable law) => law switch
    {
        { Alpha: >= 1 } or { Beta: not 1 } or { Location: not >= 0 } => throw Refused("has mass below 0"),
        { Alpha: 0.5, Location: <= 1e300 } => new(0.5, Positive(law.Scale, "scale") / 2, law.Location),
        _ => throw new ArgumentException(
            $"{name} is {distribution}, for which Math.NET has no CDF or density. Of the stable laws on [0, ∞) it "
            + "has them only for Lévy's, whose stability is 0.5.",
            Argument),
    };

    private ForeignLaw Foreign()
    {
        try
        {
            bool startsWithMass = distribution.Minimum == 0 && distribution.CumulativeDistribution(0) > 0;
            return startsWithMass ? throw Refused("has mass at or below 0") : new(distribution);
        }
        catch (Exception error) when (error is NotSupportedException or NotImplementedException)
        {
            throw new ArgumentException($"{name} is {distribution}, which gives no CDF, but must.", Argument, error);
        }
    }

    private double GammaShape(double value) => Checked(value, "shape", GammaLaw.IsShape, GammaLaw.ShapeRange);

    private double BetaShape(double value) => Checked(
        value,
        "shape",
        shape => shape is >= BetaFunctions.LeastShape and <= BetaFunctions.LargestShape,
        BetaShapeRange);

    private double Positive(double value, string parameter) =>
        Checked(value, parameter, LawParameter.IsPositive, LawParameter.PositiveRange);

    private double Checked(double value, string parameter, Func<double, bool> isAllowed, string allowed) =>
        isAllowed(value)
            ? value
            : throw new ArgumentOutOfRangeException(
                Argument, Require.Sentence($"The {parameter} of {name}", value, allowed));

    private ArgumentException Refused(string fault) =>
        new($"{name} is {distribution}, which {fault}, but must be a continuous distribution on [0, ∞).", Argument);
}
