using System.Globalization;

namespace ConsecutiveReliability.Tests;

/// <summary>
/// Each vectorised routine against a plain one, at lengths around the widths of a limb and of a vector.
/// </summary>
[Trait("Category", "Vector")]
public class CountingKernelTests
{
    private static readonly int[] Lengths =
        [1, 2, 7, 8, 9, 11, 12, 13, 15, 16, 17, 23, 24, 25, 31, 32, 33, 46, 47, 48, 49, 50, 95, 96, 97];

    public static TheoryData<string> Rules =>
    [
        "consecutive(n={0},k=3)", "consecutive(n={0},k=2,circular,G)", "nfk(n={0},f=40,k=4)",
        "sparse(n={0},k=3,d=1,m=2,circular)",
        "nfk(n={0},f=5,k=2,both,G)", "nfk(n={0},f=300,k=3,from=1,to=1)", "constrained-consecutive-g(n={0},k=4,d=1)",
    ];

    [Theory]
    [MemberData(nameof(Rules))]
    public void BothPolynomialSweepsMatchThePlainSweep(string rule)
    {
        foreach (int n in Lengths.Concat(
            rule.StartsWith("consecutive", StringComparison.Ordinal) ? [255, 256, 257, 530] : []))
        {
            var automaton =
                SystemStructure.Parse(string.Format(CultureInfo.InvariantCulture, rule, n)).Structure.Compile(default);
            BigInteger[] expected = PlainCounts(automaton), ways = Binomials.Row(n, default);
            foreach (int degree in new[] { n / 4, n })
            {
                Assert.Equal(expected[..(degree + 1)], LimbSweep.WorkingStates(automaton, degree, default));
                var works = FloatingPolynomialSweep.Shares(automaton, Automaton.Works, degree, default);
                var fails = FloatingPolynomialSweep.Shares(automaton, Automaton.Fails, degree, default);
                for (int j = 0; j <= degree; j++)
                {
                    Close.To(Probability.Ratio(expected[j], ways[j]), new Probability(works[j], fails[j]), 1e-14);
                }
            }
        }
    }

    // Long enough for several tasks of planes, and for the work to be shared between threads.
    [Theory]
    [InlineData("m-consecutive(n=1500,m=3,k=4,l=2,circular)")]
    [InlineData("consecutive(n=2500,k=9,G)")]
    public void PlanesSweptOnSeveralThreadsMatchTheClosedCounts(string text)
    {
        var system = SystemStructure.Parse(text);
        Assert.Equal(
            system.PathCounts().Reverse(),
            LimbSweep.WorkingStates(system.Structure.Compile(default), system.ComponentCount, default));
    }

    [Fact]
    public void TheTaylorShiftMatchesRepeatedDifferences()
    {
        var random = new Random(5);
        foreach (int length in Lengths.Concat([335, 336, 337, 400, 1100]))
        {
            foreach (int bits in new[] { 1, 47, 48, 49, 336, 384, 770 })
            {
                int zeros = random.Next(3) * length / 3;
                BigInteger[] counts = [.. Enumerable.Range(0, length).Select(i => i < zeros ? 0 : Draw(random, bits))];
                var expected = new BigInteger[length];
                for (int i = 0; i < length; i++)
                {
                    for (int j = i; j > 0; j--)
                    {
                        expected[j] -= expected[j - 1];
                    }

                    expected[i] += counts[i];
                }

                Assert.Equal(expected, TaylorShift.ToPowers(counts, default));
            }
        }
    }

    [Fact]
    public void LimbsDivideExactlyAtEveryWidth()
    {
        var random = new Random(6);
        foreach (var (length, bits) in from length in Lengths
                                       from bits in Enumerable.Range(
            31, 18)
                                       select (length, bits))
        {
            long divisor = Math.Max(1, random.NextInt64(1L << (62 - bits)) & (-1L << random.Next(14)));
            BigInteger quotient = BigInteger.Abs(Draw(random, length * bits));
            long[] limbs = new long[Limbs.Padded(length + 1)], multiple = new long[limbs.Length];
            Limbs.FromMagnitude(quotient, limbs, bits);
            Limbs.AddMultiple(multiple, limbs, divisor);
            Limbs.DivideExactly(multiple, divisor, bits);
            Assert.Equal(limbs, multiple);
            Assert.Equal(quotient, Limbs.ToInteger(multiple, bits));
        }
    }

    [Fact]
    public void BigIntegersPrintAsTheRuntimePrintsThem()
    {
        var random = new Random(7);
        foreach (int bits in Lengths.Select(words => 990 + (36 * words))
            .Concat([999, 1000, 1151, 1152, 1153, 2304, 4608, 23_000, 80_000]))
        {
            BigInteger ten = BigInteger.Pow(10, bits * 3 / 10), two = BigInteger.One << bits;
            foreach (var value in new[]
            {
                Draw(random, bits), Draw(random, bits), ten, ten - 1, -ten, two, two - 1, -two, two + 1,
            })
            {
                Assert.Equal(value.ToString(CultureInfo.InvariantCulture), IntegerText.Of(value));
            }
        }
    }

    // Of either sign, and often all ones, which carries furthest.
    private static BigInteger Draw(Random random, int bits)
    {
        byte[] bytes = new byte[(bits / 8) + 1];
        random.NextBytes(bytes);
        BigInteger ones = (BigInteger.One << bits) - 1;
        BigInteger size = random.Next(4) == 0 ? ones : new BigInteger(bytes) & ones;
        return random.Next(2) == 0 ? size : -size;
    }

    // Forward, one BigInteger for each state and number of failures.
    private static BigInteger[] PlainCounts(Automaton automaton)
    {
        int n = automaton.Length;
        Dictionary<int, BigInteger[]> ways = new() { [automaton.Start] = [1, .. new BigInteger[n]] };
        for (int position = 0; position < n; position++)
        {
            Dictionary<int, BigInteger[]> next = [];
            foreach (var ((state, counts), failures) in from pair in ways
                                                        from failures in Enumerable.Range(
                0, 2)
                                                        select (pair, failures))
            {
                int successor = automaton[position].Next(state, failures);
                var sums = next[successor] = next.GetValueOrDefault(successor) ?? new BigInteger[n + 1];
                for (int j = 0; j <= position; j++)
                {
                    sums[j + failures] += counts[j];
                }
            }

            ways = next;
        }

        return ways.GetValueOrDefault(Automaton.Works) ?? new BigInteger[n + 1];
    }
}
