using System.Security.Cryptography;
using System.Xml.Linq;

namespace ConsecutiveReliability.Tool.Tests;

public sealed class ChartCommandTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    // Three in a row on one side of a fair coin: the mean is 7, the variance 22, and 1/4 + 1/8 end within four.
    [Theory]
    [InlineData("zone(r=3,sigma=0)", "rules,shift,spread,arl,sd,median", "0,1,7,4.69,5")]
    [InlineData("zone(r=3,sigma=0) --points 4", "rules,shift,spread,arl,sd,median,signal", "7,4.69,5,0.375")]
    [InlineData("zone(sigma=?) --arl 500 --spread 2", "rules,shift,spread,arl,sd,median,sigma", "500,499.5,347,6.18")]
    [InlineData(
        "zone(sigma=?) --arl 2 --points 2 --tolerance 0.01",
        "rules,shift,spread,arl,sd,median,signal,sigma,error,method",
        ",0.75,0.6745,2e-12,zone-chain")]
    public void EachOptionAddsItsColumns(string arguments, string header, string ending)
    {
        string[] lines = Run.Text($"chart {arguments} --format csv --digits 4").TrimEnd().Split('\n');
        Assert.Equal(header, lines[0]);
        Assert.EndsWith(ending, lines[1]);
    }

    [Fact]
    public void EachChartSpreadAndShiftHasARow()
    {
        var rows = Run.Rows("chart western-electric zone(r=9,sigma=0) --shift 0..1 --spread 1,2 --digits 12");
        Assert.Equal(8, rows.Length);
        Assert.Equal(["91.7507731283", "9.22185996352"], rows[..2].Select(row => row["arl"]));
        Assert.Equal(("0", "2", "511"), (rows[6]["shift"], rows[6]["spread"], rows[6]["arl"]));
    }

    [Fact]
    public void OrderRulesAreEstimatedOnlyOnRequest()
    {
        Assert.Contains("--tolerance", Run.Refused("chart nelson", code: 3));
        const string Asked = "chart alternating(k=3) --tolerance 0.02 --points 2";
        var row = Assert.Single(Run.Rows($"{Asked} --seed 4"));
        double arl = WideDouble.Parse(row["arl"]).ToDouble(), error = WideDouble.Parse(row["error"]).ToDouble();
        Assert.InRange(error, Math.Abs(arl - ((2 * Math.E) - 2)), 0.02 * arl);
        Assert.Equal(("plain-sampling", ""), (row["method"], row["signal"]));
        Assert.Equal(row, Run.Rows($"{Asked} --seed 4")[0]);
        Assert.NotEqual(row["arl"], Run.Rows($"{Asked} --seed 5")[0]["arl"]);
        Assert.Contains("ask for a tolerance of", Run.Refused("chart trend(k=3) --tolerance 1e-9", code: 3));
    }

    [Fact]
    public void ThePlotHasALogarithmicAxisThatCanBeRead()
    {
        string plot = $"--plot \"{folder.Path("arl.svg")}\"";
        Assert.Contains("--shift", Run.Refused($"chart westgard {plot}"));
        Run.Text($"chart westgard zone(sigma=3) --shift 0..3:0.5 {plot}");
        Assert.Superset(
            new HashSet<string> { "westgard", "zone(sigma=3)", "average run length", "5", "10", "20", "200" },
            XDocument.Load(folder.Path("arl.svg")).Descendants().Select(element => element.Value.Trim()).ToHashSet());
    }

    [Theory]
    [InlineData("westernelectric", "western-electric")]
    [InlineData("zone(r=2)", "needs a value for sigma")]
    [InlineData("zone(sigma=-1)", "at least 0")]
    [InlineData("zone(r=3,window=2,sigma=1)", "window is 2")]
    [InlineData("zone(sigma=3,side=left)", "upper or lower")]
    [InlineData("inside(k=2,sigma=0)", "sigma is 0")]
    [InlineData("trend(k=1)", "k is 1")]
    [InlineData("any()", "at least one rule")]
    [InlineData("any(zone(sigma=?),swing(sigma=?)) --arl 9", "2 open sigmas")]
    [InlineData("zone(sigma=?)", "--arl X")]
    [InlineData("zone(sigma=3) --arl 9", "sigma=?")]
    [InlineData("zone(sigma=?) --arl 0.5", "at least 1 ")]
    [InlineData("zone(r=?,sigma=1)", "r is ?")]
    [InlineData("westgard --spread 0", "--spread is '0'")]
    [InlineData("westgard --shift 1e400", "--shift is '1e400'")]
    [InlineData("westgard --points 0", "--points")]
    [InlineData("westgard --exact", "no fraction")]
    [InlineData("westgard --seed 2", "--tolerance")]
    [InlineData("westgard --mean 2", "--data FILE")]
    [InlineData("westgard --sheet a", "--data FILE")]
    [InlineData("westgard DATA --sd 1", "--mean")]
    [InlineData("westgard DATA --mean 0 --sd 0", "--sd is '0'")]
    [InlineData("westgard DATA --mean 0 --sd 1 --shift 1", "is for run lengths")]
    [InlineData("westgard nelson DATA --mean 0 --sd 1", "any(…)")]
    [InlineData("zone(sigma=?) DATA --mean 0 --sd 1", "leaves sigma open")]
    [InlineData("westgard --data nowhere.csv --mean 0 --sd 1", "no such file")]
    public void BadInputIsRefused(string arguments, string words) =>
        Assert.Contains(words, Run.Refused($"chart {arguments.Replace("DATA", Data("x\n1\n"))}"));

    [Theory]
    [InlineData("10.3\n9.5\n10.25\n")]
    [InlineData("width\n10.3\n9.5\n10.25")]
    [InlineData("width\n10,3\n9,5\n10,25\n")]
    [InlineData("\ufefftime;width\r\n06:00;10,3\r\n06:30;9,5\r\n07:00;10,25\r\n")]
    [InlineData("day\twidth, mm\n2024-03-01\t10,3\n2024-03-02\t9,5\n2024-03-03\t10,25\n")]
    [InlineData("part,width\na,\"10,3\"\nb,\"9,5\"\nc,\"10,25\"\n")]
    [InlineData("Line 4\n\npart,width\na,10.3\nb,9.5\nc,10.25\nMean,10.02\nMax,10.3\n")]
    [InlineData("part;width\na;10,300\nb;9,500\nc;10,250\n")]
    [InlineData("no,Width,mass\n1,10.3,7\n2,9.5,8\n3,10.25,7\n", "--column width")]
    public void DataAreReadHoweverTheyAreSaved(string text, string option = "") => Assert.Equal(
        "point,value,rule\n2,9.5,zone(sigma=3)\n2,9.5,swing(sigma=2)\n3,10.25,swing(sigma=2)\n",
        Run.Text($"chart any(zone(sigma=3),swing(sigma=2)) {Data(text)} --mean 10 --sd 0.1 {option} --format csv"));

    [Theory]
    [InlineData("", "no column of numbers")]
    [InlineData("a,b\n1.5,2\n3,4\n", "several columns have numbers: 'a', 'b'")]
    [InlineData("no,width\n1,a\n2,b\n3,c\n", "they count the rows")]
    [InlineData("1,25\n1,5\n", "no header")]
    [InlineData("part,width\na,1\nb,\nc,2\n", "line 3")]
    [InlineData("width\n1\nn/a\n2\n", "'n/a' is not a number")]
    [InlineData("part;width\na;1,234\n", "decimal mark or a thousands mark")]
    [InlineData("part,width\na,1\nmean,1\nb,2\n", "looks like a summary")]
    [InlineData("part,width\na,1\n", "nearest titles are 'width'", "--column wdth")]
    public void DoubtfulDataAreRefused(string text, string words, string option = "") =>
        Assert.Contains(words, Run.Refused($"chart nelson {Data(text)} --mean 0 --sd 1 {option}"));

    [Theory]
    [InlineData("part;width\na;10,300\n", "It is read as 10.300")]
    [InlineData("width\n10\n\n10\n", "Empty rows are skipped")]
    [InlineData("part,width\na,10\nb,11\nSD,0.7\n", "is left out")]
    [InlineData("width\n10\n10.1\n", "Points that signal: 0 of 2.")]
    public void WhatTheReaderDecidesIsSaid(string text, string words) =>
        Assert.Contains(words, Run.Text($"chart nelson {Data(text)} --mean 10 --sd 1"));

    [Theory]
    [InlineData("json")]
    [InlineData("markdown")]
    public void TheDataAreCitedByTheirChecksum(string format) => Assert.Contains(
        Convert.ToHexStringLower(SHA256.HashData("x\n1\n"u8)),
        Run.Text($"chart nelson {Data("x\n1\n")} --mean 0 --sd 1 --format {format}"));

    [Fact]
    public void TheDataAreNeverOverwritten()
    {
        Run.Refused($"chart nelson {Data("x\n1\n")} --mean 0 --sd 1 -o \"{folder.Path("parts.csv")}\"");
        Assert.Equal("x\n1\n", File.ReadAllText(folder.Path("parts.csv")));
    }

    private string Data(string text) => folder.Components(text).Replace("--components", "--data");
}
