namespace ConsecutiveReliability.Tool.Tests;

public class ReliabilityCommandTests
{
    [Theory]
    [InlineData("consecutive(n=4,k=2) --p 0.9", "reliability", "0.972")]
    [InlineData("consecutive(n=4,k=2) --q 10%", "reliability", "0.972")]
    [InlineData("consecutive(n=4,k=2) --model iid(p=9/10)", "unreliability", "0.028")]
    [InlineData("consecutive(n=1,k=1) --p 0.99999999999999999999", "unreliability", "1e-20")]
    [InlineData("consecutive(n=2,k=2) --q 1e-999999999", "unreliability", "1e-1999999998")]
    [InlineData("consecutive(n=1000000,k=2) --p 0.9", "reliability", "2.14206992596881e-4000")]
    public void GivesBothTails(string arguments, string column, string expected) =>
        Close.To(WideDouble.Parse(expected), Run.Numbers($"reliability {arguments}", column).Single());

    [Fact]
    public void OnlyExactGivesFractions() =>
        Assert.Equal(["243/250"], Run.Column("reliability consecutive(n=4,k=2) --p 0.9 --exact", "reliability"));

    [Fact]
    public void EachCombinationAddsARow() => Assert.Equal(
        ["1/2", "1/4", "1/4", "1/16", "3/4", "7/16"],
        Run.Column("reliability consecutive(n=1..2,k=1) k-out-of-n(n=2,k=2) --p 0.5,0.25 --exact", "reliability"));

    [Fact]
    public void AFileGivesTheLengthAndTheWeightsExactly()
    {
        using Folder folder = new();
        string file = folder.Components("weight,q\n2,0.1\n1,0.2\n1,0.3\n");
        Dictionary<string, string>[] rows = Run.Rows($"reliability consecutive(k=3) weighted(k=2) {file} --exact");
        Assert.Equal(["consecutive(n=3,k=3)", "weighted(weights=[2,1,1],k=2)"], rows.Select(row => row["system"]));
        Assert.Equal(["3/500", "77/500"], rows.Select(row => row["unreliability"]));
    }
}
