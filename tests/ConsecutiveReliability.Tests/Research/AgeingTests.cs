namespace ConsecutiveReliability.Tests;

/// <summary>The IFR test, and the replacement that ageing makes worth while.</summary>
public class AgeingTests
{
    public static TheoryData<string> Families => SystemSample.Families;

    [Theory]
    [InlineData("consecutive(n=3,k=2)", false)]
    [InlineData("consecutive(n=4,k=2)", true)]
    [InlineData("k-out-of-n(n=9,k=1)", true)]
    [InlineData("k-out-of-n(n=60,k=17)", true)]
    public void KnownSystemsAgeAsPublished(string text, bool preserves) =>
        Assert.Equal(preserves, SystemStructure.Parse(text).Ageing().PreservesIfr);

    [Theory]
    [MemberData(nameof(Families))]
    public void TheRatioRisesAtTheWitnessAndOtherwiseNever(string family)
    {
        foreach (SystemSample sample in SystemSample.Draw(family, 8).Where(each => each.IsMortal))
        {
            BigInteger[] paths = sample.PathCounts();
            if (sample.System.Ageing().Witness is { } witness)
            {
                Assert.True(Ratio(paths, witness + new Rational(1, BigInteger.One << 80)) > Ratio(paths, witness));
                continue;
            }

            Rational[] ratios = [.. Enumerable.Range(1, 63).Select(i => Ratio(paths, new(i, 64)))];
            Assert.Equal(ratios.OrderDescending(), ratios);
        }
    }

    // −(2p − q)² touches 0 at 1/3, which no halving reaches. Raised a little, it is positive only near there.
    [Fact]
    public void ATouchIsNoRise()
    {
        Assert.Null(SignChanges.PositivePoint([-1, 4, -4], default));
        BigInteger scale = BigInteger.Pow(10, 60);
        Rational p = SignChanges.PositivePoint([-scale, (4 * scale) + 1, -4 * scale], default).Value;
        Assert.True(p * (1 - p) > scale * ((3 * p) - 1) * ((3 * p) - 1));
    }

    // For a uniform life on (0, 1) the rate (A + (B − A)t)/(t − t²/2) is least where (B − A)t²/2 + At = A.
    [Theory]
    [InlineData(1, 10)]
    [InlineData(1e-9, 1)]
    [InlineData(9, 10)]
    public void AUniformLifeHasAClosedBestAge(double planned, double failure)
    {
        ReplacementPlan plan = Part(LifetimeModel.Iid(new MathNet.Numerics.Distributions.ContinuousUniform(0, 1)))
            .BestReplacement(planned, failure);
        double extra = failure - planned, age = 2 / (1 + Math.Sqrt(1 + (2 * extra / planned)));
        Close.To(age, plan.Age, 1e-9);
        Close.To(extra / (1 - age), plan.CostRate, 1e-9);
        Close.To(2 * failure, plan.NeverRate, 1e-9);
    }

    [Theory]
    [InlineData("exponential(rate=2)", 1, 10, 20)]
    [InlineData("weibull(shape=0.5,scale=1)", 1, 10, 5)]
    [InlineData("weibull(shape=2,scale=1)", 10, 10, 11.283791670955126)]
    public void SomeSystemsAreBestRunToFailure(string life, double planned, double failure, double never)
    {
        ReplacementPlan plan = Part(LifetimeModel.Parse(life)).BestReplacement(planned, failure);
        Assert.Equal((double.PositiveInfinity, plan.NeverRate), (plan.Age, plan.CostRate));
        Close.To(never, plan.NeverRate, 1e-9);
    }

    // The hazard leaps at the location and falls at once, so the cost turns only there.
    [Fact]
    public void TheBestAgeMayBeACorner()
    {
        ReplacementPlan plan = Part(LifetimeModel.Parse("weibull(shape=0.7,scale=3,location=5)")).BestReplacement(1, 2);
        Close.To(5, plan.Age, 1e-9);
        Close.To(0.2, plan.CostRate, 1e-9);
    }

    // A weak part wears out near 1, which leaves a chance of failure. The system's own end comes near 10.
    [Theory]
    [InlineData(30)]
    [InlineData(300)]
    [InlineData(3000)]
    public void TheLeastOfSeveralMinimaIsFound(double failure)
    {
        LifetimeModel lives = LifetimeModel.Combine(
            [LifetimeModel.Weibull(20, 1), LifetimeModel.Constant(0.05m), LifetimeModel.Weibull(20, 10)]);
        ReplacementPlan plan =
            SystemStructure.Parse("cuts(n=3,sets=[[1,2],[3]])").Lifetime(lives).BestReplacement(1, failure);

        const double Step = 1e-4;
        (double uptime, double least, double age) = (0, double.MaxValue, 0);
        for (int i = 1; i < 12 / Step; i++)
        {
            uptime += Step * Survival((i - 0.5) * Step);
            double rate = (failure - ((failure - 1) * Survival(i * Step))) / uptime;
            (least, age) = rate < least ? (rate, i * Step) : (least, age);
        }

        Close.To(least, plan.CostRate, 1e-6);
        Close.To(age, plan.Age, 2e-4);

        static double Survival(double t) =>
            (0.95 + (0.05 * Math.Exp(-Math.Pow(t, 20)))) * Math.Exp(-Math.Pow(t / 10, 20));
    }

    private static SystemLifetime Part(LifetimeModel life) =>
        SystemStructure.Parse("k-out-of-n(n=1,k=1)").Lifetime(life);

    // p·h′(p)/h(p), term by term.
    private static Rational Ratio(BigInteger[] paths, Rational p)
    {
        (Rational slope, Rational value, int n) = (0, 0, paths.Length - 1);
        for (int i = 0; i <= n; i++)
        {
            Rational term = paths[i] * Rational.Pow(p, i) * Rational.Pow(1 - p, n - i);
            (slope, value) = (slope + (term * (i - ((n - i) * p / (1 - p)))), value + term);
        }

        return slope / value;
    }
}
