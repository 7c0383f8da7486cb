using static ConsecutiveReliability.Tests.RepairTests;

namespace ConsecutiveReliability.Tests;

/// <summary>Renewed systems against closed forms.</summary>
public class RenewalTests
{
    private const double Promised = 1e-9;
    private const string One = "k-out-of-n(n=1,k=1)", Pair = "k-out-of-n(n=2,k=2)";

    // IEC 61508's (λT)²/3 for one out of two, which is exact to λT.
    [Theory]
    [InlineData("1e-12")]
    [InlineData("1e-120")]
    public void ARareFailureKeepsItsDigits(string text)
    {
        MaintainedSystem pair = Plant(Pair, $"exponential(rate={text})", "renew(every=2)");
        WideDouble risk = WideDouble.Parse(text) * WideDouble.Parse(text) * 4;
        Close.To(risk / 3, pair.SteadyState().Availability.Complement.WideValue, Promised);
        Close.To(risk / 2, pair.SteadyState().FailureFrequency, Promised);
        Close.To(2 / risk, pair.FirstOutage.Mttf().Value, Promised);
        Close.To(risk * 3.25, pair.FirstOutage.Survival(7).Complement.WideValue, Promised);
    }

    [Theory]
    [InlineData("1e-6")]
    [InlineData("0.7")]
    [InlineData("1e9")]
    public void RenewalCannotHelpAnExponentialPart(string period)
    {
        SystemLifetime life = Plant(One, "exponential(mean=2)", $"renew(every={period})").FirstOutage;
        Close.To(2, life.Mttf().Value, Promised);
        Close.To(4, life.Variance().Value, Promised);
        Close.To(48, life.Moment(3).Value, Promised);
        Close.To(2, life.MeanResidualLife(1.0000001).Value, Promised);
        Close.To(2 * Math.Log(2), life.Quantile(0.5), Promised);
        Close.To(Math.Exp(-1), life.ConditionalSurvival(3, 1).Value, Promised);
    }

    [Fact]
    public void AtARenewalAValueIsItsLimitFromTheRight()
    {
        AvailabilityPoint point = Plant(One, "uniform(lower=0,upper=1)", "renew(every=0.1)").Availability([0.3])[0];
        Close.To(new Probability(1), point.Availability);
        Close.To(0.05, point.MeanUnavailability, Promised);
        Close.To(0.3, point.Outages, Promised);
    }

    [Fact]
    public void AConstantLawIsDrawnAgain()
    {
        MaintainedSystem valve = Plant(One, "constant(q=0.2)", "renew(every=3)");
        Close.To(0.2, valve.SteadyState().Availability.Complement.Value, Promised);
        Close.To(3 * 0.8 / 0.2, valve.FirstOutage.Mttf().Value, Promised);
        Close.To(0.64, valve.FirstOutage.Survival(3).Value);

        // The first sets off the outage alone with 0.1·0.7, and half the time that both fail.
        MaintainedSystem both = Plant("k-out-of-n(n=2,k=1)", "constant(q=[0.1,0.3])", "renew(every=3)");
        Close.To((0.07 + 0.015) / 0.37, both.Importance()[0].BarlowProschan.Value, Promised);
    }

    [Fact]
    public void ARenewalBeforeAnyWearPreventsEveryOutage()
    {
        MaintainedSystem part = Plant(One, "weibull(shape=2,scale=1,location=5)", "renew(every=4)");
        Assert.Equal(double.PositiveInfinity, part.FirstOutage.Mttf().Value);
        Assert.Equal(
            (WideDouble.PositiveInfinity, WideDouble.Zero),
            (part.SteadyState().MeanUpTime, part.SteadyState().MeanDownTime));
        Assert.Throws<InvalidOperationException>(() => part.Importance());
    }

    // With q₁ = t and q₂ = t/2, the risk is t²/2.
    [Fact]
    public void ImportanceComparesAverages()
    {
        OutageImportance first = Plant(Pair, "uniform(lower=0,upper=[1,2])", "renew(every=1)").Importance()[0];
        Close.To(0.25, first.Birnbaum, Promised);
        Close.To(1, first.Criticality, Promised);
        Close.To(1, first.Diagnostic, Promised);
        Close.To(1.5, first.RiskAchievementWorth, Promised);
        Close.To(0.5, first.BarlowProschan.Value, Promised);
    }

    // Two in series survive with (2t − 1)^−2 from t = 1 on.
    [Fact]
    public void DependentLivesAreRenewedToo()
    {
        MaintainedSystem series = Plant("k-out-of-n(n=2,k=1)", "multivariate-pareto(a=2)", "renew(every=2)");
        Close.To(2.0 / 3, series.SteadyState().Availability.Value, Promised);
        Close.To(1.5, series.FirstOutage.Mttf().Value, Promised);
    }
}
