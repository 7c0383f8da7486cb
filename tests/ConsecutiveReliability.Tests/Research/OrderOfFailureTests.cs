namespace ConsecutiveReliability.Tests;

/// <summary>Joint and dynamic signatures, against every order in which the components can fail.</summary>
public class OrderOfFailureTests
{
    public static TheoryData<string> Families => SystemSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void TheJointSignatureCountsOrders(string family)
    {
        Random random = new(14);
        foreach (SystemSample first in SystemSample.Draw(family, 5, largestN: 7).Where(each => each.IsMortal))
        {
            int n = first.N;
            SystemSample second = Enumerable.Range(0, 1000)
                .Select(_ => SystemSample.Draw(SystemFamily.All[random.Next(SystemFamily.All.Length)].Name, n, random))
                .First(each => each.N == n && each.IsMortal);
            (int[] fatal, int[] otherFatal) = (FatalFailures(first), FatalFailures(second));
            var orders = fatal.Zip(otherFatal).ToLookup(pair => pair);
            var joint = first.System.JointSignature(second.System);
            Assert.Equal(
                from i in Enumerable.Range(0, n + 1)
                from j in Enumerable.Range(0, n + 1)
                select new Rational(orders[(i, j)].Count(), fatal.Length),
                joint.SelectMany(row => row));
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void TheDynamicSignatureCountsTheOrdersThatSurvive(string family)
    {
        foreach (SystemSample sample in SystemSample.Draw(family, 5, largestN: 7).Where(each => each.IsMortal))
        {
            (int[] fatal, SystemSignature signature) = (FatalFailures(sample), sample.System.Signature());
            for (int survived = 0; survived < fatal.Max(); survived++)
            {
                int[] further = [.. fatal.Select(i => i - survived).Where(i => i > 0)];
                Rational[] expected =
                [
                    .. Enumerable.Range(0, sample.N - survived + 1)
                        .Select(i => new Rational(further.Count(each => each == i), further.Length)),
                ];
                Assert.Equal(expected, signature.Dynamic(survived));
                Assert.All(
                    expected.Zip(signature.RoundedDynamic(survived)),
                    pair => Close.To(pair.First.ToWideDouble(), pair.Second));
            }

            Assert.Throws<ArgumentOutOfRangeException>(() => signature.Dynamic(fatal.Max()));
        }
    }

    // With exponential lives, each order has the chance Π rate/(the rates still working).
    [Theory]
    [MemberData(nameof(Families))]
    public void UnequalLivesWeighTheOrders(string family)
    {
        foreach (SystemSample sample in SystemSample.Draw(family, 3, largestN: 7).Where(each => each.IsMortal))
        {
            double[] rates = [.. Enumerable.Range(0, sample.N).Select(i => Math.Pow(7, (3 * i % 7) - 3))];
            double[] expected = new double[sample.N + 1];
            foreach ((int[] order, int fatal) in Orders(sample.N).Zip(FatalFailures(sample)))
            {
                expected[fatal] += order
                    .Select((component, step) => rates[component] / order[step..].Sum(left => rates[left]))
                    .Aggregate((product, factor) => product * factor);
            }

            var law = sample.System.Lifetime(LifetimeModel.Exponential(rates)).FailedCountAtFailure();
            Assert.Equal(expected.Length, law.Length);
            Assert.All(expected.Zip(law), pair => Close.To(pair.First, pair.Second, 1e-9));
        }
    }

    [Theory]
    [InlineData("weibull(shape=2,scale=3)")]
    [InlineData("multivariate-pareto(a=2)")]
    [InlineData("clayton(exponential(rate=1),theta=2)")]
    public void ExchangeableLivesGiveTheSignature(string text)
    {
        SystemLifetime life = SystemStructure.Parse("consecutive(n=3,k=2)").Lifetime(LifetimeModel.Parse(text));
        Assert.Equal([0, 0, new(2, 3), new Rational(1, 3)], life.ExactFailedCountAtFailure().ToArray());
        Close.To(2.0 / 3, life.FailedCountAtFailure()[2]);
    }

    [Fact]
    public void WhatHasNoOrderIsRefused()
    {
        SystemStructure line = SystemStructure.Parse("consecutive(n=3,k=2)");
        LifetimeModel tied = LifetimeModel.Combine(
            [LifetimeModel.Constant(0.1m), LifetimeModel.Constant(0.2m), LifetimeModel.Exponential(1)]);
        Assert.All(
            [tied, LifetimeModel.Parse("beta-factor(exponential(rate=1),beta=0.1)")],
            lives => Assert.Throws<InvalidOperationException>(() => line.Lifetime(lives).FailedCountAtFailure()));
        Assert.Throws<ArgumentException>(() => line.JointSignature(SystemStructure.Parse("consecutive(n=4,k=2)")));
        SystemStructure huge = SystemStructure.Parse("consecutive(n=1000000,k=2)");
        Assert.Throws<LimitExceededException>(() => huge.JointSignature(huge));
    }

    private static IEnumerable<int[]> Orders(int n) => n == 0
        ? [[]]
        : Orders(n - 1)
            .SelectMany(order => Enumerable.Range(0, n).Select(at => (int[])[.. order[..at], n - 1, .. order[at..]]));

    // For each order, which failure fails the system.
    private static int[] FatalFailures(SystemSample sample)
    {
        bool[] fails = [.. Plain.States(sample.N).Select(sample.Fails)];
        return
        [
            .. Orders(sample.N).Select(order =>
                Enumerable.Range(1, sample.N).First(count => fails[order.Take(count).Sum(each => 1 << each)])),
        ];
    }
}
