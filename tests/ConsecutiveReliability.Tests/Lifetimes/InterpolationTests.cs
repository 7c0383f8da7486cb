namespace ConsecutiveReliability.Tests;

/// <summary>Holds the interpolated R(p) to swept values, and its moments to fractions.</summary>
public class InterpolationTests
{
    public static TheoryData<string> Systems =>
    [
        "within(n=200,r=3,window=8)", "consecutive(n=40,k=3,circular)", "consecutive(n=60,k=4,G)",
        "m-consecutive(n=300,m=20,k=3)", "m-consecutive(n=1000,m=100,k=2)",
        "cuts(n=3,sets=[[1],[2,3]])", "consecutive(n=100,k=45)",
    ];

    [Theory]
    [MemberData(nameof(Systems))]
    public void BothTailsAndTheSlopeAreThoseOfThePolynomial(string text)
    {
        var system = SystemStructure.Parse(text).Structure;
        var (interpolant, plain) = (Interpolant.Of(system, default), new SignatureMixture(system, Band(system)));
        (int values, int slopes) = (0, 0);
        for (double h = 1e-9; h < 1000; h *= 1.1)
        {
            Probability p = CumulativeHazard.ToSurvival(h);
            Tangent expected = plain.TangentAt(p, default);
            if (interpolant.Reliability(p, negligible: 0, default) is { } found)
            {
                Close.To(CumulativeHazard.Of(expected.Reliability), CumulativeHazard.Of(found));
                values++;
            }
            else if (interpolant.Reliability(p, negligible: 1e-33, default) is { } bound)
            {
                Assert.True(SmallerTail(expected.Reliability) <= SmallerTail(bound) * (1 + 1e-9));
            }
            else
            {
                // Only a far tail is left to the sweeps.
                Assert.True(SmallerTail(expected.Reliability) < 1e-12, $"h = {h}");
            }

            if (interpolant.TangentAt(p, 5e-11, default) is { } tangent)
            {
                Close.To(expected.Slope, tangent.Slope, 5e-11);
                slopes++;
            }
        }

        Assert.True(values > 10 && slopes > 10, $"{values} values and {slopes} slopes");

        static WideDouble SmallerTail(Probability p) => WideDouble.Min(p.WideValue, p.Complement.WideValue);
    }

    [Theory]
    [MemberData(nameof(Systems))]
    public void MomentsAndQuantilesAreThoseOfTheSignature(string text)
    {
        var system = SystemStructure.Parse(text);
        var (structure, band) = (system.Structure, Band(system.Structure));
        InterpolatedFunction function = new(structure, new(band, 1), 1000);
        Life.IsHonest(
            system.Lifetime(LifetimeModel.Exponential(1)).ExactMttf().ToDouble(),
            new IidSystemLaw(function, ExponentialLaw.Standard).Moment(1, default));
        foreach (string life in new[]
        {
            "weibull(shape=0.3,scale=1e-5)",
            "lognormal(mu=9,sigma=2)",
            "pareto(scale=1,shape=3)",
        })
        {
            Law component = LifetimeModel.Parse(life).Lives.Traits.CommonLaw;
            IidSystemLaw found = new(function, component);
            IidSystemLaw plain = new(new SignatureMixture(structure, band), component);
            Close.To(plain.Moment(1, default).Value, found.Moment(1, default).Value, 1e-11);
            Close.To(plain.Variance(default).Value, found.Variance(default).Value, 1e-10);
            Assert.All(
                [new(0.5), new(1e-12), new(1e-100), Probability.OneMinus(1e-12), Probability.OneMinus(1e-60)],
                (Probability level) => Close.To(plain.TimeOf(level, default), found.TimeOf(level, default), 1e-10));
        }
    }

    [Theory]
    [InlineData("within(n=3650,r=4,window=20)", true)]
    [InlineData("within(n=365,r=2,window=30)", false)]
    public void OnlyALargeSystemIsInterpolated(string system, bool expected)
    {
        using Explanation how = new();
        Life.Of(system, "exponential(rate=1)").Quantile(0.5);
        Assert.Equal(expected, how.Plans.Any(plan => plan.Taken.Route == "interpolation"));
    }

    [Theory]
    [InlineData("within(n=60,r=3,window=8)")]
    [InlineData("m-consecutive(n=90,m=4,k=2)")]
    public void AGaussRuleGivesTheBarlowProschanFractions(string text)
    {
        var (system, planner) = (SystemStructure.Parse(text), BarlowProschanQuestion.Planner);
        var route = planner.Routes.Single(route => route.Name == "gauss-rule");
        var found = planner.Force(route, system.Structure, LifetimeModel.Exponential(1).Lives, default);
        Assert.Null(found.Obstacle);
        Assert.All(
            system.BarlowProschanImportance(), (exact, i) => Close.To(exact.ToWideDouble(), found.Answer[i], 1e-10));
    }

    private static FailureBand Band(Structure system) => FailureBand.Of(system, system.ComponentCount, default);
}
