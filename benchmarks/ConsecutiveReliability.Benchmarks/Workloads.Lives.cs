using BenchmarkDotNet.Attributes;
using static ConsecutiveReliability.SystemRule;

namespace ConsecutiveReliability.Benchmarks;

// The mean lives of large systems, and the long tables and waits that take many sweeps.
public partial class Workloads
{
    private const int TypedLength = 1000, FewFailures = 5, HugeLength = 100_000_000;

    private static LifetimeModel Wearing => LifetimeModel.Parse("weibull(shape=2,scale=1000)");

    private static SystemStructure TenYears => SystemStructure.Linear(3650).FailsWhen(AtLeast(5).Within(30));

    private static SystemStructure ManyRuns => SystemStructure.Linear(10_000).FailsWhen(Consecutive(5).Times(200));

    private static SystemStructure OneYear => SystemStructure.Linear(365).FailsWhen(AtLeast(4).Within(30));

    public static double TenYearsMean() => MeanByTrapezoids(TenYears, step: 8);

    public static double ManyRunsMean() => MeanByTrapezoids(ManyRuns, step: 8);

    /// <summary>The integral of the Birnbaum importance over p, by trapezoids in ln h, where p = exp(−h).</summary>
    public static double MiddleShare()
    {
        const double Step = 0.09;
        (SystemStructure system, double sum) = (OneYear, 0);
        for (double h = 3e-5; h < 0.4; h *= Math.Exp(Step))
        {
            double p = Math.Exp(-h);
            sum += system.Importance(ComponentModel.Iid(p))[182].Birnbaum.ToDouble() * p * h * Step;
        }

        return sum;
    }

    /// <summary>No two of j failures are neighbours in C(n − j + 1, j) of the C(n, j) ways.</summary>
    public static double SomeNeighbours() => (1 - Enumerable.Range(0, FewFailures)
        .Aggregate(Rational.One, (apart, i) => apart * (HugeLength - FewFailures + 1 - i) / (HugeLength - i)))
        .ToDouble();

    /// <summary>The reliability at p = 0.9, which the table must give when it is weighed.</summary>
    public static double TypedReliability() =>
        SystemStructure.Linear(TypedLength).FailsWhen(Consecutive(3)).Reliability(ComponentModel.Iid(0.9)).Value;

    [Benchmark]
    public double S13() => TenYears.Lifetime(Wearing).Mttf().Value;

    [Benchmark]
    public double RunsMttf() => ManyRuns.Lifetime(Wearing).Mttf().Value;

    [Benchmark]
    public double WindowShares() => OneYear.Lifetime(Wearing).BarlowProschanImportance()[182].ToDouble();

    [Benchmark]
    public double FixedFailures() => SystemStructure.Linear(HugeLength).FailsWhen(Consecutive(2))
        .Reliability(ComponentModel.Failed(FewFailures)).Complement.Value;

    [Benchmark]
    public double TwoTypes()
    {
        double[] chances =
            [.. Enumerable.Range(0, 501).Select(l => MathNet.Numerics.Distributions.Binomial.PMF(0.9, 500, l))];
        return SystemStructure.Linear(TypedLength).FailsWhen(Consecutive(3))
            .RoundedSurvivalSignature(Enumerable.Range(0, TypedLength).Select(position => position % 2))
            .Sum(entry => entry.Probability.ToDouble() * chances[entry.Working[0]] * chances[entry.Working[1]]);
    }

    // The survival is a smooth, even function of t, so trapezoids converge faster than any power of the step.
    private static double MeanByTrapezoids(SystemStructure system, double step)
    {
        double sum = 0.5;
        for (double t = step, survival = 1; survival > 1e-15; t += step)
        {
            survival = system.Reliability(Wearing.At(t)).Value;
            sum += survival;
        }

        return sum * step;
    }
}
