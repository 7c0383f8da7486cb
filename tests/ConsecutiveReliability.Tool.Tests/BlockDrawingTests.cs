using System.Text.RegularExpressions;

namespace ConsecutiveReliability.Tool.Tests;

public sealed partial class BlockDrawingTests
{
    [Theory]
    [InlineData("blocks(series,2*blocks(parallel,consecutive(n=3,k=2),part),part)", 9, 2)]
    [InlineData("blocks(k-out-of-n(k=2),3*k-out-of-n(n=45,k=3))", 135, 4)]
    [InlineData("blocks(series,49*consecutive(n=2,k=2))", 98, 0)]
    public void EachComponentLiesInOneBeadAndEachBlockInAFrame(string system, int n, int frames)
    {
        using Folder folder = new();
        Assert.Equal(0, Run.Of($"report {system} --p 0.9 -o {folder.Path("page.html")}").Code);
        string page = File.ReadAllText(folder.Path("page.html"));
        IEnumerable<int> drawn = Bead().Matches(page).SelectMany(bead =>
        {
            (int first, int last) = (Number(bead.Groups[1]), Number(bead.Groups[bead.Groups[2].Success ? 2 : 1]));
            return Enumerable.Range(first, last - first + 1);
        });
        Assert.Equal(Enumerable.Range(1, n), drawn);
        Assert.Equal(frames, page.Split("rx=\"6\"").Length - 1);

        static int Number(Group group) => int.Parse(group.Value, System.Globalization.CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"<g><title>(\d+)(?:–(\d+))?:[^<]*</title><circle")]
    private static partial Regex Bead();
}
