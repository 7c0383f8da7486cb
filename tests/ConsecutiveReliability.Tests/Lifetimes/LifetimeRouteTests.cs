using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

/// <summary>Forces each route of the lifetime questions that applies, and holds it to a plain reference.</summary>
public class LifetimeRouteTests
{
    private static readonly Rational[] Chances =
        [new(1, 1000), new(1, 2), new(9, 10), Rational.Parse("0.999999999999")];

    private static readonly SystemStructure[] Systems =
    [
        .. new[]
        {
            "consecutive(n=12,k=3)", "consecutive(n=11,k=2,circular)", "consecutive(n=10,k=3,circular,G)",
            "k-out-of-n(n=9,k=4)", "within(n=12,r=3,window=5)", "nfk(n=12,f=4,k=2)", "cuts(n=3,sets=[[1],[2,3]])",
            SystemSample.FarPairs.Text,
            "blocks(k-out-of-n(k=2),2*consecutive(n=4,k=2),part,k-out-of-n(n=2,k=3),G)",
            "blocks(k-out-of-n(k=2),3*consecutive(n=4,k=2))", "blocks(series,2*k-out-of-n(n=3,k=2),G)",
        }.Select(SystemStructure.Parse),
    ];

    [Fact]
    public void EveryWayToRAndItsSlopeGivesThePolynomial()
    {
        var functions = new ForcedRoutes<Demand, ReliabilityFunction>(ReliabilityFunctionQuestion.Planner);
        var curves = new ForcedRoutes<Demand, IidCurve>(QuadratureCurveQuestion.Planner);
        var slopes = new ForcedRoutes<SlopeInput, Tangent>(SlopeQuestion.Planner);
        Probability[] grid = [.. Chances.Select(Probability.FromRational)];
        foreach (var system in Systems)
        {
            var powers = system.ReliabilityPolynomial().Coefficients(PolynomialBasis.P);
            Rational Sum(Rational p, Func<int, int> factor) =>
                powers.Select((c, i) => c * factor(i) * Rational.Pow(p, i)).Aggregate((sum, term) => sum + term);
            void CheckCurve(Probability[] curve) =>
                Assert.All(Chances.Zip(curve), point => Close.To(Sum(point.First, _ => 1), point.Second));

            Demand demand = new(FailureBand.Of(system.Structure, system.ComponentCount, default), 1);
            curves.Check(system.Structure, demand, curve => CheckCurve(curve(grid, default)));
            functions.Check(
                system.Structure, demand, function => CheckCurve(function.Reliabilities(grid, true, default)));
            foreach (var (p, rounded) in Chances.Zip(grid))
            {
                (Rational value, Rational slope) = (Sum(p, _ => 1), Sum(p, i => i));
                functions.Check(system.Structure, demand, function =>
                {
                    Close.To(value, function.Reliability(rounded, default));
                    Close.To((slope / value).ToWideDouble(), function.At(new(rounded, 1), default).Hazard);
                });
                slopes.Check(system.Structure, new(rounded, demand.Band), tangent =>
                {
                    Close.To(value, tangent.Reliability);
                    Close.To(slope.ToWideDouble(), tangent.Slope, 1e-10);
                });
            }
        }

        functions.AssertAllAnswered();
        curves.AssertAllAnswered();
        slopes.AssertAllAnswered();
    }

    [Theory]
    [InlineData("within(n=1000,r=3,window=6)")]
    [InlineData("consecutive(n=100000000,k=6,circular,G)")]
    [InlineData("nfk(n=5000,f=30,k=1)")]
    public void TheSlopesOfALongSystemAgree(string text)
    {
        var slopes = new ForcedRoutes<SlopeInput, Tangent>(SlopeQuestion.Planner);
        var life = Life.Of(text, "exponential(rate=1)");
        var band = FailureBand.Of(life.System.Structure, life.System.ComponentCount, default);
        foreach (double t in new[] { 0, 1e-200, 0.01, 1.5, 40 })
        {
            int answers = 0;
            slopes.Check(life.System.Structure, new(CumulativeHazard.ToSurvival(t), band), tangent =>
            {
                // A tail as deep as e^−H carries H roundings.
                double tolerance = tangent.Slope.Sign > 0 && tangent.Slope.Log10 < -1e5 ? 1e-5 : 1e-10;
                Close.To(life.Hazard(t), tangent.Slope / tangent.Reliability.WideValue, tolerance);
                answers++;
            });
            Assert.True(answers >= 2);
        }
    }

    [Fact]
    public void EverySystemLawGivesTheReliabilityOfTheStates()
    {
        var laws = new ForcedRoutes<JointLaw, Law>(LifetimeQuestion.Planner);
        var system = Systems[1];

        // Each model has its MTTF as a fraction, or else shares it with one that has.
        var standard = LifetimeModel.Exponential(1);
        var unequal = Unequal(system.ComponentCount);
        var pareto = LifetimeModel.MultivariatePareto(3);
        (LifetimeModel Model, LifetimeModel Exact)[] cases =
        [
            (standard, standard), (unequal, unequal), (pareto, pareto),
            (LifetimeModel.FromStates(t => unequal.At(t)), unequal),
        ];
        foreach (var (model, exact) in cases)
        {
            var life = system.Lifetime(model);
            double step = 1e-5;
            double slope = (life.Survival(1.5 - step).Log - life.Survival(1.5 + step).Log) / (2 * step);
            laws.Check(system.Structure, model.Lives, law =>
            {
                Close.To(system.Reliability(model.At(1.5)), law.Survival(1.5, default), 1e-11);
                Close.To(slope, law.At(1.5, default).Hazard, 1e-8);
                Life.IsHonest(system.Lifetime(exact).ExactMttf().ToDouble(), law.Moment(1, default));
            });
        }

        // Four pairs in series, each with the survival 2p − p².
        double p = Math.Exp(-1.5);
        laws.Check(
            SystemSample.FarPairs.System.Structure,
            standard.Lives,
            law => Close.To(Math.Pow(p * (2 - p), 4), law.Survival(1.5, default).WideValue));

        // A shock for all stands in series, and independent lives have a product for their joint survival.
        var plain = system.Lifetime(standard).Survival(1.5).WideValue;
        laws.Check(
            system.Structure,
            standard.WithShocks(1).Lives,
            law => Close.To(p * plain, law.Survival(1.5, default).WideValue));
        laws.Check(
            system.Structure,
            LifetimeModel.FromJointSurvival((count, t) => Math.Exp(-count * t)).Lives,
            law => Close.To(plain, law.Survival(1.5, default).WideValue, 1e-10));
        laws.AssertAllAnswered();
    }

    [Fact]
    public void EveryBarlowProschanRouteGivesTheFractions()
    {
        var routes = new ForcedRoutes<JointLaw, WideDouble[]>(BarlowProschanQuestion.Planner);
        foreach (var system in Systems)
        {
            var exact = system.BarlowProschanImportance();
            routes.Check(system.Structure, LifetimeModel.Iid(new Weibull(2, 3)).Lives, found =>
                Assert.All(exact.Zip(found), pair => Close.To(pair.First.ToWideDouble(), pair.Second, 1e-9)));
        }

        routes.AssertAllAnswered();
    }

    [Fact]
    public void EveryExactMeanIsTheIntegralOfThePolynomial()
    {
        var routes = new ForcedRoutes<Rational[], Rational>(ExactMeanQuestion.Planner);
        Rational rate = new(2, 7);
        foreach (var system in Systems)
        {
            Rational mean = system.ReliabilityPolynomial().Coefficients(PolynomialBasis.P)
                .Select((c, i) => i == 0 ? 0 : c / (i * rate))
                .Aggregate((sum, term) => sum + term);
            routes.Check(system.Structure, [rate], found => Assert.Equal(mean, found));
        }

        routes.AssertAllAnswered();
    }

    [Theory]
    [InlineData("k-out-of-n(n=1000000,k=500)", "reliability as a function of p", "signature-mixture")]
    [InlineData("m-consecutive(n=4000,m=2,k=1000)", "reliability as a function of p", "signature-mixture")]
    [InlineData("consecutive(n=1000,k=3)", "curve for an integral", "curve-for-each-panel")]
    [InlineData("nfk(n=1500,f=20,k=4,circular)", "signature in floating point", "cut-ring")]
    [InlineData("consecutive(n=1000,k=30,circular)", "slope of the reliability", "signature-mixture")]
    [InlineData("consecutive(n=1000000000,k=3)", "curve for an integral", "points-above-cut-off")]
    [InlineData("consecutive(n=1000000000,k=3)", "slope of the reliability", "dual-number-power")]
    [InlineData("consecutive(n=1000,k=3)", "lifetime", "identical-lives")]
    public void TheExpectedRouteIsTaken(string system, string question, string route)
    {
        using Explanation how = new();
        var life = Life.Of(system, "exponential(rate=1)");
        life.Hazard(life.Mttf().Value);
        Assert.Equal(route, how.Plans.First(plan => plan.Question == question).Taken.Route);
    }

    [Fact]
    public void SolvingUnderStatesTrustsOnlyWhatEveryTimeStates()
    {
        // From t = 2 to 3 exactly two components have failed, so the MTTF is 3 − 2/n and rises with n.
        var model = LifetimeModel.FromStates(t =>
            t < 2 ? ComponentModel.Iid(1) : t < 3 ? ComponentModel.Failed(2) : ComponentModel.Iid(0));
        var template = SystemTemplate.Parse("consecutive(n=?,k=2)");
        Assert.Equal(7, template.SolveMttf(model, 2.7m, upTo: 10).Value);

        // Three components with rate 1 have the MTTF 7/6, and four have 5/6.
        var wearing = LifetimeModel.FromStates(t => ComponentModel.Iid(Math.Exp(-t)));
        Assert.Equal(3, template.SolveMttf(wearing, 1).Value);
    }

    private static LifetimeModel Unequal(int n) =>
        LifetimeModel.Exponential(Enumerable.Range(0, n).Select(i => new Rational(1 + (i % 3), 2)));
}
