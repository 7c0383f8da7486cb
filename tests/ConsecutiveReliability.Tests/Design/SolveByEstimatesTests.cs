namespace ConsecutiveReliability.Tests;

/// <summary>Searches that measure by estimates, against the exact searches and against formulas.</summary>
public class SolveByEstimatesTests
{
    private static readonly SystemStructure Line = SystemStructure.Parse("consecutive(n=5,k=2)");
    private static readonly LifetimeModel Life = LifetimeModel.Parse("exponential(rate=0.01)");

    private static readonly Requirement[] Requirements =
    [
        Requirement.Reliability(0.9m, 100),
        Requirement.Unreliability(0.01m, 100),
        Requirement.Mttf(2000),
        Requirement.Unavailability(0.001m),
    ];

    private static void Holds(WideDouble truth, Estimated<WideDouble> found) =>
        Assert.True(WideDouble.Abs(truth - found.Value) <= found.Error, $"{truth} is not {found}");

    private static void Agree(RequirementSolution exact, EstimatedSolution<RequirementSolution, WideDouble> found)
    {
        Assert.Equal((exact.Parameter, exact.Kind), (found.Solution.Parameter, found.Solution.Kind));
        Close.To(exact.Value ?? -1, found.Solution.Value ?? -1, 1e-5);
        Close.To(exact.Achieved ?? -1, found.Achieved?.Value ?? -1, 1e-5);
        Assert.Equal(found.Achieved?.Value, found.Solution.Achieved);
    }

    [Theory]
    [InlineData("k-out-of-n(n=?,k=400,G)", "iid(p=0.98)", "0.999999999")]
    [InlineData("consecutive(n=100,k=?)", "markov(first=0.9,after-working=0.95,after-failed=0.5)", "0.999")]
    [InlineData("consecutive(n=?,k=2,G)", "iid(p=0.01)", "0.01")]
    [InlineData("k-out-of-n(n=3,k=?)", "iid(p=0.5)", "0.5")]
    [InlineData("consecutive(n=?,k=1)", "iid(p=0.9)", "0.95")]
    [InlineData("consecutive(n=9,k=?)", "iid(p=0.9)", "0")]
    public void AWholeNumberIsThatOfTheExactSearch(string text, string components, string target)
    {
        var (template, model) = (SystemTemplate.Parse(text), ComponentModel.Parse(components));
        Solution exact = template.Solve(model, Rational.Parse(target));
        var (found, achieved) = template.SolveByEstimates(model, Rational.Parse(target), 1e-6);
        Assert.Equal((exact.Kind, exact.Value), (found.Kind, found.Value));
        Assert.Equal(exact.System?.EstimateReliability(model, 1e-6), achieved);
    }

    [Theory]
    [InlineData("repair(mttr=?)")]
    [InlineData("repair(mttr=0.9,crews=?)")]
    [InlineData("renew(every=?)")]
    public void TheMaintenanceIsThatOfTheExactSearch(string text) => Assert.All(Requirements, target => Agree(
        Line.Solve(Life, Maintenance.Parse(text), target),
        Line.SolveByEstimates(Life, Maintenance.Parse(text), target, 1e-6)));

    [Theory]
    [InlineData("")]
    [InlineData("repair(mttr=1)")]
    [InlineData("renew(every=5)")]
    public void SoAreTheMissionTheLawAndTheSystem(string text)
    {
        Maintenance upkeep = text == "" ? null : Maintenance.Parse(text);
        Requirement mission = Requirement.Unreliability(0.01m, null);
        Agree(Line.Solve(Life, upkeep, mission), Line.SolveByEstimates(Life, upkeep, mission, 1e-6));
        var template = SystemTemplate.Parse("consecutive(n=6,k=?)");
        foreach (Requirement target in Requirements.SkipLast(upkeep is null ? 1 : 0))
        {
            const string Open = "exponential(mean=?)";
            Agree(Line.SolveLife(Open, upkeep, target), Line.SolveLifeByEstimates(Open, upkeep, target, 1e-6));
            RequirementSolution exact = template.SolveSystem(Life, upkeep, target);
            var (found, achieved) = template.SolveSystemByEstimates(Life, upkeep, target, 1e-6);
            Assert.Equal((exact.Kind, exact.Value), (found.Kind, (double?)found.Value));
            Close.To(exact.Achieved ?? -1, achieved?.Value ?? -1, 1e-6);
        }
    }

    // So rare a risk is that of the blocks added up, but for a share of about q².
    [Fact]
    public void TheCellsOfADisplay()
    {
        var display = SystemStructure.Parse("lattice(rows=1080,columns=1920,r=2,s=2)");
        var refusal = Assert.Throws<LimitExceededException>(() => display.SolveComponentReliability(1 - 1e-12m));
        Assert.True(refusal.Remedies.HasFlag(LimitRemedies.Tolerance));
        var (p, achieved) = display.SolveComponentReliabilityByEstimates(1 - 1e-12m, 1e-6);
        Close.To(Math.Pow(1e-12 / (1079 * 1919), 0.25), p.Value.Complement.WideValue, 1e-6);
        Close.To(1e-12, achieved.Value.Complement.WideValue, 1e-6);
    }

    // Crews leave only sampling. With so many of them hardly any repair waits, which gives the truth another way.
    [Fact]
    public void ASampledSearchEndsWithinTheErrorOfTheTarget()
    {
        var line = SystemStructure.Parse("consecutive(n=40,k=2)");
        Maintenance open = Maintenance.Parse("repair(mttr=?,crews=20)");
        var refusal = Assert.Throws<LimitExceededException>(() => line.Solve(Life, open, Requirement.Mttf(50)));
        Assert.True(refusal.Remedies.HasFlag(LimitRemedies.Tolerance));

        var found = line.SolveByEstimates(Life, open, Requirement.Mttf(50), 0.15);
        Estimated<WideDouble> achieved = found.Achieved;
        Assert.Equal("plain-sampling", achieved.Method);
        Assert.InRange(achieved.Value, 50, 50 + achieved.Error);
        Assert.True(achieved.Error <= 0.15 * achieved.Value);
        Holds(
            line.Maintained(Life, Maintenance.Repair(found.Solution.Value.Value)).FirstOutage.EstimateMttf(1e-4).Value,
            achieved);
    }

    // The first repair time that the search tries gives a mean of over 1e11 lives, which no simulation would reach.
    [Fact]
    public void AProbeFarFromTheTargetNeedsOnlyItsSide()
    {
        var line = SystemStructure.Parse("consecutive(n=40,k=8)");
        var found =
            line.SolveByEstimates(Life, Maintenance.Parse("repair(mttr=?,crews=5)"), Requirement.Mttf(200), 0.3);
        Assert.Equal(SolutionKind.Largest, found.Solution.Kind);
        Assert.InRange(found.Achieved.Value, 200, 200 + found.Achieved.Error);
    }

    [Fact]
    public void AToleranceIsNotOfferedWhereItWouldNotHelp()
    {
        var grid = SystemStructure.Parse("lattice(rows=100,columns=100,r=2,s=2)");
        LimitRemedies Remedies(string upkeep) => Assert.Throws<LimitExceededException>(
            () => grid.Solve(Life, Maintenance.Parse(upkeep), Requirement.Unavailability(1e-12m))).Remedies;

        Assert.False(Remedies("repair(mttr=?,crews=2)").HasFlag(LimitRemedies.Tolerance));
        Assert.True(Remedies("repair(mttr=?)").HasFlag(LimitRemedies.Tolerance));
        double mttr = grid.SolveByEstimates(
            Life, Maintenance.Parse("repair(mttr=?)"), Requirement.Unavailability(1e-12m), 1e-6).Solution.Value.Value;
        Close.To(Math.Pow(1e-12 / (99 * 99), 0.25), mttr / (100 + mttr), 1e-6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.6)]
    [InlineData(double.NaN)]
    public void ABadToleranceIsRefused(double tolerance) => Assert.All<Action>(
        [
            () => Line.SolveComponentReliabilityByEstimates(0.9m, tolerance),
            () => Line.SolveLifeByEstimates("exponential(rate=?)", null, Requirements[0], tolerance),
        ],
        ask => Assert.Equal("tolerance", Assert.Throws<ArgumentOutOfRangeException>(ask).ParamName));
}
