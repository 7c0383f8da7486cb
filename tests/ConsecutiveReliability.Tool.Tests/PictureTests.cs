using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace ConsecutiveReliability.Tool.Tests;

public sealed class PictureTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("signature m-consecutive(n=10,m=2,k=3,l=0..2,circular)", "l=2")]
    [InlineData("reliability consecutive(n=10,k=2) --q 1e-6,1e-3,0.1", "1e-10")]
    [InlineData("reliability consecutive(n=10,k=2) --q 1e-2000,1e-1000", "1e-3000")]
    [InlineData("reliability consecutive(n=10,k=2) --q 1e-9,2e-9", "reliability")]
    [InlineData("reliability consecutive(n=10,k=2) --p 0.9", "p, the reliability of a component")]
    [InlineData("reliability consecutive(n=10..50,k=2) --p 0.9", "n")]
    [InlineData("reliability consecutive(n=10,k=20) --p 0,1", "unreliability")]
    [InlineData("survival consecutive(n=10,k=2) --life weibull(shape=0.1,scale=1) --t 0..2:0.1", "hazard")]
    [InlineData("survival consecutive(n=10,k=2) --life exponential(rate=1) --t 1", "survival")]
    [InlineData("importance consecutive(n=5000,k=2) --p 0.1", "component")]
    [InlineData("importance consecutive(n=3,k=2) --life exponential(rate=1) --t 0..2:0.1", "component=3")]
    public void APlotIsWellFormedAndLabelled(string command, string label)
    {
        Assert.NotEmpty(Run.Text($"{command} --plot \"{folder.Path("plot.svg")}\""));
        XElement[] elements = [.. XDocument.Load(folder.Path("plot.svg")).Descendants()];
        Assert.Contains(label, elements.Where(element => element.Name.LocalName == "text").Select(text => text.Value));
        Assert.Distinct(elements.Attributes("id").Select(id => id.Value));
        Assert.DoesNotContain(elements.Attributes(), attribute => attribute.Value.Contains("NaN"));
    }

    [Fact]
    public void RiskIsDrawnAgainstTheFailureProbability()
    {
        GivenSystem series = new(SystemTemplate.Parse("consecutive(n=2,k=1)"), file: null);
        IReadOnlyList<Panel> panels = ReliabilityCommand.Curves([series], CancellationToken.None).Panels;
        Assert.All(panels[0].Curves.Single().Points, point => Close.To(point.X * point.X, point.Y));
        Assert.All(panels[1].Curves.Single().Points, point => Close.To(point.X * (2 - point.X), point.Y));
    }

    [Theory]
    [InlineData("consecutive(n=4,k=2) --p 0.9", "<dd>0.972</dd>")]
    [InlineData("consecutive(n=4,k=2) --p 0.9 --exact", "243/250")]
    [InlineData("consecutive(n=4,k=1) --life exponential(rate=1)", "<dd>0.25 <small>time units</small></dd>")]
    [InlineData("consecutive(n=4,k=2,circular)", "Birnbaum importance: 0.375 throughout")]
    [InlineData("consecutive(n=2,k=3) --p 0.9", "never fails")]
    [InlineData("consecutive(n=1000,k=3..4,circular) --p 0.9,0.99", "the highest in each stretch of 9")]
    [InlineData("lattice(rows=3,columns=4,r=2,s=2) --p 0.9", "Birnbaum importance")]
    public void AReportStandsAloneAndRecordsItsOrigin(string arguments, string expected)
    {
        string page = Report(arguments);
        Assert.Contains(expected, page);
        Assert.Contains($"conrel {Embedded.Version}", page);
        Assert.Contains("<code>conrel report &quot;", page);
        Assert.DoesNotMatch("<script|<link|src=|href=|NaN", page);
    }

    [Fact]
    public void ANameStaysTextInAReport()
    {
        string page = Report($"consecutive(k=2) {folder.Components("name,p\n<script>&,0.9\nb,0.8\n")}");
        Assert.DoesNotContain("<script", page);
        Assert.Contains("<title>1 &lt;script&gt;&amp;: 1</title>", page);
    }

    [Fact]
    public void AReportNamesItsSubjectAndUnitsButNoFolder()
    {
        string file = folder.Components("name,MTTF (years),Qty\nFan,10,1\nPump,2,1\nValve,5,3\n");
        string page = Report($"consecutive(k=1) {file}");
        Assert.Contains("<h1>Reliability report: parts</h1>", page);
        Assert.Contains("<dd>1.25 <small>years</small></dd>", page);
        Assert.Contains(">Failure rate (per year)</th>", page);
        Assert.Contains("were not used: &#39;Qty&#39;", page);
        Assert.DoesNotContain(folder.Path(""), page);
        Assert.DoesNotMatch(">(barlow_proschan|hazard|t|n_f|raw|i)<", page);
        Assert.Contains("<h1>Plant &lt;7&gt;</h1>", Report($"consecutive(k=1) {file} --title \"Plant <7>\""));
    }

    [Fact]
    public void TheBarsOfAReportAreNamedAndSorted()
    {
        // In series, each exponential part causes its share of the total rate.
        string page = Report($"consecutive(k=1) {folder.Components("name,rate\nFan,1\nPump,5\nValve,2\n")}");
        Assert.Equal(
            ["Pump (2) 100 0.625", "Valve (3) 40 0.25", "Fan (1) 20 0.125"],
            Regex.Matches(page, "<li><span>(.*?)<.*width:(.*?)%.*<span>(.*?)<").Select(bar => bar.Result("$1 $2 $3")));
    }

    private string Report(string arguments)
    {
        Run.Text($"report {arguments} -o \"{folder.Path("report.html")}\"");
        return File.ReadAllText(folder.Path("report.html"));
    }
}
