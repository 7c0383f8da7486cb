using System.Collections.Concurrent;
using System.Globalization;

namespace ConsecutiveReliability.Tests;

public class LifetimeBoundTests
{
    // The four values on one line of a table come from one call.
    private static readonly ConcurrentDictionary<(string, string, double), ImmutableArray<ReliabilityBound>> Lines = [];

    public static TheoryData<int> PrintedRows =>
        PaperRow.Indices(
            row => row.Paper == "eryilmaz-kan-akici-within" && row.Quantity is not ("survival" or "signature"));

    [Theory]
    [MemberData(nameof(PrintedRows))]
    public void EryilmazKanAndAkicisTablesAreReproduced(int index)
    {
        var row = PaperRow.Get(index);
        double t = double.Parse(row.Argument("t"), CultureInfo.InvariantCulture);
        var bounds = Lines.GetOrAdd(
            (row.System, row.Components, t),
            _ => SystemStructure.Parse(row.System).Bounds(LifetimeModel.Parse(row.Components), t));
        Close.To(
            WideDouble.Parse(row.Recomputed),
            bounds.Single(bound => bound.Method == row.Quantity).Reliability.WideValue,
            1e-10);
    }

    [Theory]
    [InlineData("exponential(rate=3)", 1 / 3e3)]
    [InlineData("weibull(shape=2,scale=1000)", 31.622776601683793)]
    [InlineData("gamma(shape=0.5,rate=4)", Math.PI / 16e6)]
    public void TheLimitLawIsThePoissonSumThatLongLinesTendTo(string life, double t)
    {
        // At these times (λt)^a is 1e-3, so the mean is 2.
        var bounds = SystemStructure.Parse("m-consecutive(n=2000000000,m=2,k=3)").Bounds(LifetimeModel.Parse(life), t);
        Assert.Equal([("papastavridis-limit", BoundKind.Approximation), ("exact", BoundKind.Exact)],
            bounds[^2..].Select(row => (row.Method, row.Kind)));
        Close.To(new Probability(3 * Math.Exp(-2)), bounds[^2].Reliability);
        Close.To(bounds[^1].Reliability, bounds[^2].Reliability, 1e-2);
    }

    [Theory]
    [InlineData("consecutive(n=100,k=3)", "lognormal(mu=0,sigma=1)")]
    [InlineData("consecutive(n=100,k=3,G)", "exponential(rate=1)")]
    [InlineData("consecutive(n=100,k=3,circular)", "exponential(rate=1)")]
    [InlineData("m-consecutive(n=100,m=2,k=3,l=1)", "exponential(rate=1)")]
    [InlineData("consecutive(n=3,k=2)", "exponential(rate=[1,2,3])")]
    public void TheLimitLawIsLeftOutWhereItDoesNotHold(string system, string life) => Assert.DoesNotContain(
        "papastavridis-limit",
        SystemStructure.Parse(system).Bounds(LifetimeModel.Parse(life), 0.5).Select(row => row.Method));

    [Fact]
    public void EveryRowIsCertainAtTimeZero() => Assert.All(
        SystemStructure.Parse("consecutive(n=100,k=3)").Bounds(LifetimeModel.Exponential(1), 0),
        row => Assert.Equal(new(1), row.Reliability));

    [Fact]
    public void ASystemPastTheBudgetIsBounded() => Assert.Equal(
        [BoundKind.Lower, BoundKind.Upper, BoundKind.Approximation, BoundKind.Approximation],
        SystemStructure.Parse("within(n=1000,r=30,window=100)")
            .Bounds(LifetimeModel.MultivariatePareto(2), 1.05)
            .Select(row => row.Kind));
}
