using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace ConsecutiveReliability;

/// <summary>
/// Reads a Math.NET distribution. Math.NET has no survival function and its CDFs lose their tails, so for the common laws only the
/// parameters are taken.
/// </summary>
internal static class MathNetLaws
{
    /// <param name="distribution">The distribution.</param>
    /// <param name="name">The argument that errors name.</param>
    public static Law From(IContinuousDistribution distribution, string name)
    {
        ArgumentNullException.ThrowIfNull(distribution, name);
        return distribution switch
        {
            SystemDistribution system => system.Law,
            { Minimum: not >= 0 } => throw Refused(Invariant($"starts at {distribution.Minimum}")),
            Exponential law => new ExponentialLaw(Positive(law.Rate, "rate")),
            Weibull law => new WeibullLaw(Positive(law.Shape, "shape"), Positive(law.Scale, "scale")),
            Rayleigh law => new WeibullLaw(2.0, Positive(law.Scale * Constants.Sqrt2, "scale")),
            Gamma law => GammaOf(law.Shape, law.Rate),
            Erlang law => GammaOf(law.Shape, law.Rate),
            ChiSquared law => GammaOf(law.DegreesOfFreedom / 2, 0.5),
            LogNormal law => new LogNormalLaw(Checked(law.Mu, "mu", LogNormalLaw.IsMu, LogNormalLaw.MuRange), Positive(law.Sigma, "sigma")),
            Pareto law => new ParetoLaw(Positive(law.Scale, "scale"), Positive(law.Shape, "shape")),
            ContinuousUniform law when law.LowerBound < law.UpperBound =>
                new UniformLaw(law.LowerBound, Positive(law.UpperBound, "upper bound")),
            _ when distribution.Minimum >= distribution.Maximum => throw Refused(Invariant($"has all its mass at {distribution.Minimum}")),
            _ when distribution.Minimum == 0 && distribution.CumulativeDistribution(0) > 0 => throw Refused("has mass at or below 0"),
            _ => new ForeignLaw(distribution),
        };

        GammaLaw GammaOf(double shape, double rate) =>
            new(Checked(shape, "shape", GammaLaw.IsShape, GammaLaw.ShapeRange), Positive(rate, "rate"));

        double Positive(double value, string parameter) => Checked(value, parameter, LawParameter.IsPositive, LawParameter.PositiveRange);

        double Checked(double value, string parameter, Func<double, bool> isAllowed, string allowed) => isAllowed(value)
            ? value
            : throw new ArgumentOutOfRangeException(name.Split('[')[0], Require.Sentence($"The {parameter} of {name}", value, allowed));

        ArgumentException Refused(string fault) =>
            new($"{name} is {distribution}, which {fault}, but must be a continuous distribution on [0, ∞).", name.Split('[')[0]);
    }
}
