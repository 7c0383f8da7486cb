using System.Globalization;

namespace ConsecutiveReliability.Tests;

public class PublishedLifetimeTests
{
    public static TheoryData<int> SurvivalRows => PaperRow.Indices(row => row.Quantity == "survival");

    public static TheoryData<int> MttfRows => PaperRow.Indices(row => row.Quantity == "mttf");

    [Theory]
    [MemberData(nameof(SurvivalRows))]
    public void SurvivalIsThePapers(int index)
    {
        var row = PaperRow.Get(index);
        var survival =
            Life.Of(row.System, row.Components).Survival(double.Parse(row.Argument("t"), CultureInfo.InvariantCulture));
        Close.To(WideDouble.Parse(row.Recomputed), survival.WideValue, 1e-11);
    }

    [Theory]
    [MemberData(nameof(MttfRows))]
    public void MttfIsThePapers(int index)
    {
        var row = PaperRow.Get(index);
        var (life, expected) = (Life.Of(row.System, row.Components), WideDouble.Parse(row.Recomputed).ToDouble());
        Life.IsHonest(expected, life.Mttf());
        Close.To(expected, life.ExactMttf().ToDouble(), 1e-15);
    }

    [Theory]
    [InlineData("consecutive(n=4,k=2)", "weibull(shape=2,scale=1e6)", 856644.498026762)]
    [InlineData("consecutive(n=150,k=2)", "exponential(rate=1)", 0.0794429409824869)]
    public void MttfSurvivesTheTrapsOfOtherTools(string system, string model, double expected) =>
        Close.To(expected, Life.Of(system, model).Mttf().Value);

    [Fact]
    public void ParetoSurvivalDoesNotCancel() =>
        Close.To(
            0.0974197435693053,
            Life.Of("within(n=200,r=2,window=3)", "multivariate-pareto(a=2)").Survival(1.1).WideValue);
}
