using BenchmarkDotNet.Attributes;
using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Benchmarks;

// One risk of a line of unequal exponential components, with and without dependence.
public partial class Workloads
{
    private const int TiedLength = 10_000;
    private const double TiedTime = 0.01, ShockRate = 1e-4;

    private static readonly double[] TiedRates =
        [.. Enumerable.Range(0, TiedLength).Select(i => 1 + ((double)i / TiedLength))];

    private readonly Lazy<SystemLifetime> apart = TiedLine(own => own);
    private readonly Lazy<SystemLifetime> shocked = TiedLine(own => own.WithShocks(ShockRate, width: 3));
    private readonly Lazy<SystemLifetime> joined = TiedLine(own => own.WithClayton(1));
    private readonly Lazy<SystemLifetime> extreme = TiedLine(own => own.WithGumbel(2));
    private readonly Lazy<SystemLifetime> correlated = TiedLine(own => own.WithGaussian(0.5));

    /// <summary>Any one shock is a run of three, so the shocks stand in series with the line.</summary>
    public static double ShockedRisk() =>
        1 - ((1 - RiskOfThree(rate => rate * TiedTime)) * Math.Exp(-(TiedLength - 2) * ShockRate * TiedTime));

    /// <summary>At θ = 1 the frailty is a standard exponential. This is the trapezoid rule in its logarithm.</summary>
    public static double JoinedRisk()
    {
        const double Step = 0.125;
        return Step * Enumerable.Range(-120, 160)
            .Select(node => Math.Exp(node * Step))
            .Sum(v => v * Math.Exp(-v) * RiskOfThree(rate => v * ExpMinusOne(rate * TiedTime)));
    }

    /// <summary>At θ = 2 the frailty has Lévy's law, with the density exp(−1/4v)/√(4πv³).</summary>
    public static double ExtremeRisk()
    {
        const double Step = 0.1;
        return Step * Enumerable.Range(-60, 660)
            .Select(node => Math.Exp(node * Step))
            .Sum(v => Math.Exp(-0.25 / v) / Math.Sqrt(4 * Math.PI * v)
                * RiskOfThree(rate => v * Math.Pow(rate * TiedTime, 2)));
    }

    /// <summary>At ρ = 1/2 each life is the sum of a shared normal and its own, over √2.</summary>
    public static double CorrelatedRisk()
    {
        const double Step = 0.04;
        return Step * Enumerable.Range(-200, 400)
            .Select(node => node * Step)
            .Sum(shared => Normal.PDF(0, 1, shared) * RiskOfThree(rate => -Math.Log(
                Normal.CDF(0, 1, shared + (Math.Sqrt(2) * Normal.InvCDF(0, 1, Math.Exp(-rate * TiedTime)))))));
    }

    [Benchmark]
    public double WithoutDependence() => apart.Value.Survival(TiedTime).Complement.Value;

    [Benchmark]
    public double UnderShocks() => shocked.Value.Survival(TiedTime).Complement.Value;

    [Benchmark]
    public double UnderClayton() => joined.Value.Survival(TiedTime).Complement.Value;

    [Benchmark]
    public double UnderGumbel() => extreme.Value.Survival(TiedTime).Complement.Value;

    [Benchmark]
    public double UnderGaussian() => correlated.Value.Survival(TiedTime).Complement.Value;

    private static Lazy<SystemLifetime> TiedLine(Func<LifetimeModel, LifetimeModel> tie) => new(
        () => SystemStructure.Parse($"consecutive(n={TiedLength},k=3)")
            .Lifetime(tie(LifetimeModel.Exponential(TiedRates))));

    // Through tanh, which keeps the digits of a small power.
    private static double ExpMinusOne(double x) => 2 * Math.Tanh(x / 2) / (1 - Math.Tanh(x / 2));

    private static double RiskOfThree(Func<double, double> cumulativeHazard)
    {
        (double none, double one, double two, double risk) = (1, 0, 0, 0);
        foreach (double rate in TiedRates)
        {
            double q = -ExpMinusOne(-cumulativeHazard(rate));
            (none, one, two, risk) = ((none + one + two) * (1 - q), none * q, one * q, risk + (two * q));
        }

        return risk;
    }
}
