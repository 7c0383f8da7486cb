using System.Text.RegularExpressions;

namespace ConsecutiveReliability.Tool.Tests;

public sealed class GridFileTests : IDisposable
{
    // A grid of 2 by 3, listed column by column.
    private const string Cells = """
        name,Row,Column,q
        a,1,1,0.1
        d,2,1,0.4
        b,1,2,0.2
        e,2,2,0.5
        c,1,3,0.3
        f,2,3,0.6
        """;

    private const string ByRow = "--model independent(q=[0.1,0.2,0.3,0.4,0.5,0.6])";
    private const string AsListed = "--model independent(q=[0.1,0.4,0.2,0.5,0.3,0.6])";
    private const string Grid = "lattice(rows=2,columns=3,r=1,s=2)";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Grid, Grid, ByRow)]
    [InlineData("lattice(r=1,s=2)", Grid, ByRow)]
    [InlineData("dual(grid-within(k=2,r=1,s=2))", $"dual({Grid})", ByRow)]
    [InlineData("series(lattice(r=1,s=2),k-out-of-n(k=3))", $"series({Grid},k-out-of-n(n=6,k=3))", ByRow)]
    [InlineData("consecutive(k=2)", "consecutive(n=6,k=2)", AsListed)]
    public void OnlyAGridPlacesTheCells(string text, string full, string model) =>
        Assert.Equal(Exact($"{full} {model}"), Exact($"{text} {folder.Components(Cells)}"));

    [Theory]
    [InlineData("y;x;q\n1,0;1;0,1\n0;1;0,2\n1;0;0,3\n0;0;0,4", "--map y=row,x=column", "0.4,0.2,0.3,0.1")]
    [InlineData("row,col,q\n2.0,2,0.1\n1,2,0.2\n2,01,0.3\n1,1,0.4", "", "0.4,0.2,0.3,0.1")]
    [InlineData("row,column,q\nB,2,0.1\nA,2,0.2\nB,1,0.3\nA,1,0.4", "", "0.1,0.2,0.3,0.4")]
    public void PlacesAreWholeNumbersFromZeroOrOne(string text, string options, string byRow)
    {
        const string Square = "lattice(rows=2,columns=2,r=1,s=2)";
        string placed = $"{Square} {folder.Components(text)} {options}";
        Assert.Equal(Exact($"{Square} --model independent(q=[{byRow}])"), Exact(placed));
        Assert.Equal(text.Contains('B'), Run.Text($"reliability {placed}").Contains("own order"));
    }

    [Theory]
    [InlineData("\ne,2,2,0.5", "", "row 2, column 2 of the grid is missing")]
    [InlineData("e,2,2", "e,2,1", "row 2, column 1 is given twice. Line 3 has it too")]
    [InlineData("e,2,2", "e,2000000000,2", "rows run from 1 to 2000000000 (line 5)")]
    [InlineData("e,2,2", "e,-2,2", "'-2' is not allowed")]
    [InlineData("e,2,2", "e,2,1.5", "'1.5' is not allowed")]
    [InlineData("e,2,2", "e,,2", "the value is missing")]
    [InlineData("Row,Column", "Column,Row", "a grid of 3 by 2, but the system has 2 by 3")]
    [InlineData("name", "col", "competes")]
    public void ACellOutOfPlaceIsRefusedOnAGridAlone(string before, string after, string expected)
    {
        string file = folder.Components(Cells.ReplaceLineEndings("\n").Replace(before, after));
        Assert.Contains(expected, Run.Refused($"reliability {Grid} {file}"));
        Assert.Single(Run.Rows($"reliability consecutive(k=2) {file}"));
    }

    [Fact]
    public void WhatWouldMixTwoOrdersIsRefused()
    {
        Assert.Contains("separate", Run.Refused($"reliability {Grid} consecutive(k=2) {folder.Components(Cells)}"));
        Assert.Contains("OnGrid", Assert.Throws<ComponentFileException>(() => Read().System(Grid)).Message);
        string counted = folder.Components("row,column,q,qty\n1,1,0.1,1\n1,2,0.1,2");
        Assert.Contains("no quantity", Run.Refused($"reliability lattice(r=1,s=2) {counted} --quantities"));
    }

    [Fact]
    public void NamesFollowTheirCells()
    {
        Assert.Equal("abcdef", string.Concat(Run.Column($"importance {Grid} {folder.Components(Cells)}", "name")));
        ComponentFile cells = Read().OnGrid();
        Assert.Same(cells, cells.OnGrid());
        Assert.Equal(Exact($"{Grid} {ByRow}"), $"{cells.System("lattice(r=1,s=2)").ExactReliability(cells.Model())}");
    }

    [Theory]
    [InlineData("lattice(rows=3,columns=30,r=2,s=2)", 3, 30, 0)]
    [InlineData("dual(grid-within(rows=4,columns=3,k=2,r=2,s=2,circular))", 4, 3, 2)]
    [InlineData("lattice(rows=3,columns=4,r=1,s=2,turned,torus)", 3, 4, 4)]
    [InlineData("lattice(rows=2,columns=250,r=2,s=2)", 2, 84, 0)]
    public void TheReportDrawsATileForEachCellOrPatch(string system, int down, int across, int joinedEdges)
    {
        string page = Report($"{system} --p 0.9");
        var tiles = Regex.Matches(page, """</title><rect x="(\d+)" y="(\d+)" """);
        Assert.Equal(down * across, tiles.Count);
        Assert.Equal(across, tiles.DistinctBy(tile => tile.Groups[1].Value).Count());
        Assert.Equal(down, tiles.DistinctBy(tile => tile.Groups[2].Value).Count());
        Assert.Equal(joinedEdges, Regex.Match(page, "<path [^>]*dasharray=.6 4").Value.Count('M'));
    }

    [Fact]
    public void AGridWithNoImportanceIsStillDrawn() => Assert.Contains(
        "1080 by 1920 cells, in patches of 17 by 20", Report("lattice(rows=1080,columns=1920,r=2,s=2)"));

    private static string Exact(string arguments) => Run.Column($"reliability {arguments} --exact", "reliability")[0];

    private ComponentFile Read() => ComponentFile.Read(folder.Path("parts.csv"));

    private string Report(string arguments)
    {
        Run.Text($"report {arguments} -o \"{folder.Path("report.html")}\"");
        return File.ReadAllText(folder.Path("report.html"));
    }
}
