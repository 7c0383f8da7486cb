using System.Globalization;
using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

/// <summary>Every Math.NET law on [0, ∞), against the values that data/mathnet-laws.py gets from mpmath.</summary>
public class MathNetLawTests
{
    private static readonly ILookup<string, string[]> Rows = File
        .ReadLines(Path.Combine(AppContext.BaseDirectory, "data", "mathnet-laws.csv"))
        .Skip(1)
        .Select(line => line.Split(','))
        .ToLookup(cells => cells[0]);

    // Math.NET's formulas for these are NaN or infinite in the bulk, or too rough to tell how the tail goes on.
    private static readonly string[] Untrustworthy =
    [
        "FisherSnedecor 1000 1000", "InverseGamma 80 1e4", "InverseGamma 2.0000001 1", "InverseGaussian 1000 4e5",
        "InverseGaussian 1e-9 1", "Pareto 1e9 500", "Stable 0.5 1 1e-6 3", "Weibull 40 1e8", "Weibull 1000 1e-8",
    ];

    public static TheoryData<string> Laws => [.. Rows.Select(law => law.Key)];

    // Math.NET's density of this one has so few digits that its integrals take most of a minute to give up.
    public static TheoryData<string> LawsToHide => [.. Rows.Select(law => law.Key).Except(["Burr 1 2 1e9"])];

    [Fact]
    public void TheTableHasEveryLawThatCanBeALife()
    {
        string[] onTheWholeLine =
            ["Cauchy", "Laplace", "Logistic", "Normal", "SkewedGeneralizedError", "SkewedGeneralizedT", "StudentT"];
        var all = typeof(Weibull).Assembly.GetExportedTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IContinuousDistribution)))
            .Select(type => type.Name);
        Assert.Equal(all.Except(onTheWholeLine).Order(), Rows.Select(law => law.Key.Split(' ')[0]).Distinct().Order());
    }

    [Theory]
    [MemberData(nameof(Laws))]
    public void BothTailsTheHazardAndTheQuantilesHold(string law)
    {
        var life = Life.Single(Build(law));
        Assert.True(Points(law).Count() >= 2);
        foreach (var (t, survival, hazard) in Points(law))
        {
            Close.To(survival, life.Survival(t), 1e-10);
            Close.To(hazard, life.Hazard(t), 1e-10);
            Close.To(t, life.Quantile(survival.Complement), 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Laws))]
    public void TheMeanAndTheVarianceHold(string law)
    {
        var life = Life.Single(Build(law));
        var (mean, variance) = Moments(law);
        Life.IsHonest(mean, life.Mttf());
        Life.IsHonest(variance, life.Variance(), 1e-9);
        Life.IsHonest(mean, Life.Of("consecutive(n=1,k=1)", LifetimeModel.Independent([Build(law)])).Mttf());
    }

    [Theory]
    [MemberData(nameof(LawsToHide))]
    public void AsACallersOwnLawItIsRightWithinItsErrorOrRefused(string law)
    {
        var (mean, variance) = Moments(law);
        SystemLifetime Hidden() => Life.Single(OwnLaw.Hiding(Build(law)));
        IsHonestOrRefused(law, mean, () => Hidden().Mttf());
        IsHonestOrRefused(law, variance, () => Hidden().Variance());
    }

    private static void IsHonestOrRefused(string law, double expected, Func<Estimate> question)
    {
        Estimate actual = default;
        if (Record.Exception(() => actual = question()) is { } refusal)
        {
            Assert.True(refusal is InvalidOperationException or LimitExceededException, refusal.ToString());
            Assert.Contains(law, Untrustworthy);
            return;
        }

        Life.IsHonest(expected, actual, 1e-3);
    }

    private static (double Mean, double Variance) Moments(string law) =>
        (Number(Rows[law].First()[1]), Number(Rows[law].First()[2]));

    private static IEnumerable<(double T, Probability Survival, WideDouble Hazard)> Points(string law) =>
        Rows[law].Skip(1).Select(cells => (
            Number(cells[3]),
            new Probability(WideDouble.Parse(cells[5]), WideDouble.Parse(cells[4])),
            WideDouble.Parse(cells[6])));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IContinuousDistribution Build(string law)
    {
        double[] p = [.. law.Split(' ').Skip(1).Select(Number)];
        return law.Split(' ')[0] switch
        {
            "Beta" => new Beta(p[0], p[1]),
            "BetaScaled" => new BetaScaled(p[0], p[1], p[2], p[3]),
            "Burr" => new Burr(p[0], p[1], p[2]),
            "Chi" => new Chi(p[0]),
            "ChiSquared" => new ChiSquared(p[0]),
            "ContinuousUniform" => new ContinuousUniform(p[0], p[1]),
            "Erlang" => new Erlang((int)p[0], p[1]),
            "Exponential" => new Exponential(p[0]),
            "FisherSnedecor" => new FisherSnedecor(p[0], p[1]),
            "Gamma" => new Gamma(p[0], p[1]),
            "InverseGamma" => new InverseGamma(p[0], p[1]),
            "InverseGaussian" => new InverseGaussian(p[0], p[1]),
            "LogNormal" => new LogNormal(p[0], p[1]),
            "Pareto" => new Pareto(p[0], p[1]),
            "Rayleigh" => new Rayleigh(p[0]),
            "Stable" => new Stable(p[0], p[1], p[2], p[3]),
            "Triangular" => new Triangular(p[0], p[1], p[2]),
            "TruncatedPareto" => new TruncatedPareto(p[0], p[1], p[2]),
            "Weibull" => new Weibull(p[0], p[1]),
            _ => throw new ArgumentException($"No law is called {law}.", nameof(law)),
        };
    }
}
