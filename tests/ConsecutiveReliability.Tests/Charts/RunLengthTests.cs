namespace ConsecutiveReliability.Tests;

public class RunLengthTests
{
    // Champ and Woodall (1987) print 91.75. Nine on one side is a run of eight equal moves of a fair coin, 2⁹ − 1.
    [Theory]
    [InlineData("zone(r=2,window=3,sigma=2)", 0, 510.688514447)]
    [InlineData("any(zone(sigma=3),zone(r=2,window=3,sigma=2))", 0, 225.438406742)]
    [InlineData("western-electric", 0, 91.7507731283)]
    [InlineData("western-electric", 1, 9.22185996352)]
    [InlineData("western-electric", -1, 9.22185996352)]
    [InlineData("zone(r=9,sigma=0)", 0, 511)]
    public void KnownAverageRunLengths(string text, double shift, double arl) =>
        Close.To(arl, ControlChart.Parse(text).RunLength(shift).Mean(), 3e-12);

    [Fact]
    public void TheLawIsThatOfEveryHistory()
    {
        Random random = new(16);
        for (int found = 0; found < 60;)
        {
            var (sample, shift, spread) = (ChartSample.Draw(random), random.Next(-4, 5) / 4.0, random.Next(3, 9) / 4.0);
            double[] lasts = [.. sample.Survival(shift, spread).Take(1500).TakeWhile(chance => chance > 1e-18)];
            if (lasts.Length == 1500)
            {
                continue;
            }

            found++;
            WaitingTime run = sample.Chart.RunLength(shift, spread);
            double mean = lasts.Sum(), square = lasts.Select((chance, n) => ((2 * n) + 1) * chance).Sum();
            Close.To(mean, run.Mean(), 1e-11);
            Close.To(square, run.Variance() + (mean * mean), 1e-11);
            Assert.InRange(
                run.Quantile(0.5).ToDouble(),
                lasts.Count(chance => chance > 0.5 + 1e-12),
                lasts.Count(chance => chance > 0.5 - 1e-12));
            Assert.All(
                lasts.Take(8).Index(), at => Close.To(at.Item, run.EndsBy(at.Index).Complement.WideValue, 1e-11));
        }
    }

    // One over the chance of the zone, from mpmath at 40 digits.
    [Theory]
    [InlineData("zone(sigma=3)", 0, "370.39834734495885")]
    [InlineData("zone(sigma=9)", 0, "4.4303131005268367e18")]
    [InlineData("zone(sigma=40)", 0, "1.3676547043950725e349")]
    [InlineData("zone(sigma=1000)", 0, "2.1827902173107148e217150")]
    [InlineData("zone(sigma=97000)", 0, "1.5800829834575199e2043138395")]
    [InlineData("inside(k=1,sigma=1e-9)", 0, "1253314137.3155003")]
    [InlineData("inside(k=1,sigma=0.001)", 30, "3.3924364837172284e198")]
    public void FarAndNarrowZonesKeepTheirDigits(string text, double shift, string arl)
    {
        WaitingTime run = ControlChart.Parse(text).RunLength(shift);
        Close.To(WideDouble.Parse(arl), run.Mean());
        Close.To(WideDouble.Parse(arl) * Math.Log(2), run.Quantile(0.5), Math.Max(1e-12, (2 / run.Mean()).ToDouble()));
    }

    // Elimination starts in plain doubles, and starts again in wide numbers once a value nears the end of their range.
    [Theory]
    [InlineData("consecutive(k=4)")]
    [InlineData("within(r=3,window=5)")]
    [InlineData("m-consecutive(m=2,k=2,G)")]
    public void AWaitKeepsItsDigitsOnEitherSideOfTheRangeOfDoubles(string rule)
    {
        foreach (int power in new[] { 1, 8, 9, 10, 12, 18, 19, 25, 37, 38, 74, 76, 150, 160, 310, 330 })
        {
            var wait = WaitingTime.Until(SystemTemplate.Parse(rule), ComponentModel.Parse($"iid(q=1e-{power})"));
            Close.To(wait.ExactMean().Value.ToWideDouble(), wait.Mean());
            Close.To(wait.ExactVariance().Value.ToWideDouble(), wait.Variance());
        }
    }

    [Theory]
    [InlineData("any(zone(sigma=?),zone(r=2,window=3,sigma=2))", 3)]
    [InlineData("any(zone(sigma=3),zone(r=4,window=5,sigma=?))", 1)]
    [InlineData("any(westgard,swing(sigma=?))", 0.75)]
    [InlineData("inside(k=5,sigma=?)", 0.01)]
    [InlineData("outside(k=3,sigma=?)", 7)]
    [InlineData("zone(r=3,sigma=?,side=lower)", 0)]
    public void SolvingFindsTheSigmaOfARunLength(string text, double sigma)
    {
        ControlChart chart = ControlChart.Parse(text);
        double arl = chart.WithSigma(sigma).RunLength(0.25, 1.5).Mean().ToDouble();
        Close.To(sigma, chart.SolveSigma(arl, 0.25, 1.5), 1e-11);
    }

    [Fact]
    public void OnePointIn500LiesBeyondTheNormalQuantile() =>
        Close.To(3.0902323061678135, ControlChart.Parse("zone(sigma=?)").SolveSigma(500));

    [Theory]
    [InlineData("any(zone(sigma=?),zone(r=9,sigma=0))", 600, "below 511 ")]
    [InlineData("zone(r=3,sigma=?)", 6, "at least 7 ")]
    [InlineData("inside(k=5,sigma=?)", 4, "above 5 ")]
    [InlineData("any(inside(k=5,sigma=?),zone(r=3,sigma=0))", 8, "below 7 ")]
    public void ARunLengthOutOfReachIsRefusedWithItsBound(string text, double arl, string words) => Assert.Contains(
        words, Assert.Throws<ArgumentOutOfRangeException>(() => ControlChart.Parse(text).SolveSigma(arl)).Message);

    [Fact]
    public void AnOrderRuleHasNoExactRunLength() => Assert.Equal(
        LimitRemedies.Tolerance, Assert.Throws<LimitExceededException>(() => ControlChart.Nelson.RunLength()).Remedies);

    [Fact]
    public void BadArgumentsAreNamed()
    {
        ControlChart chart = ControlChart.Zone(3);
        Assert.Throws<ArgumentOutOfRangeException>("shift", () => chart.RunLength(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("spread", () => chart.RunLength(spread: 0));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => chart.EstimateRunLength(0));
        Assert.Throws<ArgumentOutOfRangeException>("sigma", () => ControlChart.Zone(-1));
        Assert.Throws<ArgumentOutOfRangeException>("sigma", () => ControlChart.Swing(double.PositiveInfinity));
        Assert.Throws<ArgumentOutOfRangeException>("window", () => ControlChart.Zone(2, r: 3, window: 2));
        Assert.Throws<ArgumentOutOfRangeException>("k", () => ControlChart.Alternating(2));
        Assert.Throws<ArgumentOutOfRangeException>("sd", () => chart.Signals([1.0], 0, 0));
        Assert.Throws<ArgumentOutOfRangeException>("values", () => chart.Signals([1, double.NaN], 0, 1));
        Assert.Throws<InvalidOperationException>(() => chart.SolveSigma(100));
        Assert.Throws<InvalidOperationException>(() => ControlChart.Parse("zone(sigma=?)").RunLength());
        Assert.Throws<LimitExceededException>(() => chart.RunLength(spread: 1e-9));
    }

    [Fact]
    public void EachCSharpFormHasItsText() => Assert.Equal(
        "any(westgard,zone(sigma=3),zone(r=2,window=3,sigma=1.5,side=lower),inside(k=15,sigma=1),outside(k=8,sigma=1),"
        + "swing(sigma=2),trend(k=6),alternating(k=14))",
        ControlChart.Any(
            ControlChart.Westgard,
            ControlChart.Zone(3),
            ControlChart.Zone(1.5, r: 2, window: 3, ChartSide.Lower),
            ControlChart.Inside(15, 1),
            ControlChart.Outside(8, 1),
            ControlChart.Swing(2),
            ControlChart.Trend(6),
            ControlChart.Alternating(14)).ToString());
}
