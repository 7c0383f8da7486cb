using ConsecutiveReliability.Questions.Types;

namespace ConsecutiveReliability.Tests;

/// <summary>The survival signature in floating point, against the fractions.</summary>
public class RoundedTableTests
{
    [Fact]
    public void EveryRouteRoundsTheFractions()
    {
        var routes = new ForcedRoutes<TypedComponents, Func<int, WideDouble>>(RoundedTable.Planner);
        foreach (string text in new[]
        {
            "consecutive(n=80,k=3)",
            "nfk(n=30,f=9,k=2,circular,G)",
            SystemSample.FarPairs.Text,
        })
        {
            var system = SystemStructure.Parse(text);
            int[] types = [.. Enumerable.Range(0, system.ComponentCount).Select(i => i % 3 % 2)];
            var exact = system.SurvivalSignature(types);
            routes.Check(
                system.Structure,
                new(new(exact.TypeSizes, default), types),
                found => Assert.All(exact.Entries, (entry, i) => Close.To(entry.Probability.ToWideDouble(), found(i))));
        }

        routes.AssertAllAnswered();
    }

    [Theory]
    [InlineData(1023)]
    [InlineData(1500)]
    public void CountsNearAndPastTheRangeOfADoubleKeepTheirDigits(int n)
    {
        var system = SystemStructure.Parse($"consecutive(n={n},k=12)");
        int[] types = [.. Enumerable.Range(0, n).Select(i => i < n - 1 ? 0 : 1)];

        // With the last component working, the rest is a line of its own.
        var counts = SystemStructure.Parse($"consecutive(n={n - 1},k=12)").PathCounts();
        var ways = Binomials.Row(n - 1, default);
        Assert.All(
            system.RoundedSurvivalSignature(types).Where(entry => entry.Working[1] == 1),
            (entry, working) => Close.To(Rounding.Ratio(counts[working], ways[working]), entry.Probability));
    }
}
