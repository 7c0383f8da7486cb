namespace ConsecutiveReliability.Tests;

public class LifetimePointTests
{
    private static readonly SystemStructure Three = SystemStructure.Parse("consecutive(n=3,k=2)");

    [Fact]
    public void ADeepTailSaysHowManyOfItsDigitsAreKnown()
    {
        SystemLifetime life = SystemStructure.Parse("consecutive(n=1,k=1)").Lifetime(LifetimeModel.Exponential(1));
        ImmutableArray<LifetimePoint> points = life.Points([1, 1e10, 1e17]);
        Close.To(Math.Exp(-1), points[0].Density.Value);

        // One rounding of t moves e^−t by the share t·2⁻⁵³, and leaves the hazard of 1 alone.
        Assert.Equal([null, 5, 0], points.Select(point => point.SurvivalDigits));
        Assert.Equal([null, 5, 0], points.Select(point => point.DensityDigits));
        Assert.All(points, point => Assert.Null(point.HazardDigits ?? point.FailureDigits));
    }

    [Fact]
    public void OnlyExchangeableLifetimesHaveAnExactImportance()
    {
        // Of the six orders of failure, the middle component ends four.
        Rational[] shares = [new(1, 6), new(2, 3), new(1, 6)];
        Assert.Equal(
            shares, Three.Lifetime(LifetimeModel.Parse("weibull(shape=2,scale=3)")).ExactBarlowProschanImportance());
        SystemLifetime unequal = Three.Lifetime(LifetimeModel.Parse("exponential(rate=[1,2,3])"));
        Assert.Throws<InvalidOperationException>(() => unequal.ExactBarlowProschanImportance());
    }
}
