namespace ConsecutiveReliability.Tests;

public class TemplateArgumentTests
{
    [Fact]
    public void ATemplateTellsItsArguments()
    {
        SystemTemplate nested = SystemTemplate.Parse("series(consecutive(n=3,k=1..3:2),weighted(weights=[1,2,3],k=2))");
        Assert.Equal([("k", 1, 3, 2)], nested.Ranges.ToArray());
        Assert.Equal((true, false), (nested.Has("weights"), nested.Has("circular")));
        Assert.Null(nested.ValueOf("n"));

        SystemTemplate lattice = SystemTemplate.Parse("lattice(rows=?,columns=4,r=2,s=2)");
        Assert.Equal((Rational)4, lattice.ValueOf("Columns"));
        Assert.Null(lattice.ValueOf("rows"));
    }
}
