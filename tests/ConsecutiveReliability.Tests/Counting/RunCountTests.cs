using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace ConsecutiveReliability.Tests;

/// <summary>
/// Enumeration, the printed formulas and every route of the library agree on m-consecutive-k,l systems.
/// </summary>
public class RunCountTests
{
    public static TheoryData<int, bool> SmallSizes
    {
        get
        {
            TheoryData<int, bool> sizes = [];
            for (int n = 1; n <= 12; n++)
            {
                sizes.Add(n, false);
                sizes.Add(n, true);
            }

            return sizes;
        }
    }

    [Theory]
    [MemberData(nameof(SmallSizes))]
    public void EverySmallSystemHasTheEnumeratedCounts(int n, bool ring)
    {
        bool[][] states = [.. Plain.States(n)];
        foreach (var (k, l) in from k in Enumerable.Range(1, n + 1) from l in Enumerable.Range(0, k) select (k, l))
        {
            var tally =
                states.CountBy(x => (Runs: Plain.Runs(x, ring, k, l), Working: n - Plain.Total(x))).ToDictionary();
            var expected = new BigInteger[n + 1];
            for (int runs = 0; runs <= n; runs++)
            {
                BigInteger[] Each(Func<int, BigInteger> count) => [.. Enumerable.Range(0, n + 1).Select(count)];
                var exactly = Each(i => tally.GetValueOrDefault((runs, i)));
                AssertSame(exactly, Each(i => Printed.StatesWithRuns(n, runs, k, l, ring, i)));
                AssertSame(exactly, Each(i => ring
                    ? RunCombinatorics.CircularStatesWithRuns(n, runs, k, l, i)
                    : RunCombinatorics.LinearStatesWithRuns(n, runs, k, l, i)));
                expected = Each(i => expected[i] + exactly[i]);
                AssertEveryRouteGives(expected, n, runs + 1, k, l, ring);
            }
        }
    }

    [Property(MaxTest = 60, Replay = "2026,1225")]
    public Property LargerSystemsHaveThePrintedCounts() => Prop.ForAll(
        (from n in Gen.Choose(13, 110)
         from m in Gen.Choose(1, 6)
         from k in Gen.Choose(1, 9)
         from l in Gen.Choose(0, k - 1)
         from ring in Gen.Elements(false, true)
         select (n, m, k, l, ring)).ToArbitrary(),
        s => AssertEveryRouteGives(Printed.PathCounts(s.n, s.m, s.k, s.l, s.ring), s.n, s.m, s.k, s.l, s.ring));

    // A vector holds 384 bits, so these sizes put the counts on either side of one and of two.
    [Fact]
    [Trait("Category", "Vector")]
    public void TheClosedRoutesMatchTheSweepAroundTheVectorWidth()
    {
        var random = new Random(3);
        foreach (int n in new[]
        {
            45, 47, 48, 49, 95, 96, 97, 320, 335, 352, 367, 368, 369, 383, 384, 385, 400, 751, 752, 770,
        })
        {
            int k = random.Next(2, 13), l = random.Next(k), m = random.Next(1, 5);
            var system = Build(n, m, k, l, ring: k < 4);
            AssertClosedRoutesGive(Swept(system), new(n, m, k, l, k < 4, false));
        }
    }

    [Theory]
    [InlineData(3000, 2, 1000, 400, true)]
    [InlineData(900, 200, 3, 1, false)]
    [InlineData(1500, 3, 4, 2, true)]
    [InlineData(1500, 2, 60, 0, false)]
    [InlineData(800, 300, 1, 0, true)]
    public void LargeParametersMatchTheSingleCountsInFAndG(int n, int m, int k, int l, bool ring)
    {
        var system = Build(n, m, k, l, ring);
        var (counts, dual, ways) =
            (system.PathCounts(), SystemStructure.Dual(system).PathCounts(), Binomials.Row(n, default));
        foreach (int i in new[] { 0, 1, 2, n / 5, n / 3, n / 2, 2 * n / 3, n - 1, n })
        {
            Assert.Equal(Single(n, m, k, l, ring, i), counts[i]);
            Assert.Equal(ways[i], counts[i] + dual[n - i]);
        }
    }

    [Fact]
    public void AllocationsAreCoefficientsOfProductsOfCells()
    {
        var random = new Random(4);
        for (int trial = 0; trial < 200; trial++)
        {
            int cells = random.Next(6);
            int capacity = random.Next(5);
            int others = random.Next(5);
            int otherCapacity = random.Next(7);
            var ways = new BigInteger[60];
            ways[0] = 1;
            for (int cell = 0; cell < cells + others; cell++)
            {
                int most = cell < cells ? capacity : otherCapacity;
                ways =
                [
                    .. ways.Select((_, balls) => Printed.Sum(Math.Max(0, balls - most), balls, before => ways[before])),
                ];
                if (cell + 1 == cells)
                {
                    Assert.Equal(ways, ways.Select((_, balls) => RunCombinatorics.Allocations(balls, cells, capacity)));
                }
            }

            Assert.Equal(
                ways,
                ways.Select((_, balls) => RunCombinatorics.Allocations(balls, cells, capacity, others, otherCapacity)));
        }
    }

    [Fact]
    public void ArgumentsNearTheLargestIntegerDoNotOverflow()
    {
        const int Most = int.MaxValue;
        Assert.Equal(Most + BigInteger.One, RunCombinatorics.Allocations(Most, 2, Most));
        Assert.Equal(2 * (BigInteger)Most, RunCombinatorics.Allocations(1, Most, Most, Most, Most));
        Assert.Equal(
            (Most - BigInteger.One) * (Most - 2) / 2, RunCombinatorics.LinearPathCount(Most, 1, 2, 0, Most - 2));
        Assert.Equal(Most, RunCombinatorics.CircularStatesWithRuns(Most, 1, 2, 0, Most - 2));
        Assert.Equal(1, RunCombinatorics.CircularStatesWithRuns(Most, Most, 1, 0, 0));
        Assert.Equal(1, RunCombinatorics.LinearPathCount(Most, Most, Most, 0, Most));
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        static void Refused(string name, Func<BigInteger> count) =>
            Assert.Throws<ArgumentOutOfRangeException>(name, () => count());
        Refused("l", () => RunCombinatorics.CircularPathCount(10, 2, 3, 3, 4));
        Refused("k", () => RunCombinatorics.CircularPathCount(10, 2, 0, 0, 4));
        Refused("n", () => RunCombinatorics.LinearPathCount(0, 2, 3, 1, 0));
        Refused("m", () => RunCombinatorics.LinearPathCount(10, 0, 3, 1, 4));
        Refused("working", () => RunCombinatorics.LinearPathCount(10, 2, 3, 1, 11));
        Refused("runs", () => RunCombinatorics.LinearStatesWithRuns(10, -1, 3, 1, 4));
        Refused("balls", () => RunCombinatorics.Allocations(-1, 2, 3));
        Refused("otherCapacity", () => RunCombinatorics.Allocations(1, 2, 3, 4, -5));
        Assert.Throws<LimitExceededException>(
            () => RunCombinatorics.LinearPathCount(1_000_000_000, 2, 3, 1, 500_000_000));
    }

    private static SystemStructure Build(int n, int m, int k, int l, bool ring) =>
        (ring ? SystemStructure.Circular(n) : SystemStructure.Linear(n))
            .FailsWhen(SystemRule.Consecutive(k).Times(m).Overlapping(l));

    private static BigInteger Single(int n, int m, int k, int l, bool ring, int i) =>
        ring ? RunCombinatorics.CircularPathCount(n, m, k, l, i) : RunCombinatorics.LinearPathCount(n, m, k, l, i);

    private static BigInteger[] Swept(SystemStructure system) =>
        [.. LimbSweep.WorkingStates(system.Structure.Compile(default), system.ComponentCount, default).Reverse()];

    // Over so many lists, the general comparison would take longer than the counting.
    private static void AssertSame(IEnumerable<BigInteger> expected, IEnumerable<BigInteger> actual)
    {
        if (!expected.SequenceEqual(actual))
        {
            Assert.Fail($"Expected {string.Join(' ', expected)}, but got {string.Join(' ', actual)}.");
        }
    }

    private static void AssertEveryRouteGives(BigInteger[] expected, int n, int m, int k, int l, bool ring)
    {
        var system = Build(n, m, k, l, ring);
        AssertSame(expected, system.PathCounts());
        AssertSame(
            expected.Select((_, i) => Printed.C(n, i) - expected[n - i]), SystemStructure.Dual(system).PathCounts());
        AssertSame(expected, Swept(system));
        AssertSame(expected, expected.Select((_, i) => Single(n, m, k, l, ring, i)));
        if (k > 1 && (m * (k - l)) + l < n)
        {
            AssertClosedRoutesGive(expected, new(n, m, k, l, ring, false));
        }
    }

    private static void AssertClosedRoutesGive(BigInteger[] counts, RunSystem runs)
    {
        var (cells, n) = (RunCells.Of(runs), runs.N);
        BigInteger[] expected = [.. counts.Reverse()];
        foreach (int last in new[] { n / 3, n - 1 })
        {
            AssertSame(expected[..(last + 1)], RunWalk.WorkingStates(cells, last, default));
            AssertSame(expected[..(last + 1)], RunExpansion.ByHorner(cells, last, default));
            AssertSame(expected[..(last + 1)], RunExpansion.ByRows(cells, last, default));
        }
    }
}
