using ConsecutiveReliability.Questions.Signatures;

namespace ConsecutiveReliability.Tests;

/// <summary>Each route to a signature is forced in turn, and held to the enumerated states.</summary>
public class SignatureRouteTests
{
    private static readonly SystemSample[] Samples =
    [
        .. SystemFamily.All.SelectMany(family => SystemSample.Draw(family.Name, 5, largestN: 8))
            .Where(sample => sample.IsMortal),
    ];

    [Fact]
    public void SamaniegosSignatureIsTheSameByEveryRoute()
    {
        ForcedRoutes<FatalRange, Rational[]> routes = new(SamaniegoSignature.Planner);
        foreach (SystemSample sample in Samples)
        {
            Rational[] down =
            [
                .. Plain.States(sample.N)
                    .GroupBy(failed => Plain.Total(failed))
                    .OrderBy(states => states.Key)
                    .Select(states => new Rational(states.Count(sample.Fails), states.Count())),
            ];
            Rational[] expected = [0, .. down.Zip(down.Skip(1), (before, after) => after - before)];
            Check(routes, sample, found => Assert.Equal(expected, found));
        }

        routes.AssertAllAnswered();
    }

    // A polynomial of degree n is fixed by n + 1 values.
    [Fact]
    public void TheSignedSignaturesAreTheSameByEveryRoute()
    {
        ForcedRoutes<FatalRange, BigInteger[]> minimal = new(SignedSignatures.Minimal);
        ForcedRoutes<FatalRange, BigInteger[]> maximal = new(SignedSignatures.Maximal);
        foreach (SystemSample sample in Samples)
        {
            int[] failures = [.. Plain.States(sample.N).Where(sample.Fails).Select(failed => Plain.Total(failed))];
            foreach (int q in Enumerable.Range(0, sample.N + 1))
            {
                BigInteger risk = failures
                    .Select(count => BigInteger.Pow(q, count) * BigInteger.Pow(1 - q, sample.N - count))
                    .Aggregate(BigInteger.Add);
                Check(minimal, sample, found => Assert.Equal(1 - risk, ValueAt(found, 1 - q)));
                Check(maximal, sample, found => Assert.Equal(risk, ValueAt(found, q)));
            }
        }

        minimal.AssertAllAnswered();
        maximal.AssertAllAnswered();
    }

    private static void Check<T>(ForcedRoutes<FatalRange, T> routes, SystemSample sample, Action<T> check)
    {
        Structure system = sample.System.Structure;
        routes.Check(system, FatalRange.Of(system, default), check);
    }

    private static BigInteger ValueAt(BigInteger[] coefficients, int x) =>
        coefficients.Select((coefficient, i) => coefficient * BigInteger.Pow(x, i)).Aggregate(BigInteger.Add);
}
