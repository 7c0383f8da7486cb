using System.Text.Json;

namespace ConsecutiveReliability.Tests;

/// <summary>Searches whose answers have closed forms.</summary>
public class RequirementTests
{
    private static readonly SystemStructure One = SystemStructure.Parse("k-out-of-n(n=1,k=1)");
    private static readonly SystemStructure Pair = SystemStructure.Parse("k-out-of-n(n=2,k=2)");

    private static RequirementSolution Solve(
        SystemStructure system, string life, string maintenance, Requirement target) =>
        system.Solve(LifetimeModel.Parse(life), maintenance is null ? null : Maintenance.Parse(maintenance), target);

    private static void Is(SolutionKind kind, double value, RequirementSolution found)
    {
        Assert.Equal(kind, found.Kind);
        Close.To(value, found.Value.Value, 1e-9);
    }

    [Fact]
    public void Periods()
    {
        // Three whole periods of 0.3 and the rest give the cumulative hazard 3·0.3² + 0.1².
        Requirement mission = Requirement.Reliability((Rational)Math.Exp(-0.28), 1);
        Is(SolutionKind.Largest, 0.3, Solve(One, "weibull(shape=2,scale=1)", "renew(every=?)", mission));
        Is(
            SolutionKind.Largest,
            double.PositiveInfinity,
            Solve(One, "weibull(shape=2,scale=9)", "renew(every=?)", mission));
        Assert.Equal(SolutionKind.None, Solve(One, "weibull(shape=0.5,scale=1)", "renew(every=?)", mission).Kind);
        Is(
            SolutionKind.Largest,
            0.02,
            Solve(One, "uniform(lower=0,upper=1)", "renew(every=?)", Requirement.Unavailability(0.01m)));
        Is(SolutionKind.Largest, 0.5, Solve(One, "uniform(lower=0,upper=1)", "renew(every=?)", Requirement.Mttf(0.75)));
    }

    // A pair with λ = 1 first stops after (3 + μ)/2.
    [Fact]
    public void RepairTimesAndCrews()
    {
        const string Life = "exponential(rate=1)";
        Is(SolutionKind.Largest, 1e-9, Solve(Pair, Life, "repair(mttr=?)", Requirement.Mttf(500_000_001.5)));
        Is(SolutionKind.Largest, 1.0 / 9, Solve(Pair, Life, "repair(mttr=?)", Requirement.Unavailability(0.01m)));
        Assert.Equal(SolutionKind.Every, Solve(Pair, Life, "repair(mttr=?)", Requirement.Mttf(1)).Kind);
        Assert.Equal(SolutionKind.None, Solve(One, Life, "repair(mttr=?)", Requirement.Mttf(2)).Kind);

        // With μ = 1 it is down for 2/5 of the time with one crew, and for 1/4 with two.
        Is(SolutionKind.Smallest, 2, Solve(Pair, Life, "repair(mttr=1,crews=?)", Requirement.Unavailability(0.25m)));
        Is(SolutionKind.Every, 1, Solve(Pair, Life, "repair(mttr=1,crews=?)", Requirement.Unavailability(0.4m)));
        Assert.Equal(
            SolutionKind.None, Solve(Pair, Life, "repair(mttr=1,crews=?)", Requirement.Unavailability(0.2m)).Kind);
    }

    [Fact]
    public void TimesLawsAndSystems()
    {
        Maintenance repair = Maintenance.Repair(1);
        Requirement rare = Requirement.Unavailability(0.01m);
        Is(
            SolutionKind.Largest,
            -Math.Log(0.9),
            Solve(Pair, "exponential(rate=1)", null, Requirement.Unreliability(0.01m, null)));
        Is(SolutionKind.Largest, 1.0 / 9, Pair.SolveLife("exponential(rate=?)", repair, rare));
        Is(SolutionKind.Smallest, 9, Pair.SolveLife("exponential(mean=?)", repair, rare));
        Is(
            SolutionKind.Largest,
            1e9 / 8760,
            One.SolveLife("exponential(fit=?)", null, Requirement.Mttf(TimeAmount.Parse("1y"))));
        Is(
            SolutionKind.Smallest,
            7,
            SystemTemplate.Parse("k-out-of-n(n=?,k=1,G)").SolveSystem(LifetimeModel.Exponential(1), repair, rare));
        Assert.Throws<ArgumentException>(() => Pair.Solve(LifetimeModel.Exponential(1), repair, rare));
        Assert.Throws<ArgumentException>(() => Pair.SolveLife("weibull(shape=?,scale=1)", repair, rare));
    }

    [Fact]
    public void ValuesSurviveJson()
    {
        MaintainedSystem plant =
            RepairTests.Plant("k-out-of-n(n=2,k=2)", "exponential(rate=1,unit=1y)", "repair(mttr=[6.5d,1/3],crews=1)");
        Assert.Equal(plant.ExactSteadyState().Availability, Again(plant).ExactSteadyState().Availability);
        Assert.Equal(plant.FirstOutage.ExactMttf(), Again(plant.FirstOutage).ExactMttf());
        Assert.Equal(plant.Availability([1])[0], Again(plant.Availability([1])[0]));
        Assert.Equal(plant.Importance()[1], Again(plant.Importance()[1]));
        RequirementSolution endless = new("mttr", SolutionKind.Every, double.PositiveInfinity, null);
        Assert.Equal(endless, Again(endless));
        Assert.All(
            [
                Requirement.Mttf(TimeSpan.FromDays(2)),
                Requirement.Reliability(0.9m, null),
                Requirement.Unreliability(0.1m, 3),
                Requirement.Unavailability(0.5m),
            ],
            target => Assert.Equal(target.ToString(), Again(target).ToString()));

        static T Again<T>(T value) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value));
    }
}
