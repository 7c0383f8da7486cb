using static ConsecutiveReliability.Tests.ChartSample;

namespace ConsecutiveReliability.Tests;

/// <summary>The signals in measured data. Points come in halves of σ, so many lie on a limit or are equal.</summary>
public class SignalTests
{
    private static readonly ChartSample[] Shewhart = [Zone(1, 1, 3), Zone(2, 3, 2), Zone(4, 5, 1)];

    private static readonly Dictionary<string, ChartSample[]> Presets = new()
    {
        ["western-electric"] = [.. Shewhart, Zone(8, 8, 0)],
        ["nelson"] = [.. Shewhart, Zone(9, 9, 0), Trend(6), Alternating(14), Inside(15, 1), Outside(8, 1)],
        ["westgard"] = [Zone(1, 1, 3), Zone(2, 2, 2), Swing(2), Zone(4, 4, 1), Zone(10, 10, 0)],
    };

    [Fact]
    public void EachRuleSignalsWhereItsDefinitionDoes()
    {
        Random random = new(5);
        ChartSample[] rules =
        [
            Trend(2), Trend(3), Trend(4), Alternating(3), Alternating(5),
            .. Enumerable.Range(0, 100).Select(_ => DrawRule(random)),
        ];
        Assert.All(rules, rule => Check(
            rule.Chart, [rule], [.. Enumerable.Range(0, 200).Select(_ => random.Next(-6, 7) / 2.0)]));
    }

    [Theory]
    [InlineData("western-electric")]
    [InlineData("nelson")]
    [InlineData("westgard")]
    public void APresetHasItsRules(string name)
    {
        Random random = new(6);
        Func<int, double>[] stretches =
        [
            _ => random.Next(-7, 8) / 2.0, _ => random.Next(0, 6) / 2.0, _ => random.Next(-2, 3) / 2.0,
            i => (i - 8) / 2.0, i => i % 2 == 0 ? 2.5 : -1.5,
        ];
        double[] points =
        [
            .. Enumerable.Range(0, 60)
                .SelectMany(i => Enumerable.Range(0, random.Next(5, 20)).Select(stretches[i % 5])),
        ];
        ControlChart chart = ControlChart.Parse(name);
        Check(chart, Presets[name], points);
        Assert.Equal(Presets[name].Length, chart.Signals(points, 0, 1).DistinctBy(signal => signal.Rule).Count());
    }

    // In doubles, (10.3 − 10) / 0.1 is above 3.
    [Fact]
    public void APointOnALimitIsNotBeyondIt() => Assert.Equal(
        [new ChartSignal(2, 10.300000000000002, "zone(sigma=3)")],
        ControlChart.Zone(3).Signals([10.3, 9.7, 10.300000000000002], mean: 10, sd: 0.1).ToArray());

    private static void Check(ControlChart chart, ChartSample[] rules, double[] points) => Assert.Equal(
        from index in Enumerable.Range(0, points.Length)
        from rule in rules
        where rule.Signals(points[Math.Max(0, index - 20)..(index + 1)])
        select new ChartSignal(index, 7 + (4 * points[index]), rule.Chart.ToString()),
        chart.Signals(points.Select(point => 7 + (4 * point)), mean: 7, sd: 4));
}
