using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Chains;
using ConsecutiveReliability.Questions.FirstOutage;
using ConsecutiveReliability.Questions.Outages;

namespace ConsecutiveReliability.Tests;

/// <summary>Repaired systems against their full Markov chain in exact arithmetic.</summary>
public class RepairTests
{
    private const double Promised = 1e-9;

    private static readonly string[] Systems =
    [
        "k-out-of-n(n=4,k=3)",
        "consecutive(n=4,k=2)",
        "consecutive(n=4,k=2,circular,G)",
        "cuts(n=4,sets=[[1],[2,3,4]])",
        "blocks(series,2*k-out-of-n(n=2,k=2))",
    ];

    // Failures are from as fast as repairs to 1e9 times slower.
    private static IEnumerable<ExactRepairChain> Cases =>
        from text in Systems
        from scale in (Rational[])[1, new(1, 1_000_000_000)]
        from areEqual in (bool[])[true, false]
        from crews in (int?[])[null, areEqual ? 1 : 2]
        select new ExactRepairChain(
            SystemStructure.Parse(text),
            [.. Enumerable.Range(1, 4).Select(i => scale * (areEqual ? 1 : i) / 2)],
            [.. Enumerable.Range(1, 4).Select(i => areEqual ? 1 : new Rational(5 - i, 3))],
            crews);

    internal static MaintainedSystem Plant(string system, string life, string maintenance) =>
        SystemStructure.Parse(system).Maintained(LifetimeModel.Parse(life), Maintenance.Parse(maintenance));

    private static Upkeep UpkeepOf(MaintainedSystem plant) =>
        plant.Maintenance.Closed(plant.Model).Fitted(plant.System.ComponentCount);

    private static void Near(Rational expected, WideDouble actual) =>
        Close.To(expected.ToWideDouble(), actual, Promised);

    // Two parts in parallel are down together for the product of their shares of down time.
    [Theory]
    [InlineData(1e-3, 2)]
    [InlineData(1e-200, 1e-200)]
    public void AShareOfDownTimeMayBeTooSmallForADouble(double rate, double repairTime)
    {
        WideDouble odds = (WideDouble)rate * repairTime, expected = odds / (1 + odds) * (3 * odds / (1 + (3 * odds)));
        var plant = SystemStructure.Parse("k-out-of-n(n=2,k=2)")
            .Maintained(LifetimeModel.Exponential([rate, 3 * rate]), Maintenance.Repair([repairTime, repairTime]));
        Close.To(expected, plant.SteadyState().Availability.Complement.WideValue);
    }

    [Fact]
    public void KnownValues()
    {
        MaintainedSystem pair = Plant("k-out-of-n(n=2,k=2)", "exponential(rate=[0.09,0.12])", "repair(mttr=10/13)");
        Close.To(0.00547167899483, pair.SteadyState().Availability.Complement.Value, 1e-11);
        Close.To(74.7759325161, pair.FirstOutage.Mttf().Value, 1e-11);
        Close.To(69.907, pair.SteadyState().MeanUpTime, 1e-5);
        Close.To(4.4937973239e-7, 1 / Six("repair(mttr=1/365)"), 1e-10);
        Close.To(8.9826585286e-7, 1 / Six("repair(mttr=1/365,crews=1)"), 1e-10);

        static double Six(string repair) =>
            Plant("k-out-of-n(n=6,k=3)", "exponential(rate=0.1)", repair).FirstOutage.Mttf().Value;
    }

    [Fact]
    public void TheLongRunByEveryRoute()
    {
        ForcedRoutes<LongRunInput, LongRun> routes = new(LongRunQuestion.Planner);
        foreach (ExactRepairChain chain in Cases)
        {
            (Rational[] chances, MaintainedSystem plant) = (chain.Stationary(), chain.Plant);
            (Rational down, Rational outages) = (chain.Down(chances), chain.Outages(chances));
            ExactSteadyState exact = plant.ExactSteadyState();
            Assert.Equal((1 - down, outages), (exact.Availability, exact.FailureFrequency));
            routes.Check(plant.System.Structure, new(UpkeepOf(plant), WantsImportance: false), found =>
            {
                Close.To(1 - down, found.State.Availability, Promised);
                Near(outages, found.State.FailureFrequency);
            });
            routes.Check(plant.System.Structure, new(UpkeepOf(plant), WantsImportance: true), found =>
                Assert.All(found.Importance, part =>
                {
                    Rational own = chain.Sum(chances, state => ExactRepairChain.IsDown(state, part.Component) ? 1 : 0);
                    Rational both = chain.Sum(
                        chances,
                        state => ExactRepairChain.IsDown(state, part.Component) && !chain.Works(state) ? 1 : 0);
                    (Rational ifDown, Rational ifUp) = (both / own, (down - both) / (1 - own));
                    Near(ifDown - ifUp, part.Birnbaum);
                    Near(1 - (ifUp / down), part.Criticality);
                    Near(both / down, part.Diagnostic);
                    Near(ifDown / down, part.RiskAchievementWorth);
                    Near(ifUp / down, 1 / part.RiskReductionWorth);
                    Near(
                        chain.Sum(chances, state => chain.OutageRate(state, part.Component)) / outages,
                        part.BarlowProschan.Value);
                }));
        }

        MaintainedSystem renewed = Plant("k-out-of-n(n=1,k=1)", "exponential(rate=1)", "renew(every=1)");
        routes.Check(
            renewed.System.Structure,
            new(UpkeepOf(renewed), WantsImportance: false),
            found => Close.To(Math.Exp(-1), found.State.Availability.Complement.Value, Promised));
        routes.AssertAllAnswered();
    }

    [Fact]
    public void TheFirstOutageByEveryRoute()
    {
        ForcedRoutes<RepairRates, Models.Laws.Law> laws = new(FirstOutageQuestion.Planner);
        ForcedRoutes<RepairChain, Numbers.Calculus.Integral> means = new(MeanOutageQuestion.Planner);
        ForcedRoutes<RepairChain, Transient> curves = new(TransientQuestion.Planner);
        foreach (ExactRepairChain chain in Cases)
        {
            (Structure system, Rational mean) = (chain.System.Structure, chain.MeanToOutage());
            RepairRates rates = RepairRates.TryOf(UpkeepOf(chain.Plant));
            SetChain full = new(system, rates, endsAtOutage: true, default);
            Assert.Equal(mean, chain.Plant.FirstOutage.ExactMttf());
            laws.Check(system, rates, law => Near(mean, law.Moment(1, default).Value));
            means.Check(system, full, found => Near(mean, found.Value));
            foreach (Rational t in (Rational[])[new(1, 1 << 20), 5])
            {
                Rational[] chances = chain.Transient(t, stopsAtOutage: true).At;
                Close.To(1 - chain.Down(chances), chain.Plant.FirstOutage.Survival(t.ToDouble()), Promised);
                curves.Check(system, full, curve =>
                {
                    Close.To(1 - chain.Down(chances), curve.At(t.ToDouble(), 0, default).Survival, Promised);
                    Near(chain.Outages(chances), curve.At(t.ToDouble(), 0, default).Density);
                });
            }

            // The survival of each solver must integrate to the exact mean, which lies far beyond where it settles.
            curves.Check(system, full, curve => Near(
                mean,
                Models.Tails.TailIntegral.Mean(
                    t => curve.At(t, 0, default).Survival.WideValue, mean.ToDouble(), default).Value));
        }

        laws.AssertAllAnswered();
        means.AssertAllAnswered();
        curves.AssertAllAnswered();
    }

    [Fact]
    public void OverTimeByEveryRoute()
    {
        ForcedRoutes<OverTimeInput, AvailabilityPoint[]> routes = new(OverTimeQuestion.Planner);
        foreach (ExactRepairChain chain in Cases)
        {
            (Rational[] at, Rational[] upTo) = chain.Transient(3, stopsAtOutage: false);
            SteadyState steady = chain.Plant.SteadyState();
            routes.Check(chain.System.Structure, new(UpkeepOf(chain.Plant), [3, 0, 1, 1e15]), points =>
            {
                Close.To(1 - chain.Down(at), points[0].Availability, Promised);
                Near(chain.Outages(at), points[0].Frequency.Value);
                Near(chain.Down(upTo) / 3, points[0].MeanUnavailability);
                Near(chain.Outages(upTo), points[0].Outages);
                Close.To(new Probability(1), points[1].Availability);
                Close.To(steady.Availability, points[3].Availability, Promised);
                Close.To(steady.FailureFrequency * 1e15, points[3].Outages, Promised);
            });
        }

        MaintainedSystem renewed = Plant("k-out-of-n(n=1,k=1)", "exponential(rate=1)", "renew(every=1)");
        routes.Check(
            renewed.System.Structure,
            new(UpkeepOf(renewed), [2]),
            points => Close.To(Math.Exp(-1), points[0].MeanUnavailability, Promised));
        routes.AssertAllAnswered();
    }

    [Theory]
    [InlineData("1e-9", "")]
    [InlineData("0.5", ",crews=2")]
    public void SixteenPartsAgreeWithTheirLumpedChain(string rate, string crews)
    {
        MaintainedSystem plant = Plant("k-out-of-n(n=16,k=6)", $"exponential(rate={rate})", $"repair(mttr=1{crews})");
        ChainLaw full = new(
            plant.System.Structure,
            new SetChain(plant.System.Structure, RepairRates.TryOf(UpkeepOf(plant)), true, default));
        Near(plant.FirstOutage.ExactMttf(), full.Moment(1, default).Value);
        double late = 30 * plant.FirstOutage.Mttf().Value;
        Assert.All([0.01, late], t => Close.To(plant.FirstOutage.Survival(t), full.Survival(t, default), Promised));
    }

    [Fact]
    public void RepairTimesMayLieFarApart()
    {
        ExactRepairChain chain = new(
            SystemStructure.Parse("consecutive(n=4,k=3)"), [1, 0.001m, 1e-9m, 1e-6m], [1e-6m, 1, 1000, 1000000], null);
        SystemLifetime life = chain.Plant.FirstOutage;
        Near(chain.MeanToOutage(), life.Mttf().Value);
        Near(chain.MeanToOutage(), Models.Tails.TailIntegral.Mean(t => life.Survival(t).WideValue, 1, default).Value);
    }

    // So rare an outage comes at the rate of the long run's, however far below a double that is.
    [Fact]
    public void ALumpedChainTakesAnyLength()
    {
        MaintainedSystem wide = Plant("k-out-of-n(n=2000000000,k=3)", "exponential(rate=1e-12)", "repair(mttr=1)");
        Near(wide.FirstOutage.ExactMttf(), wide.FirstOutage.Mttf().Value);
        MaintainedSystem deep = Plant("k-out-of-n(n=200,k=60)", "exponential(rate=1e-15)", "repair(mttr=1,crews=3)");
        Close.To(
            deep.SteadyState().FailureFrequency * 1e20, deep.FirstOutage.Survival(1e20).Complement.WideValue, Promised);
        Assert.Throws<LimitExceededException>(() => deep.FirstOutage.Mttf());
    }

    [Fact]
    public void TheLongRunNeedsOnlyMeans()
    {
        MaintainedSystem worn = Plant(
            "consecutive(n=3,k=2)",
            "independent(uniform(lower=1,upper=3),gamma(shape=2,rate=1),weibull(shape=0.5,scale=0.5,location=1))",
            "repair(mttr=1)");
        Close.To(
            Plant("consecutive(n=3,k=2)", "exponential(mean=2)", "repair(mttr=1)").ExactSteadyState().Availability,
            worn.SteadyState().Availability,
            Promised);
        Assert.Contains("exponential", Assert.Throws<InvalidOperationException>(() => worn.FirstOutage.Mttf()).Message);
        Assert.Throws<InvalidOperationException>(() => worn.Availability([1]));
    }

    [Fact]
    public void WhatDoesNotFitIsRefused()
    {
        const string Line = "consecutive(n=40,k=3)", Life = "exponential(rate=1)";
        Assert.Equal(
            "states",
            Assert.Throws<LimitExceededException>(() => Plant(Line, Life, "repair(mttr=1)").FirstOutage.Mttf()).Limit);
        Assert.Throws<ArgumentException>(() => Plant(Line, "constant(q=0.1)", "repair(mttr=1)"));
        Assert.Throws<ArgumentException>(() => Plant(Line, "multivariate-pareto(a=2)", "repair(mttr=1)"));
        Assert.All(
            ["repair", "repair(mttr=[1,2])", "renew(every=?)"],
            text => Assert.Throws<ArgumentException>(() => Plant(Line, Life, text)));
        Assert.All(
            [
                "renew", "renew(every=0)", "renew(every=[1])", "repair(mttr=[])", "repair(mttr)",
                "repair(mttr=1,crews=0)", "repair(mttr=?,crews=?)", "mend",
            ],
            text => Assert.Throws<FormatException>(() => Maintenance.Parse(text)));
    }
}
