using ConsecutiveReliability.Questions.Charts;
using ConsecutiveReliability.Rules.Charts;
using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

/// <summary>Sampled run lengths, and their errors, against exact ones.</summary>
public class SampledRunLengthTests
{
    // The mean is the sum of the chances of no signal. Three points in a row never rise or fall in the 2·Eₙ zigzag
    // orders, whose series is sec + tan (André). They never turn in 2 orders of n!.
    public static TheoryData<string, double> ClosedForms => new()
    {
        { "trend(k=2)", 2 },
        { "trend(k=3)", (2 * ((1 / Math.Cos(1)) + Math.Tan(1))) - 2 },
        { "alternating(k=3)", (2 * Math.E) - 2 },
    };

    [Theory]
    [MemberData(nameof(ClosedForms))]
    public void ShortOrderRulesHaveTheirClosedForms(string text, double arl)
    {
        Estimated<WideDouble> mean = ControlChart.Parse(text).EstimateRunLength(0.005, shift: 1, spread: 3).Mean;
        Assert.Equal("plain-sampling", mean.Method);
        Assert.InRange(mean.Error.ToDouble(), Math.Abs(mean.Value.ToDouble() - arl), 0.005 * mean.Value.ToDouble());
    }

    [Fact]
    public void ErrorsOfZoneRulesHoldOverManyCases()
    {
        Random random = new(17);
        var sampling = RunLengthQuestion.Planner.Routes.Single(route => route.Name == "plain-sampling");
        List<double> distances = [];
        while (distances.Count < 600)
        {
            var (sample, shift, spread) = (ChartSample.Draw(random), random.Next(-8, 9) / 4m, random.Next(2, 9) / 4m);
            WaitingTime exact = sample.Chart.RunLength((double)shift, (double)spread);
            if (exact.Mean() < 20 && exact.Variance() > 0)
            {
                ChartWaits chart = new(new RuleSet(ChartCatalogue.Parse(sample.Text)));
                RunLengthInput input = new(chart, new(shift, spread), new(0.2, distances.Count));
                FoundLength found = RunLengthQuestion.Planner.Force(sampling, chart.System, input, default).Answer;
                distances.Add(((found.Mean.Value - exact.Mean()) / found.Mean.Error).ToDouble());
                (Probability early, WideDouble error) = found.EndsBy(3, default);
                Assert.InRange(Math.Abs(early.Value - exact.EndsBy(3).Value), 0, error.ToDouble());
            }
        }

        AssertHonest(distances);
    }

    // Points that all lie within one pair of limits still come in every order with equal chance.
    [Fact]
    public void ErrorsOfOrderRulesHoldOverManyCases()
    {
        Random random = new(18);
        List<double> distances = [];
        while (distances.Count < 400)
        {
            (bool alternates, int k) = (random.Next(2) == 0, random.Next(3, 7));
            (int sigma, double shift) = (random.Next(1, 3), random.Next(-4, 5) / 4.0);
            double within = Normal.CDF(shift, 1, sigma) - Normal.CDF(shift, 1, -sigma);
            double[] lasts =
                [.. Unbroken(k, alternates).Select((share, n) => share * Math.Pow(within, n)).TakeWhile(p => p > 1e-7)];
            EstimatedRunLength run = ControlChart
                .Any(ControlChart.Zone(sigma), alternates ? ControlChart.Alternating(k) : ControlChart.Trend(k))
                .EstimateRunLength(0.2, shift, seed: distances.Count);
            distances.Add(((run.Mean.Value - lasts.Sum()) / run.Mean.Error).ToDouble());
            int median = (int)run.Median().ToDouble();
            Assert.True(lasts[median] < 0.57 && lasts[median - 1] > 0.43);
            double square = lasts.Select((chance, n) => ((2 * n) + 1) * chance).Sum();
            Close.To(Math.Sqrt(square - Math.Pow(lasts.Sum(), 2)), run.StandardDeviation, 0.2);
        }

        AssertHonest(distances);
    }

    [Fact]
    public void NelsonsOwnRulesHaveTheirExactRunLengths() => Assert.All([(6, false), (14, true)], rule =>
    {
        (int k, bool alternates) = rule;

        // The chances soon fall by one ratio, which gives the rest of their sum.
        double[] lasts = [.. Unbroken(k, alternates).Take(120)];
        double arl = lasts[..^1].Sum() + (lasts[^1] / (1 - (lasts[^1] / lasts[^2])));
        var mean = (alternates ? ControlChart.Alternating(k) : ControlChart.Trend(k)).EstimateRunLength(0.06).Mean;
        Assert.InRange(Math.Abs(mean.Value.ToDouble() - arl), 0, mean.Error.ToDouble());
    });

    [Fact]
    public void ASolvedSigmaGivesTheRunLengthWithinItsErrors()
    {
        EstimatedRunLength run = ControlChart.Parse("any(zone(sigma=?),trend(k=4))").EstimateSigma(8, 0.02);
        double within = 1 - (2 * Normal.CDF(0, 1, -run.Sigma.Value));
        double arl = Unbroken(4, alternates: false).Take(200).Select((share, n) => share * Math.Pow(within, n)).Sum();
        Assert.All(
            [arl, 8],
            value => Assert.InRange(Math.Abs(run.Mean.Value.ToDouble() - value), 0, run.Mean.Error.ToDouble()));
    }

    [Fact]
    public void ASeedRepeatsItsResult()
    {
        static Estimated<WideDouble> Mean(long seed) => ControlChart.Nelson.EstimateRunLength(0.1, 1, seed: seed).Mean;
        Assert.Equal(Mean(2), Mean(2));
        Assert.NotEqual(Mean(2), Mean(3));
    }

    [Fact]
    public void ZoneRulesAreAnsweredExactlyUnlessTheirChainIsTooLarge()
    {
        Estimated<WideDouble> mean = ControlChart.WesternElectric.EstimateRunLength(0.1).Mean;
        Assert.Equal(("zone-chain", ControlChart.WesternElectric.RunLength().Mean()), (mean.Method, mean.Value));
        Assert.Equal("plain-sampling", ControlChart.Zone(0.5, r: 15, window: 40).EstimateRunLength(0.1).Mean.Method);
    }

    // Each distance is in units of its error, which is four standard errors, and more while the samples are few.
    private static void AssertHonest(List<double> distances)
    {
        Assert.InRange(distances.Max(Math.Abs), 0, 1);
        Assert.InRange(4 * Math.Sqrt(distances.Average(distance => distance * distance)), 0.5, 1.1);
        Assert.InRange(4 * distances.Average() * Math.Sqrt(distances.Count), -4, 4);
    }

    // For n = 0, 1, 2, …, the share of the orders of n points that never meet the rule. An order is followed by the
    // rank of its last point, and by how many of its last moves count, signed by the last.
    private static IEnumerable<double> Unbroken(int k, bool alternates)
    {
        yield return 1;
        for (Dictionary<int, double[]> orders = new() { [0] = [1] }; ;)
        {
            yield return orders.Values.Sum(ranks => ranks.Sum());
            Dictionary<int, double[]> next = [];
            foreach (var (moves, ranks) in orders)
            {
                foreach (int move in new[] { 1, -1 })
                {
                    int count = (alternates ? -moves : moves) * move > 0 ? Math.Abs(moves) + 1 : 1, n = ranks.Length;
                    if (count == k - 1)
                    {
                        continue;
                    }

                    (double[] moved, double passed) = (next.GetValueOrDefault(move * count) ?? new double[n + 1], 0);
                    next[move * count] = moved;
                    for (int step = 0; step < n; step++)
                    {
                        passed += ranks[move > 0 ? step : n - 1 - step];
                        moved[move > 0 ? step + 1 : n - 1 - step] += passed / (n + 1);
                    }
                }
            }

            orders = next;
        }
    }
}
