using BenchmarkDotNet.Attributes;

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

    [Benchmark]
    public double WithoutDependence() => apart.Value.Survival(TiedTime).Complement.Value;

    [Benchmark]
    public double UnderShocks() => shocked.Value.Survival(TiedTime).Complement.Value;

    [Benchmark]
    public double UnderCopula() => joined.Value.Survival(TiedTime).Complement.Value;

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
