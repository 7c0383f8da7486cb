using System.Text;
using FsCheck;
using FsCheck.Xunit;

namespace ConsecutiveReliability.Tool.Tests;

public sealed class ComponentFileTests : IDisposable
{
    private const string Clean = "name,p\nMüller,0.9\nb,0.875\n";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Clean)]
    [InlineData("name;p\r\nMüller;0,9\r\nb;0,875")]
    [InlineData("name\tp\rMüller\t90%\rb\t87,500 %\r")]
    [InlineData("\"name\",\"p\"\n\"Müller\",\"0,9\"\n\"b\", \"7/8\"\n")]
    [InlineData("sep=;\n NAME ; Failure  Probability \nMüller;1E-01\nb;.125\n")]
    [InlineData(
        "Reliability\n\nName,Plant 7\n,,\nnote,Reliability (%),Name\n\"a,\nb\",90,Müller\n,,\n5\" pipe\",87.5,b\n")]
    [InlineData("Pumps, east; 2024\nname,unreliability,\nMüller,0.1,\n\n  \nb,0.125,\n\n")]
    [InlineData($"Parts of 5\" line\n{Clean}")]
    [InlineData("\"Parts\r\nof 5\" and 6\" lines, 7\"\r\n\"name\",p\r\nMüller,0.9\r\n\"b\",0.875\r\n")]
    [InlineData("name,p（％）\nMüller,９０％\nb,８７．５\n")]
    public void EveryFormGivesTheSameExactValues(string text) => AssertClean(Encoding.UTF8.GetBytes(text));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32", false)]
    [InlineData("utf-32BE", true)]
    [InlineData("utf-32BE", false)]
    [InlineData("latin1", false)]
    public void EveryEncodingGivesTheSameText(string name, bool hasMark) =>
        AssertClean(Encoding.GetEncoding(name).GetBytes(hasMark ? $"\uFEFF{Clean}" : Clean));

    [Fact]
    public void Windows1252HasItsOwnLetters() =>
        Assert.Equal(
            ["€"],
            Run.Column(
                $"importance consecutive(k=1) {folder.Components([.. "name,p\n"u8, 0x80, .. ",0.9"u8])}", "name"));

    [Theory]
    [InlineData("p\n0,9\n0,5\n", "9/10 1/2")]
    [InlineData("name,p\np,0.9\nq,0.5\n", "9/10 1/2")]
    [InlineData("q\n1e-30\n", "999999999999999999999999999999/1000000000000000000000000000000")]
    [InlineData("name;p\na;1,000\n", "1")]
    public void ReadsProbabilities(string text, string expected) =>
        Assert.Equal(expected, string.Join(' ', Read(text).Reliabilities()));

    [Theory]
    [InlineData("name,weight\na,1.234\n", "617/500")]
    [InlineData("name;weight\na;1,234\nb;0,5\n", "617/500 1/2")]
    [InlineData("name;weight\na;1.234\nb;0,5\n", "1234 1/2")]
    [InlineData("name,weight\na,\"1,234\"\nb,0.5\n", "1234 1/2")]
    [InlineData("name;weight\na;1.234,5\nb;1 234\nc;1'000\nd;1,000,000\n", "2469/2 1234 1000 1000000")]
    public void TheOtherCellsSettleAMarkBeforeThreeDigits(string text, string expected) =>
        Assert.Equal(expected, string.Join(' ', Read(text).Weights()));

    [Theory]
    [InlineData("rate\n0.001\n0.003\n", "250")]
    [InlineData("Failure rate (1/h)\n1e-3\n3e-3\n", "250")]
    [InlineData("FIT\n1000000\n3000000\n", "250")]
    [InlineData("rate [FIT]\n1000000\n3000000\n", "250")]
    [InlineData("MTTF (hours)\n1000\n1000/3\n", "250")]
    public void ExponentialLifetimesStayExact(string text, string mean) =>
        Assert.Equal([mean], Run.Column($"mttf consecutive(k=1) {folder.Components(text)} --exact", "mttf"));

    [Fact]
    public void ANoBreakSpaceDoesNotMakeAnotherComponent() =>
        Assert.Single(Read("name,weight,probability\nGas turbine,0,0.5\nGas\u00A0turbine,1,0.5\n").States());

    [Fact]
    public void ReadsWeibullLifetimes() => Close.To(
        Math.Exp(-0.25 - 0.008),
        Run.Numbers($"survival consecutive(k=1) {folder.Components("scale,shape\n2,2\n5,3\n")} --t 1", "survival")
            .Single());

    [Fact]
    public void AFileWithoutValuesGoesWithAModel() => Assert.Equal(
        ["1/2"],
        Run.Column($"reliability weighted(k=2) {folder.Components("weight\n2\n1\n")} --p 0.5 --exact", "reliability"));

    [Theory]
    [InlineData("", "line 1: no header")]
    [InlineData("0.9\n0.8\n", "line 1: no header")]
    [InlineData("title\nname,p\n", "line 2: there are no rows")]
    [InlineData("name,q (ppb)\na,1\n", "no column of probabilities")]
    [InlineData("name,rate\na,1\n", "gives lifetimes")]
    [InlineData("name,p,q\na,0.9,0.1\n", "line 1, column 3 ('q'): this column competes with column 2")]
    [InlineData("p,Reliability\n0.9,0.8\n", "line 1, column 2 ('Reliability'): this column competes")]
    [InlineData("name,p\n\n\"a\r\nb\",0.9\nc,\n", "line 5, column 2 ('p'): the value is missing")]
    [InlineData("name,p\na\n", "line 2, column 2 ('p'): the value is missing")]
    [InlineData("name,p\na,n/a\n", "line 2, column 2 ('p'): 'n/a' is not a number")]
    [InlineData("name,p\na,99\n", "'99' is not allowed")]
    [InlineData("name,p\na,\u22120.1\n", "is not allowed")]
    [InlineData("name,p\na,+-0\n", "is not a number")]
    [InlineData("name,p\na,0,9\n", "line 2, column 3: '9' has no header")]
    [InlineData("name,p,note\na,0,9,\n", "'0,9' may be one value or two")]
    [InlineData("p,name\n0.9,5\" pipe\n0.8,6\" pipe\n", "line 2, column 2 ('name'): a quote is not closed")]
    [InlineData("name,p,5\" pipe\na,0.9,x\n", "line 1, column 3")]
    [InlineData("name,p\na\0,0.9\n", "line 2 has a zero byte")]
    [InlineData("name,q\na,0.1\nb,0.2\nTotal,0.3\nc,0.1\n", "line 4, column 1 ('name'): 'Total' looks like a summary")]
    [InlineData("PK\u0003\u0004", "workbook")]
    public void AFaultIsPlaced(string text, string expected) =>
        Assert.Contains(expected, Run.Refused($"reliability consecutive(k=1) {folder.Components(text)}"));

    [Theory]
    [InlineData(
        "name,mttf\na,\"1,234\"\nb,2000\n",
        "line 2, column 2 ('mttf'): '1,234' may have a decimal mark or a thousands mark")]
    [InlineData("name;mttf\na;2000\nb;1.234\n", "line 3, column 2 ('mttf'): '1.234' may have")]
    [InlineData("name;mttf\na;0.5\nb;0,5\nc;1,234\n", "line 4, column 2")]
    [InlineData("rate,mttf\n1,1\n", "competes")]
    [InlineData("shape,scale,mttf\n1,1,1\n", "competes")]
    [InlineData("shape\n2\n", "no column scale")]
    [InlineData("rate\n0\n", "above 0")]
    [InlineData("p\n0.9\n", "no column of lifetimes")]
    public void AFaultInLifetimesIsPlaced(string text, string expected) =>
        Assert.Contains(expected, Run.Refused($"mttf consecutive(k=1) {folder.Components(text)}"));

    [Fact]
    public void TheFileMustFitTheSystemAndBeItsOnlyModel()
    {
        Assert.Contains("has 2 rows", Run.Refused($"reliability consecutive(n=3,k=1) {folder.Components(Clean)}"));
        Assert.Contains("both given", Run.Refused($"reliability consecutive(k=1) {folder.Components(Clean)} --p 0.9"));
    }

    [Fact]
    public void AFileIsHeldToTheBudget()
    {
        Assert.Contains(
            "--budget", Run.Refused($"reliability consecutive(k=1) {folder.Components(Clean)} --budget 100", code: 3));
        Assert.Contains(
            "line 2", Run.Refused($"reliability consecutive(k=1) {folder.Components("q\n1e-999999999")}", code: 3));
    }

    [Theory]
    [InlineData("5\" pipe,0.9\n", "b,0.9\n", "line 3, column 1 ('name'): a quote is not closed")]
    [InlineData("b,0.9", "999999", "line 3, column 2 ('p'): the row runs on")]
    public void AnEndlessRowInALargeFileIsPlaced(string row, string filler, string expected)
    {
        string text = $"name,p\na,0.9\n{row}{new StringBuilder().Insert(0, filler, 6_000_000)}";
        Assert.Contains(expected, Assert.Throws<ComponentFileException>(() => Read(text)).Message);
    }

    [Property(MaxTest = 300, Replay = "(1,3)")]
    public void AnyNamesAndDecimalsSurviveASpreadsheet(NonEmptyArray<(string Name, byte Share)> parts, byte style)
    {
        (char separator, char point) = (";\t,"[style % 3], ".,"[style / 9 % 2]);
        string end = ((string[])["\n", "\r\n", "\r"])[style / 3 % 3];
        string[] names = [.. parts.Get.Select(part => $"<{part.Name}>".Replace("\0", ""))];
        ComponentFile file = Read(string.Join(end, parts.Get
            .Select((part, i) => $"\"{names[i].Replace("\"", "\"\"")}\"{separator}\"0{point}{part.Share:000}\"")
            .Prepend($"name{separator}p")));
        Assert.Equal(names, Enumerable.Range(0, file.Count).Select(file.Name));
        Assert.Equal(parts.Get.Select(part => new Rational(part.Share, 1000)), file.Reliabilities());
    }

    [Theory]
    [InlineData("stations.csv")]
    [InlineData("pumps.csv")]
    public void AMutatedFileGivesAModelOrAShortErrorOfOurOwn(string sample)
    {
        byte[] original = File.ReadAllBytes(Path.Join(AppContext.BaseDirectory, "docs", "samples", sample));
        byte[] marks = [.. "\",;\t\r\n.%-e/09 '\0"u8, 0xFF, 0xFE, 0xA0];
        Random random = new(11);
        int accepted = 0;
        for (int round = 0; round < 500; round++)
        {
            List<byte> bytes = [.. original];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(bytes.Count - 3);
                bytes.RemoveRange(at, random.Next(3));
                bytes.InsertRange(at, random.GetItems(marks, random.Next(3)));
            }

            folder.Components([.. bytes]);
            try
            {
                ComponentFile file = ComponentFile.Read(folder.Path("parts.csv"));
                Assert.NotNull(file.HasLifetimes ? file.Life() : (object)file.Model());
                accepted++;
            }
            catch (ComponentFileException refusal)
            {
                Assert.Matches(@"^[^\n]*parts\.csv[^\n]*(\n[^\n]*)?$", refusal.Message);
            }
        }

        Assert.InRange(accepted, 30, 470);
    }

    private ComponentFile Read(string text)
    {
        folder.Components(text);
        return ComponentFile.Read(folder.Path("parts.csv"));
    }

    private void AssertClean(byte[] bytes)
    {
        folder.Components(bytes);
        ComponentFile file = ComponentFile.Read(folder.Path("parts.csv"));
        Assert.Equal(["Müller", "b"], Enumerable.Range(0, file.Count).Select(file.Name));
        Assert.Equal([new(9, 10), new Rational(7, 8)], file.Reliabilities());
    }
}
