using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Chains;
using ConsecutiveReliability.Questions.FirstOutage;
using ConsecutiveReliability.Questions.RepairEstimates;
using static ConsecutiveReliability.Tests.RepairTests;

namespace ConsecutiveReliability.Tests;

/// <summary>Estimates of the first outage under repair, against the full Markov chain.</summary>
public class RepairEstimateTests
{
    private const string Extrapolation = "extrapolation", Sampling = "plain-sampling";

    // Repair is from a hundred times faster than failure to ten times slower.
    [Fact]
    public void NoExtrapolatedErrorIsTooSmall()
    {
        int cases = 0;
        for (int seed = 0; cases < 1000; seed++)
        {
            Random random = new(seed);
            var sample = RepairedSample.Draw(random, random.Next(7, 10), Math.Pow(10, 1 - (3 * random.NextDouble())));
            double mean = sample.Exact.Mttf().Value;
            foreach (double share in (double[])[1e-5, 1e-4, 1e-3, 0.01, 0.1, 1, 10])
            {
                double t = mean * share * (0.5 + random.NextDouble());
                Probability truth = sample.Exact.Survival(t);
                Tighten(tolerance => sample.Survival(Extrapolation, t, tolerance) is { } found
                    ? (RepairedSample.Distance(truth, found.Value), found.Error, found.Value.SmallerTail)
                    : null);
            }

            Tighten(tolerance => sample.Mean(Extrapolation, tolerance) is { } found
                ? (Math.Abs(found.Value - mean), found.Error, found.Value)
                : null);

            // Each estimate is asked to beat the last. One that is exact but for rounding is not counted.
            void Tighten(Func<Tolerance, (WideDouble Distance, WideDouble Error, WideDouble Size)?> estimate)
            {
                for (double asked = 0.5; asked > 1e-3 && estimate(new(asked, 0)) is var (distance, error, size);)
                {
                    Assert.True(distance <= error && error <= asked * size, $"{sample}: {distance} past {error}");
                    asked = 0.5 * (error / size).ToDouble();
                    cases += asked > 1e-9 ? 1 : 0;
                }
            }
        }
    }

    // Four standard errors are missed about once in 16,000 cases.
    [Fact]
    public void SampledErrorsHold()
    {
        string[] others =
        [
            "k-out-of-n(n=5,k=3)", "consecutive(n=5,k=2,G)", "m-consecutive(n=5,m=2,k=1)", "nfk(n=5,f=3,k=2)",
            "constrained(n=5,k=3,d=1)", "paths(n=5,sets=[[1,2],[4,5],[1,3,5]])",
            "blocks(parallel,5*k-out-of-n(n=1,k=1))",
        ];
        List<double> scores = [];
        for (int seed = 0; scores.Count < 1000; seed++)
        {
            Random random = new(seed);
            string crews = seed % 3 == 0 ? "" : $",crews={seed % 3}";
            RepairedSample sample = seed % 2 == 0
                ? RepairedSample.Draw(random, 6, 2, crews)
                : new(others[seed % 7], "exponential(rate=[1,2,3,1.5,2.5])", $"repair(mttr=[1,0.3,2,0.5,1]{crews})");
            double mean = sample.Exact.Mttf().Value;
            if (mean > 2)
            {
                // It would take many failures to play out.
                continue;
            }

            Estimated<double> found = sample.Mean(Sampling, new(0.3, seed));
            scores.Add((found.Value - mean) / found.Error.ToDouble());
            foreach (int part in (int[])[1, 2, 3])
            {
                double t = mean * part / 2;
                Estimated<Probability> lasts = sample.Survival(Sampling, t, new(0.5, seed + (1000 * part)));
                scores.Add((lasts.Value.Value - sample.Exact.Survival(t).Value) / lasts.Error.ToDouble());
            }
        }

        Assert.InRange(scores.Count(score => Math.Abs(score) > 1), 0, 1);
        Assert.InRange(4 * scores.Average(), -0.13, 0.13);
        Assert.InRange(4 * Math.Sqrt(scores.Average(score => score * score)), 0.7, 1.1);
    }

    // With a life of exactly 1 beside one that ends at the rate 1, and repairs that take for ever, the pair lasts for
    // max(1, X), whose mean is 1 + 1/e. A Weibull law of shape 1e6 stands for the first.
    [Fact]
    public void LivesNeedNotBeExponential()
    {
        SystemLifetime pair =
            Plant("k-out-of-n(n=2,k=2)", "weibull(shape=[1e6,1],scale=1)", "repair(mttr=1e12)").FirstOutage;
        Estimated<double> mean = pair.EstimateMttf(0.02);
        Assert.InRange(1 + Math.Exp(-1) - mean.Value, -mean.Error.ToDouble(), mean.Error.ToDouble());
        Assert.Contains("tolerance", Assert.Throws<InvalidOperationException>(() => pair.Mttf()).Message);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.02)]
    [InlineData(30)]
    public void TheLeanCurveIsThatOfTheChain(double rate)
    {
        MaintainedSystem plant =
            Plant("consecutive(n=5,k=3)", $"exponential(rate={(WideDouble)rate})", "repair(mttr=[1,3,0.5,2,7])");
        Structure system = plant.System.Structure;
        SetChain chain = new(system, RepairRates.TryOf(plant.Maintenance.Closed(plant.Model)), true, default);
        (HazardCurve curve, ChainLaw law) = (new(chain, default), new(system, chain));
        for (double t = 1e-6; CumulativeHazard.Of(law.Survival(t, default)) is var hazard && hazard < 100; t *= 1.5)
        {
            Close.To(hazard, curve.At(t), 1e-11);
        }
    }

    // Outages that are this rare come at the rate 3λ³/μ² for each run of three, but for a share of about λ/μ.
    [Theory]
    [InlineData("consecutive(n=1000000000,k=3)", 1e-8, 999_999_998)]
    [InlineData("consecutive(n=1000000000,k=3,circular)", 1e-8, 1e9)]
    [InlineData("consecutive(n=500,k=3)", 1e-90, 498)]
    public void ALongLineHasTheRateOfItsWindows(string system, double rate, double windows)
    {
        SystemLifetime life = Plant(system, $"exponential(rate={(WideDouble)rate})", "repair(mttr=1)").FirstOutage;
        double mean = 1 / (3 * windows * Math.Pow(rate, 3));
        Estimated<double> found = life.EstimateMttf(1e-7);
        Assert.Equal(Extrapolation, found.Method);
        Close.To(mean, found.Value, 1e-6);
        Close.To(Math.Exp(-1), life.EstimateSurvival(mean, 1e-7).Value.WideValue, 1e-6);
        Estimated<Probability> whenNew = life.EstimateSurvival(0, 1e-7);
        Assert.Equal((new Probability(1), WideDouble.Zero), (whenNew.Value, whenNew.Error));
    }

    [Fact]
    public void RepairTimesMayLieFarApart()
    {
        RepairedSample sample = new(
            "consecutive(n=7,k=2,circular)", "exponential(rate=1e-7)", "repair(mttr=[1,1e5,1e-3,1,1e4,0.1,10])");
        Estimated<double> found = sample.Mean(Extrapolation, new(1e-6, 0));
        Assert.True(Math.Abs(found.Value - sample.Exact.Mttf().Value) <= found.Error);
    }

    [Fact]
    public void ARefusalForSizeOffersATolerance()
    {
        SystemLifetime life = Plant("consecutive(n=40,k=2)", "exponential(rate=0.02)", "repair(mttr=1)").FirstOutage;
        Assert.All<Action>(
            [() => life.Mttf(), () => life.Survival(10)],
            ask => Assert.True(Assert.Throws<LimitExceededException>(ask).Remedies.HasFlag(LimitRemedies.Tolerance)));

        // With so many crews, hardly any repair waits. But the stretches cannot know that.
        Estimated<double> alone = life.EstimateMttf(1e-6), crewed =
            Plant("consecutive(n=40,k=2)", "exponential(rate=0.02)", "repair(mttr=1,crews=20)").FirstOutage
                .EstimateMttf(0.05);
        Assert.Equal((Extrapolation, Sampling), (alone.Method, crewed.Method));
        Assert.True(Math.Abs(alone.Value - crewed.Value) <= crewed.Error);
    }

    [Fact]
    public void AToleranceOutOfReachIsRefusedWithOneThatIsNot()
    {
        SystemLifetime life = Plant("consecutive(n=900,k=2)", "exponential(rate=1e-3)", "repair(mttr=1)").FirstOutage;
        using ComputationScope small = new(memoryBudget: 1 << 22);
        double offered = Assert.Throws<LimitExceededException>(() => life.EstimateMttf(1e-12)).Allowed;
        Assert.InRange(offered, 1e-12, 1e-9);
        Assert.Equal(Extrapolation, life.EstimateMttf(offered).Method);
    }

    [Theory]
    [InlineData("")]
    [InlineData(",crews=5")]
    public void ALongRunShowsProgressAndCanBeCancelled(string crews)
    {
        using CancellationTokenSource stop = new();
        using ComputationScope scope = new(progress: new CancelOnReport(stop));
        string times = string.Join(',', Enumerable.Range(100, 300));
        SystemLifetime life =
            Plant("consecutive(n=300,k=3)", "exponential(rate=2e-4)", $"repair(mttr=[{times}]{crews})").FirstOutage;
        Assert.ThrowsAny<OperationCanceledException>(() => life.EstimateMttf(0.01, 1, stop.Token));
    }

    [Fact]
    public void TheCutsOfARelayThatHoldOthersAreLeftOut()
    {
        // The first three stations reach the fourth, but nothing gets past the first two once they have failed.
        Structure relay =
            SystemStructure.Parse("relay(at=[1,2,3,4,5],reach=[3,2,1,2,2],source-reach=2,end=6)").Structure;
        Assert.Equal(3, relay.Windows.Sets.Max(cut => cut.Size));
        Assert.Equal(2, WindowLine.Of(relay).Span);
    }

    private sealed class CancelOnReport(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value) => source.Cancel();
    }
}
