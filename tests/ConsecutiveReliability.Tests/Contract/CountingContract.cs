namespace ConsecutiveReliability.Tests;

/// <summary>
/// The counts and signatures of every family of the catalogue, against enumeration and the papers' definitions.
/// </summary>
public class CountingContract
{
    public static TheoryData<string> Families => SystemSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void PathCountsAndWorkingFractionsAreTheEnumeratedOnes(string family)
    {
        var random = new Random(8);
        foreach (var sample in SystemSample.Draw(family, 40))
        {
            var (system, expected, n, most) = (sample.System, sample.PathCounts(), sample.N, random.Next(sample.N + 1));
            Assert.True(expected.SequenceEqual(system.PathCounts()), sample.Text);
            var fractions = WorkingFractions.Of(system.Structure, most, default);
            Assert.Equal(most + 1, fractions.Length);
            Assert.All(
                fractions, (fraction, j) => Close.To(new Rational(expected[n - j], Printed.C(n, j)), fraction, 1e-15));
        }
    }

    // Makri's equations (3), (14) and (15).
    [Theory]
    [MemberData(nameof(Families))]
    public void SignaturesFollowFromTheEnumeratedCounts(string family)
    {
        foreach (var sample in SystemSample.Draw(family, 20))
        {
            if (!sample.IsMortal)
            {
                Assert.Contains(
                    "no signature", Assert.Throws<InvalidOperationException>(() => sample.System.Signature()).Message);
                continue;
            }

            var (signature, r, n) = (sample.System.Signature(), sample.PathCounts(), sample.N);
            T[] List<T>(Func<int, T> entry) => [default, .. Enumerable.Range(1, n).Select(entry)];
            var s = List(
                i => new Rational(r[n - i + 1], Printed.C(n, i - 1)) - new Rational(r[n - i], Printed.C(n, i)));
            Assert.Equal(s, signature.Samaniego);
            var a = List(i => Printed.Sum(n - i, n, j => Printed.Sign(j - n + i) * Printed.C(j, n - i) * r[n - j]));
            Assert.Equal(a, signature.Minimal);
            Assert.Equal(
                List(i => -Printed.Sum(0, i, j => Printed.Sign(i - j) * Printed.C(n - j, n - i) * r[n - j])),
                signature.Maximal);
            Assert.Equal(Array.FindIndex(s, entry => entry.Sign > 0), signature.MinFailuresToFail);
            Assert.Equal(Array.FindLastIndex(s, entry => entry.Sign > 0) - 1, signature.MaxFailuresSurvived);
            Assert.All(signature.RoundedSamaniego(), (entry, i) => Close.To(s[i].ToWideDouble(), entry, 1e-14));
        }
    }
}
