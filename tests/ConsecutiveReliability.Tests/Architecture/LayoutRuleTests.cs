namespace ConsecutiveReliability.Tests.Architecture;

/// <summary>Each rule can fail: it is shown made-up graphs with and without its breach.</summary>
public class LayoutRuleTests
{
    [Theory]
    [InlineData("Sweeps", "Numbers", true)]
    [InlineData("Sweeps/Kernels", "Sweeps", true)]
    [InlineData("Planning", "Models", true)]
    [InlineData("Numbers", "Sweeps/Kernels", false)]
    [InlineData("Questions/Runs", "Surface", false)]
    [InlineData("Rules", "Models", false)]
    [InlineData("Models", "Rules", false)]
    public void ALayerUsesOnlyEarlierOnes(string user, string used, bool isAllowed)
    {
        Assert.Equal(isAllowed, !LayoutRules.AgainstTheLayers([Step(user, used)]).Any());
        Assert.Equal(
            isAllowed, !LayoutRules.AgainstTheLayers([new(In(user) with { Project = "Other" }, In(used))]).Any());
    }

    [Fact]
    public void ABreachNamesBothTypes() => Assert.Equal(
        ["A (Core/Numbers) uses B (Core/Rules), but Numbers may not use Rules."],
        LayoutRules.AgainstTheLayers([new(In("Numbers", "A"), In("Rules", "B"))]));

    [Theory]
    [InlineData("Sweeps/Kernels", 0)]
    [InlineData("Helpers", 1)]
    [InlineData("", 1)]
    public void ATypeOutsideTheLayersIsFound(string folder, int breaches) =>
        Assert.Equal(breaches, LayoutRules.OutsideTheLayers([In(folder)]).Count());

    [Theory]
    [InlineData("a>a a>b a>c b>d c>d", 0)]
    [InlineData("a>b b>a", 1)]
    [InlineData("a>a/x a/x>a", 1)]
    [InlineData("z>a a>b b>c c>a", 1)]
    [InlineData("a>b b>a c>d d>c", 2)]
    public void EachCycleIsFoundOnce(string graph, int cycles)
    {
        IEnumerable<Use> uses = graph.Split(' ').Select(edge => edge.Split('>')).Select(ends => Step(ends[0], ends[1]));
        Assert.Equal(cycles, LayoutRules.FolderCycles(uses).Count());
    }

    [Theory]
    [InlineData("Root.Sweeps.Kernels", false, 0)]
    [InlineData("Root", true, 0)]
    [InlineData("Root.Sweeps", false, 1)]
    [InlineData("Root", false, 1)]
    [InlineData("Root.Sweeps.Kernels", true, 1)]
    public void ANamespaceMustMatch(string name, bool isPublic, int breaches)
    {
        Placement type = new("Core", "Sweeps/Kernels", name, "A", isPublic);
        Assert.Equal(breaches, LayoutRules.MisnamedNamespaces([type], "Root").Count());
    }

    private static Placement In(string folder, string name = "A") => new("Core", folder, "Root", name);

    private static Use Step(string user, string used) => new(In(user), In(used));
}
