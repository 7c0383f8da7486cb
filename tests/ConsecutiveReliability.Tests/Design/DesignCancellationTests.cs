using static ConsecutiveReliability.SystemStructure;

namespace ConsecutiveReliability.Tests;

public class DesignCancellationTests
{
    private static readonly ComponentModel Iid = ComponentModel.Iid(0.9);

    private static readonly Dictionary<string, Action<CancellationToken>> LongQuestions = new()
    {
        ["solve"] = token =>
            SystemTemplate.Parse("within(n=?,r=2,window=2,circular,G)")
                .Solve(ComponentModel.Iid(1e-9), 0.5m, int.MaxValue, token),
        ["arrange"] = token =>
            Parse("consecutive(n=3000,k=9)")
                .Arrange(ComponentModel.Independent(Enumerable.Range(1, 3000).Select(i => 1.0 / i)), 0, token),
        ["run counts"] = token => Parse("consecutive(n=100000,k=2)").RunCountDistribution(Iid, token),
        ["longest run"] = token => Parse("consecutive(n=100000,k=2)").LongestRunDistribution(Iid, token),
        ["wait"] = token =>
            WaitingTime.Until(SystemRule.AtLeast(1000), ComponentModel.Iid(1 - 1e-12)).Quantile(0.5, token),
        ["survival signature"] = token =>
            Parse("consecutive(n=1000,k=2)").SurvivalSignature(Enumerable.Range(0, 1000).Select(i => i % 2), token),
        ["counted sets"] = token => Parse("consecutive(n=3000000,k=3)").MinimalPathSets(token),
        ["listed sets"] = token => _ = Parse("consecutive(n=200,k=3)").MinimalPathSets(token).Last(),
    };

    public static TheoryData<string> Names => [.. LongQuestions.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void ALongQuestionStopsWhenCancelled(string name)
    {
        using var source = new CancellationTokenSource();
        var canceller = new Thread(() =>
        {
            Thread.Sleep(30);
            source.Cancel();
        });
        canceller.Start();
        Assert.ThrowsAny<OperationCanceledException>(() => LongQuestions[name](source.Token));
        canceller.Join();
    }
}
