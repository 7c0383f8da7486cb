using static ConsecutiveReliability.Tests.Printed;

namespace ConsecutiveReliability.Tests;

/// <summary>
/// The special cases and theorems in Triantafyllou's review, "Consecutive-type reliability systems:
/// an overview and some applications".
/// </summary>
public class ReductionTests
{
    private const int N = 14;
    private const string Ones = "[1,1,1,1,1,1,1,1,1,1,1,1,1,1]";

    public static TheoryData<string, string> Reductions => new()
    {
        { "m-consecutive(n=14,m=3,k=2,l=0○)", "sparse(n=14,k=2,d=0,m=3○)" },
        { "m-consecutive(n=14,m=3,k=2,l=0○)", "combined(n=14,m=3,k=2,kc=6○)" },
        { "m-consecutive(n=14,m=2,k=3,l=0○)", "two-runs(n=14,m1=2,k1=3,m2=3,k2=3○)" },
        { "m-consecutive(n=14,m=1,k=4,l=2○)", "consecutive(n=14,k=4○)" },
        { "m-consecutive(n=14,m=5,k=1○)", "k-out-of-n(n=14,k=5)" },
        { "consecutive(n=14,k=1○)", "k-out-of-n(n=14,k=1)" },
        { "within(n=14,r=4,window=4○)", "consecutive(n=14,k=4○)" },
        { "within(n=14,r=5,window=14○)", "k-out-of-n(n=14,k=5)" },
        { "m-windows(n=14,m=1,r=3,window=5○)", "within(n=14,r=3,window=5○)" },
        { "m-windows(n=14,m=3,r=2,window=2○)", "consecutive(n=14,k=4○)" },
        { "sparse(n=14,k=3,d=0○)", "consecutive(n=14,k=3○)" },
        { "constrained(n=14,k=4,d=0)", "k-out-of-n(n=14,k=4)" },
        { "constrained-consecutive-g(n=14,k=3,d=0)", "consecutive(n=14,k=3,G)" },
        { "nfk(n=14,f=3,k=3○)", "k-out-of-n(n=14,k=3)" },
        { "nfk(n=14,f=3,k=5○)", "k-out-of-n(n=14,k=3)" },
        { "nfk(n=14,f=3,k=5,both○)", "consecutive(n=14,k=5○)" },
        { $"weighted(weights={Ones},k=6)", "k-out-of-n(n=14,k=6)" },
        { $"weighted-consecutive(weights={Ones},k=3○)", "consecutive(n=14,k=3○)" },
        { $"weighted-nfk(weights={Ones},f=6,k=3○)", "nfk(n=14,f=6,k=3○)" },
        { $"modules(sizes={Ones},f=6,k=3○)", "nfk(n=14,f=6,k=3○)" },
        { "modules(sizes=[14],f=6,k=1○)", "k-out-of-n(n=14,k=6)" },
    };

    // Sharing all but one component, every k failures in a row are a run of their own.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void FullOverlapCountsEveryWindowOfFailures(bool ring)
    {
        var sample = new SystemSample($"m-consecutive(n={N},m=4,k=3,l=2{(ring ? ",circular" : "")})", N,
            x => Plain.HeavyWindows(x, ring, 3, 3).Count(heavy => heavy) >= 4);
        Assert.Equal(sample.PathCounts(), sample.System.PathCounts());
    }

    [Theory]
    [MemberData(nameof(Reductions))]
    public void ASpecialCaseIsTheSimplerSystem(string special, string simpler)
    {
        var unequal = ComponentModel.Independent(Enumerable.Range(0, N).Select(i => new Rational(i + 1, (2 * i) + 5)));
        foreach (string layout in new[] { "", ",circular" })
        {
            SystemStructure Read(string text) =>
                SystemStructure.Parse(text.Replace("○", layout, StringComparison.Ordinal));
            Assert.Equal<BigInteger>([.. Read(simpler).PathCounts()], [.. Read(special).PathCounts()]);
            Assert.Equal(Read(simpler).ExactReliability(unequal), Read(special).ExactReliability(unequal));
        }
    }

    [Theory]
    [InlineData(9, 9)]
    [InlineData(20, 3)]
    [InlineData(101, 7)]
    public void Theorem13CountsTwoWithinAWindow(int n, int k)
    {
        AssertByFailures($"within(n={n},r=2,window={k})", j => j == 0 ? 1 : C(n - ((j - 1) * (k - 1)), j));
        AssertByFailures(
            $"within(n={n},r=2,window={k},circular)",
            j => j > n / k ? 0 : n * C(n - (j * (k - 1)), j) / (n - (j * (k - 1))));
    }

    [Theory]
    [InlineData(12, 5, 3, "")]
    [InlineData(40, 11, 2, ",circular")]
    [InlineData(60, 30, 4, "")]
    public void Theorem25MovesTheSignatureOntoTheCountOfFailures(int n, int a, int k, string layout)
    {
        static Rational[] Signature(string text) => [.. SystemStructure.Parse(text).Signature().Samaniego];
        static Rational Total(Rational[] entries) => entries.Aggregate(Rational.Zero, (sum, entry) => sum + entry);
        var s = Signature($"consecutive(n={n},k={k}{layout})");
        Assert.Equal([.. s[..a], Total(s[a..]), .. new Rational[n - a]], Signature($"nfk(n={n},f={a},k={k}{layout})"));
        Assert.Equal(
            [.. new Rational[a], Total(s[..(a + 1)]), .. s[(a + 1)..]],
            Signature($"nfk(n={n},f={a},k={k},both{layout})"));
    }

    [Theory]
    [InlineData(10, 3, 2)]
    [InlineData(33, 5, 3)]
    [InlineData(90, 4, 6)]
    public void Theorem31CountsOverlappingRuns(int n, int m, int k)
    {
        static BigInteger Parts(int a, int b, int c) => a == 0 ? c == 0 ? 1 : 0
            : c < a ? 0
            : Sum(0, Math.Min(a, (c - a) / (b - 1)), j => Sign(j) * C(a, j) * C(c - (j * (b - 1)) - 1, a - 1));
        BigInteger Paths(int i) => Parts(i + 1, k + 1, n + 1) + Sum(1, m - 1, x =>
            Sum(
                1,
                Math.Min(i + 1, x),
                a => C(i + 1, a) * C(x - 1, a - 1) * Parts(i - a + 1, k + 1, n - x - (a * k) + 1)));
        AssertByFailures($"m-consecutive(n={n},m={m},k={k},l={k - 1})", j => Paths(n - j));
    }

    [Theory]
    [InlineData(10, 3, 1)]
    [InlineData(25, 20, 2)]
    [InlineData(80, 9, 5)]
    public void Theorem33GivesTheConstrainedSystem(int n, int k, int d)
    {
        string text = $"constrained(n={n},k={k},d={d})";
        AssertByFailures(text, l => l == 0 ? 1 : l < k ? C(n - (d * (l - 1)), l) : 0);

        // Part (ii), where i and j say whether the first and the last component have failed.
        Rational first = 0.8m, p11 = 0.9m, p01 = 0.6m, expected = 0;
        int[] bits = [0, 1];
        foreach (var (i, j, l) in from i in bits from j in bits from l in Enumerable.Range(0, k) select (i, j, l))
        {
            BigInteger ways = l == 0 ? i + j == 0 ? 1 : 0 : C(n - (d * (l - 1)) - 2, l - i - j);
            expected += ways
                * Rational.Pow(p11, n - (2 * l) + i + j - 1)
                * Rational.Pow(1 - p11, l - i)
                * Rational.Pow(p01, l - j)
                * (i == 0 ? first : 1 - first);
        }

        Assert.Equal(expected, SystemStructure.Parse(text).ExactReliability(ComponentModel.Markov(first, p11, p01)));
    }

    private static void AssertByFailures(string text, Func<int, BigInteger> expected)
    {
        var counts = SystemStructure.Parse(text).PathCounts();
        Assert.Equal(Enumerable.Range(0, counts.Length).Select(expected), counts.Reverse());
    }
}
