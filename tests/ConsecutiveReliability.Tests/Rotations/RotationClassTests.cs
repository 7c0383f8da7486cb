using System.Globalization;

namespace ConsecutiveReliability.Tests;

public class RotationClassTests
{
    public static TheoryData<string> Families => SystemSample.Families;

    public static TheoryData<int> NashwanRows => PaperRow.Indices(row => row.Paper == "nashwan-rotation-classes");

    [Theory]
    [MemberData(nameof(Families))]
    public void TheClassesHoldEveryStateOnceAndMarkThoseThatFail(string family)
    {
        foreach (var sample in SystemSample.Draw(family, 8, largestN: 10))
        {
            int n = sample.N;
            HashSet<string> seen = [];
            foreach (var found in sample.System.RotationClasses())
            {
                int[][] rotations =
                [
                    .. Enumerable.Range(0, found.Size)
                        .Select(t => found.Failed.Select(i => (i + t) % n).Order().ToArray()),
                ];
                Assert.All(rotations, failed => Assert.True(seen.Add(string.Join(',', failed))));
                Assert.All(rotations, failed => Assert.True(found.Failed.AsSpan().SequenceCompareTo(failed) <= 0));
                Assert.Equal(found.Failed.Zip([.. found.Failed.Skip(1), n], (from, to) => to - from), found.Gaps);
                Assert.Equal(
                    Enumerable.Range(0, found.Size)
                        .Where(t => sample.Fails([.. Enumerable.Range(0, n).Select(rotations[t].Contains)])),
                    found.FailingRotations);
            }

            Assert.Equal(1 << n, seen.Count);
        }
    }

    [Theory]
    [MemberData(nameof(NashwanRows))]
    public void NashwansCountsOfFailedStatesAreReproduced(int index)
    {
        var row = PaperRow.Get(index);
        var classes = SystemStructure.Parse(row.System)
            .RotationClasses(int.Parse(row.Argument("failed"), CultureInfo.InvariantCulture));
        Assert.Equal(
            int.Parse(row.Recomputed, CultureInfo.InvariantCulture),
            classes.Sum(found => found.FailingRotations.Length));
    }

    [Fact]
    public void NashwansClassesOfSixFailuresComeInHisOrder()
    {
        var classes = SystemStructure.Parse("m-consecutive(n=9,m=2,k=3)").RotationClasses(6).ToList();
        Assert.Equal(
            ["111114", "111123", "111132", "111213", "111222", "111312", "112113", "112122", "112212", "121212"],
            classes.Select(found => string.Concat(found.Gaps)));
        Assert.Equal([0, 1, 2, 3, 6], classes[0].FailingRotations.ToArray());
        Assert.Equal(3, classes[^1].Size);
    }

    [Fact]
    public void TheNumberOfClassesIsTheNumberOfNecklaces()
    {
        // By Burnside's lemma, (2^16 + 2^8 + 2·2^4 + 4·2^2 + 8·2)/16 and (C(60,3) + 2·C(20,1))/60.
        Assert.Equal(4116, SystemStructure.Parse("consecutive(n=16,k=2)").RotationClasses().Count());
        Assert.Equal(571, SystemStructure.Parse("consecutive(n=60,k=2)").RotationClasses(3).Count());
        Assert.Equal(571, SystemStructure.Parse("consecutive(n=60,k=2)").RotationClasses(57).Count());
    }

    [Fact]
    public void ClassesComeLazilyAndNeedNoAutomaton()
    {
        var system = SystemStructure.Parse("within(n=1000,r=30,window=100,circular)");
        Assert.Equal([0, 1, 2, 2], system.RotationClasses().Take(4).Select(found => found.Failed.Length));
        Assert.Equal(1000, system.RotationClasses(500).First().FailingRotations.Length);
    }

    [Fact]
    public void BadInputIsRefusedBeforeTheFirstClass()
    {
        var system = SystemStructure.Parse("consecutive(n=9,k=2)");
        Assert.Equal(
            "failures", Assert.Throws<ArgumentOutOfRangeException>(() => system.RotationClasses(10)).ParamName);
        Assert.Throws<LimitExceededException>(
            () => SystemStructure.Parse("consecutive(n=2147483647,k=2)").RotationClasses(1));
        Assert.Throws<OperationCanceledException>(() => system.RotationClasses(null, new(canceled: true)).Count());
    }
}
