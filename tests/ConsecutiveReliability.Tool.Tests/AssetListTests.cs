namespace ConsecutiveReliability.Tool.Tests;

/// <summary>Units, mixed laws, maps and quantities.</summary>
public sealed class AssetListTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    // In series the rates add up, here always to 1/250.
    [Theory]
    [InlineData("mtbf\n1000\n1000/3\n", "")]
    [InlineData("fpmh\n1000\n3000\n", "")]
    [InlineData("Failure rate (per 10⁶ h)\n1000\n3000\n", "")]
    [InlineData("mttf (h),rate (1/d)\n1000,\n,0.072\n", "")]
    [InlineData("mttf (y),fit\n1000,\n,3000000/8760\n", "")]
    [InlineData("mttf (h)\n1000\n20000 min\n", "")]
    [InlineData("mttf,mtbf\n250,7\n", "")]
    [InlineData("mttf,mtbf\n7,250\n", " --map mtbf=mtbf")]
    [InlineData("q,mtbf\n0.5,250\n", "")]
    [InlineData("mttf,qty\n250,4\n", "")]
    [InlineData("mttf,qty\n1000,1\n1000,3\n", " --quantities")]
    [InlineData("Tag;Life, mean (h)\na;250\n", " --map life,mean=mttf")]
    [InlineData("Position,Qty,MTTR\nmttf,qty,qty\n250,x,\"0,5\"\n", "")]
    [InlineData("name,mtbf\na,500\nb,500\nSum of all,1000\n", "")]
    public void TheMeanIsTheSame(string text, string options) =>
        Assert.Equal(["250"], Run.Column($"mttf consecutive(k=1) {folder.Components(text)} --exact{options}", "mttf"));

    [Theory]
    [InlineData("q (ppm)\n100\n", "", "9999/10000")]
    [InlineData("q (ppm)\n100 ppm\n", "", "9999/10000")]
    [InlineData("q (ppm),weight\n100,5\n", "", "9999/10000")]
    [InlineData("q\n2^-2\n", "", "3/4")]
    [InlineData("p,q (ppm)\n0.5,100\n", "", "1/2")]
    [InlineData("p,q\n0.5,\n,0.25\n", "", "3/8")]
    [InlineData("Unit,FOR (%)\na,5\n", " --map FOR=q", "19/20")]
    [InlineData("name,mtbf\na,n/a\n", " --p 0.5", "1/2")]
    public void ReadsChances(string text, string options, string expected) => Assert.Equal(
        [expected],
        Run.Column($"reliability consecutive(k=1) {folder.Components(text)} --exact{options}", "reliability"));

    [Fact]
    public void EachRowHasItsOwnLaw()
    {
        string file = folder.Components("mtbf (d),shape,scale (h),location,q\n10,,,,\n,2,240,24,\n,,,,0.25\n");
        Close.To(
            Math.Exp(-0.6 - 0.25) * 0.75,
            Run.Numbers($"survival consecutive(k=1) {file} --map location=location --t 6", "survival").Single());
    }

    [Theory]
    [InlineData("shape,scale,Location\n2,100,50\n", "--map \"Location=location\"")]
    [InlineData("mttf,Qty\n2,3\n", "give --quantities")]
    [InlineData("mttf,MTBF\n2,3\n", "--map \"MTBF=MTBF\"")]
    [InlineData("mttf,Repair time\n2,3\n", "--maintenance repair")]
    [InlineData("mttf (y),shape,scale\n2,,\n,2,3\n", "'scale' has no unit, so it is taken to be in years")]
    public void ANoteSaysWhatWouldChangeTheAnswer(string text, string expected)
    {
        folder.Components(text);
        ComponentFile file = ComponentFile.Read(folder.Path("parts.csv"));
        file.Life();
        Assert.Contains(file.Notes, note => note.Contains(expected, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Plant 7\n\nTag,MTFB\na,5\n", "", "line 3: no header names a known column")]
    [InlineData("Tag,Failure rte\na,5\n", "", "are failure rate")]
    [InlineData("Tag,Life\na,5\n", " --map Lifr=mttf", "nearest titles are 'Life'")]
    [InlineData("Tag,Life\na,5\n", " --map Life=mtf", "not a known column")]
    [InlineData("Tag,Life (kh)\na,5\n", " --map Life=mttf", "the unit of 'Life (kh)' is not known")]
    [InlineData("Tag,Life\na,5\n", " --map Life", "TITLE=NAME")]
    [InlineData("mtbf,q\n5,0.1\n,0.2\n", "", "competes")]
    [InlineData("mtbf,q\n5,\n,\nx,\n", "", "'x' is not a number")]
    [InlineData("mttf (cycles),fit\n5,\n,7\n", "", "cycles and times")]
    [InlineData("mttf,qty\n5,1.5\n", " --quantities", "a whole number")]
    [InlineData("mttf\n5\n", " --quantities", "no column quantity")]
    [InlineData("mttf\n5\n", " --sheet A", "is not a workbook")]
    public void AFaultIsExplained(string text, string options, string expected) =>
        Assert.Contains(expected, Run.Refused($"mttf consecutive(k=1) {folder.Components(text)}{options}"));

    [Fact]
    public void QuantitiesAreHeldToTheBudget() =>
        Run.Refused($"mttf consecutive(k=1) {folder.Components("mttf,qty\n5,2000000000\n")} --quantities", code: 3);

    [Fact]
    public void ARelayTakesItsStationsFromTheFile()
    {
        const string Command = "reliability relay(source-reach=2,end=4) --exact";
        string stations = folder.Components("km,reach (m),p\n1,3000,0.5\n2,2000,0.5\n3,999,0.5\n");
        Assert.Equal(["3/4"], Run.Column($"{Command} {stations}", "reliability"));
        Assert.Contains("Sort the rows", Run.Refused($"{Command} {folder.Components("at,reach,p\n2,1,1\n1,1,1\n")}"));
    }
}
