using System.Runtime.Intrinsics;
using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

[Trait("Category", "Vector")]
public class SurvivalCurveTests
{
    [Fact]
    public void TheVectorNormalKeepsBothTails()
    {
        foreach (double z in Enumerable.Range(-3640, 7281).Select(step => step / 100.0))
        {
            VectorNormal.Tails(Vector512.Create(z), out var above, out var below);
            Close.To(MathNet.Numerics.SpecialFunctions.Erfc(z / Math.Sqrt(2)) / 2, above[0], 1e-12);
            Close.To(MathNet.Numerics.SpecialFunctions.Erfc(-z / Math.Sqrt(2)) / 2, below[7], 1e-12);
        }

        VectorNormal.Tails(Vector512.Create(double.PositiveInfinity), out var none, out var all);
        Assert.Equal((0, 1), (none[0], all[0]));
    }

    [Fact]
    public void TheVectorExponentialKeepsBothTails()
    {
        var random = new Random(1);
        for (int i = 0; i < 3000; i++)
        {
            double hazard = i == 0 ? 0
                : i % 2 == 0 ? Math.Pow(10, -300 * random.NextDouble())
                : 700 * Math.Pow(random.NextDouble(), 4);
            VectorExponential.Tails(Vector512.Create(hazard), out var works, out var fails);
            Close.To(Math.Exp(-hazard), works[i % 8], 5e-16);
            Close.To(-Elementary.ExpMinusOne(-hazard), fails[i % 8], 1e-15);
            Close.To(Math.Exp(hazard), VectorExponential.Of(Vector512.Create(hazard))[i % 8], 5e-16);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(31)]
    [InlineData(32)]
    [InlineData(33)]
    [InlineData(530)]
    public void ACurveIsItsPoints(int count)
    {
        var random = new Random(count);
        double Wide(double decades) => Math.Pow(10, decades * ((2 * random.NextDouble()) - 1));
        string[] systems =
        [
            "k-out-of-n(n=12,k=5,G)",
            "within(n=12,r=3,window=5,circular)",
            "weighted(weights=[1,2,3,4,5,6,1,2,3,4,5,6],k=20)",
        ];
        foreach (string system in systems)
        {
            double unit = Wide(9);
            IContinuousDistribution Law(int i) => (i % 5) switch
            {
                0 => new Gamma(2, Wide(1) / unit),
                1 or 2 => new Exponential(Wide(1) / unit),
                _ => new Weibull(3.16 * Wide(1.5), unit * Wide(1)),
            };
            double[] times =
                [.. Enumerable.Range(0, count).Select(i => i == 1 ? 0 : i % 7 == 2 ? unit * 1e-90 : unit * Wide(2))];
            foreach (var model in new[]
            {
                LifetimeModel.Independent(Enumerable.Range(0, 12).Select(Law)),
                LifetimeModel.Iid(Law(3)),
            })
            {
                var life = Life.Of(system, model);
                var curve = life.SurvivalCurve(times);
                Assert.Equal(count, curve.Length);
                Assert.All(times.Zip(curve), point => Close.To(life.Survival(point.First), point.Second, 1e-10));
            }
        }
    }

    [Theory]
    [InlineData("k-out-of-n(n={0},k=14)", true)]
    [InlineData("k-out-of-n(n={0},k=40)", true)]
    [InlineData("k-out-of-n(n={0},k=40,G)", true)]
    [InlineData("k-out-of-n(n={0},k=70,G)", true)]
    [InlineData("k-out-of-n(n={0},k=84)", true)]
    [InlineData("nfk(n={0},f=60,k=50,both)", false)]
    [InlineData("m-consecutive(n={0},m=40,k=2,l=1)", false)]
    [InlineData("constrained(n={0},k=30,d=1)", false)]
    public void CountsSweptInGroupsAreThePlainSweep(string pattern, bool onlyCounts) =>
        Assert.All(Enumerable.Range(84, 8), n =>
        {
            var random = new Random(n);
            var life = Life.Of(
                pattern.Replace("{0}", $"{n}", StringComparison.Ordinal),
                LifetimeModel.Exponential(Enumerable.Range(0, n).Select(_ => new Rational(random.Next(1, 300), 100))));
            Assert.Equal(onlyCounts, CounterSweep.Of(life.System.Structure.Compile(default)) is not null);
            double[] times = [0, 1e-50, 1e-6, .. Enumerable.Range(1, 40).Select(i => i * i / 400.0), 50];
            Assert.All(
                times.Zip(life.SurvivalCurve(times)), point => Close.To(life.Survival(point.First), point.Second));
        });

    [Fact]
    public void ACurveEndsAtTheLargestTime()
    {
        var life =
            Life.Of("consecutive(n=2,k=2)", "independent(weibull(shape=100,scale=1e-9),pareto(scale=1,shape=2))");
        double[] times = [1e300, 1e305, double.MaxValue];
        Assert.All(
            times.Zip(life.SurvivalCurve(times)),
            point => Close.To(1, point.Second.WideValue * point.First * point.First));
    }
}
