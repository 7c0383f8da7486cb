namespace ConsecutiveReliability.Tool.Tests;

public class MaintenanceCommandTests
{
    private const string Pair = "k-out-of-n(n=2,k=2) --life exponential(rate=1)";

    private static void Is(double expected, string commandLine, string column) =>
        Assert.InRange(Run.Numbers(commandLine, column)[0].ToDouble() / expected, 1 - 1e-9, 1 + 1e-9);

    [Theory]
    [InlineData("availability", "", "availability,unavailability,frequency,mean_up,mean_down")]
    [InlineData("availability", "--t 1", "t,availability,unavailability,frequency,mean_unavailability,outages")]
    [InlineData("survival", "--t 1", "t,survival,failure,density,hazard")]
    [InlineData("mttf", "", "mttf,error,sd,median,b10")]
    [InlineData("importance", "", "component,name,birnbaum,criticality,diagnostic,raw,rrw,barlow_proschan")]
    public void TheColumnsFollowTheMaintenance(string command, string options, string columns) => Assert.All(
        ["repair(mttr=1,crews=1)", "renew(every=1)"],
        text => Assert.StartsWith(
            $"system,life,maintenance,{columns}\n",
            Run.Text($"{command} {Pair} --maintenance {text} {options} --format csv")));

    // A pair with λ = 1 first stops after (3 + μ)/2, and is down for 1/(1 + μ)² of the time.
    [Fact]
    public void TimesConvertToTheUnitOfTheLaws()
    {
        Is(2.5, $"mttf {Pair} --maintenance repair(mttr=30min)", "mttf");
        Assert.Contains("taken to be in hours", Run.Text($"mttf {Pair} --maintenance repair(mttr=30min)"));
        Assert.Equal(
            ["1/9"], Run.Column($"availability {Pair} --maintenance repair(mttr=30min) --exact", "unavailability"));
        Is(2.5, "mttf k-out-of-n(n=2,k=2) --life exponential(rate=1,unit=1y) --maintenance repair(mttr=6mo)", "mttf");
        Assert.Equal(["0", "24", "48"], Run.Column($"survival {Pair} --t 0..2d:1d", "t"));
        Assert.Contains("needs a step", Run.Refused($"survival {Pair} --t 1..30y"));
    }

    [Fact]
    public void AFileGivesTheRepairTimes()
    {
        using Folder folder = new();
        string file = folder.Components("name,mttf (years),mttr (months)\nA,1,6\nB,1,6\n");
        string pair = $"k-out-of-n(k=2) {file}";
        Is(1.0 / 9, $"availability {pair}", "unavailability");
        Is(2.5, $"mttf {pair} --maintenance repair", "mttf");
        Is(1.5, $"mttf {pair}", "mttf");
        Is(2, $"solve {pair} --maintenance repair(crews=?) --unavailability 0.15", "value");
    }

    [Theory]
    [InlineData($"{Pair} --maintenance repair(mttr=?) --unavailability 1/9", "mttr", 0.5)]
    [InlineData($"{Pair} --maintenance repair(mttr=?) --mttf 150min", "mttr", 0.5)]
    [InlineData($"{Pair} --t ? --unreliability 1/4", "t", 0.69314718055994531)]
    [InlineData("k-out-of-n(n=2,k=2) --life exponential(rate=?) --t 1 --reliability 3/4", "rate", 0.69314718055994531)]
    [InlineData(
        "k-out-of-n(n=1,k=1) --life uniform(lower=0,upper=1) --maintenance renew(every=?) --unavailability 1%",
        "every",
        0.02)]
    [InlineData(
        "k-out-of-n(n=9,k=?) --life exponential(rate=1) --maintenance repair(mttr=1) --unavailability 10/512", "k", 8)]
    public void SolveFindsEachKindOfUnknown(string arguments, string parameter, double value)
    {
        Assert.Equal([parameter], Run.Column($"solve {arguments}", "parameter"));
        Is(value, $"solve {arguments}", "value");
    }

    [Theory]
    [InlineData($"availability {Pair}", "needs --maintenance")]
    [InlineData($"mttf {Pair} --maintenance repair", "mttr column")]
    [InlineData($"mttf {Pair} --maintenance renew(every=?)", "leaves every open")]
    [InlineData($"importance {Pair} --maintenance renew(every=1) --t 1", "Leave out --t")]
    [InlineData($"solve {Pair} --maintenance renew(every=?) --t ? --reliability 0.9", "leaves every open")]
    [InlineData($"solve {Pair} --unavailability 0.1", "needs maintenance")]
    [InlineData("mttf k-out-of-n(n=2,k=2) --life weibull(shape=2,scale=1) --maintenance repair(mttr=1)", "exponential")]
    [InlineData("importance k-out-of-n(n=2,k=2) --p 0.9 --maintenance repair(mttr=1)", "--life")]
    public void WhatDoesNotFitIsRefused(string commandLine, string cause) =>
        Assert.Contains(cause, Run.Refused(commandLine));

    [Theory]
    [InlineData("repair(mttr=1h)")]
    [InlineData("renew(every=1h)")]
    public void PlotsAndTheReportCoverMaintenance(string maintenance)
    {
        using Folder folder = new();
        (string plot, string report) = (folder.Path("a.svg"), folder.Path("a.html"));
        Run.Text($"availability {Pair} --maintenance {maintenance} --t 0..5:0.5 --plot \"{plot}\"");
        Assert.Contains("unavailability", File.ReadAllText(plot));
        Run.Text($"report {Pair} --maintenance {maintenance} -o \"{report}\"");
        string page = File.ReadAllText(report);
        Assert.All(
            ["Mean down time", "first outage", "Expected outages", "Times are in hours"],
            text => Assert.Contains(text, page));
        Assert.All(["Left out", "Nothing is repaired"], text => Assert.DoesNotContain(text, page));
    }
}
