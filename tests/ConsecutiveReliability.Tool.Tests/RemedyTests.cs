namespace ConsecutiveReliability.Tool.Tests;

/// <summary>Each remedy that an error offers is followed, and must then give an answer.</summary>
public sealed class RemedyTests : IDisposable
{
    private const string Wide = "within(n=300,r=30,window=100)";
    private const string Markov = "--model markov(first=0.9,after-working=0.85,after-failed=0.5)";
    private const string Small = "--budget 100KiB";
    private const string Tolerance = "--tolerance X";
    private const string Four = "consecutive(n=4,k=2)";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("reliability", $"{Wide} --p 0.9", "conrel bounds, or conrel simulate")]
    [InlineData("reliability", $"{Wide} --model beta(alpha=9,beta=1)", "conrel bounds, or conrel simulate")]
    [InlineData("reliability", $"{Wide} --model cycle(p=[0.9,0.8])", "conrel bounds")]
    [InlineData("reliability", $"{Wide} {Markov}", "")]
    [InlineData("reliability", "lattice(rows=50,columns=50,r=2,s=2) --p 0.9", "conrel bounds, or conrel simulate")]
    [InlineData("reliability", "lattice(rows=50,columns=60,r=2,s=2) --p 0.9", "conrel bounds, or conrel simulate")]
    [InlineData(
        "reliability", "within(n=40,r=6,window=16) --p 0.9", "--budget SIZE, or conrel bounds, or conrel simulate")]
    [InlineData("reliability", $"{Four} --q 1e-9999 --exact", "--budget SIZE")]
    [InlineData("reliability", $"{Four} --q 1e-999999999 --exact", "")]
    [InlineData("reliability", $"{Four} --p 0..1:0.001", "--budget SIZE")]
    [InlineData("bounds", $"{Wide} {Markov}", "")]
    [InlineData("bounds", "m-windows(n=300,m=2,r=30,window=100) --p 0.9", "conrel simulate")]
    [InlineData("bounds", "m-windows(n=300,m=2,r=30,window=100) --life exponential(rate=1) --t 1", "conrel simulate")]
    [InlineData("mttf", $"{Wide} --life exponential(rate=1)", "conrel simulate")]
    [InlineData("survival", $"{Wide} --life weibull(shape=2,scale=1) --t 0.5", "conrel simulate")]
    [InlineData("importance", "within(n=150,r=25,window=60) --p 0.9", "")]
    [InlineData("signature", Wide, "conrel simulate")]
    [InlineData("signature", "consecutive(n=1500,k=2)", "--floating, or --budget SIZE, or conrel simulate")]
    [InlineData("classes", "consecutive(n=100,k=2,circular)", "")]
    [InlineData("recurrence", "within(r=5,window=10) --p 0.9", "--budget SIZE")]
    public void ALimitOffersOnlyWhatWorks(string command, string arguments, string expected)
    {
        string[] lines = Run.Refused($"{command} {arguments} {Small}", code: 3).TrimEnd().Split('\n');

        string[] offers = lines is [_, var second] ? second["Try ".Length..^1].Split(", or ") : [];
        Assert.Equal(expected, string.Join(", or ", offers.Except([Tolerance])));
        Assert.Equal(
            command is "reliability" or "survival" or "mttf" && !arguments.StartsWith(Four, StringComparison.Ordinal),
            offers.Contains(Tolerance));
        Assert.Equal(offers.Contains("--budget SIZE"), lines[0].Contains("Raise") || arguments.Contains(".."));
        Assert.All(offers, offer => Assert.NotEmpty(Run.Rows(offer switch
        {
            "--budget SIZE" => $"{command} {arguments} --budget 1GiB",
            Tolerance => $"{command} {arguments} --tolerance 0.3",
            "--floating" => $"{command} {arguments} --floating --budget 400KiB",
            "conrel simulate" => $"simulate {arguments} --samples 10",
            _ => $"{offer["conrel ".Length..]} {arguments}",
        })));
    }

    [Theory]
    [InlineData($"importance {Wide} --p 0.9", "use a smaller system", "r=30,window=100", "r=3,window=10")]
    [InlineData($"reliability {Four} --q 1e-999999999 --exact", "floating-point", " --exact", "")]
    [InlineData($"mttf {Four} --life weibull(shape=2,scale=1) --exact", "floating-point", " --exact", "")]
    [InlineData($"importance {Four} --life exponential(rate=[1,2,3,4]) --exact", "floating-point", " --exact", "")]
    [InlineData($"bounds {Four} --p 0.9 --exact", "Leave out --exact", " --exact", "")]
    [InlineData($"bounds {Four} --p 0.9 --t 1", "leave out --t", " --t 1", "")]
    [InlineData($"bounds {Four} --p 0.9 --t 1", "Give --life", "--p 0.9", "--life exponential(rate=1)")]
    [InlineData($"simulate {Four} --p 0.9 --plot none.svg", "Leave out --plot", " --plot none.svg", "")]
    [InlineData($"report {Four} -o remedy.html --format csv", "Leave out --format", " --format csv", "")]
    [InlineData("report consecutive(n=4..20,k=2) -o remedy.html", "Narrow the ranges", "..20", "..5")]
    [InlineData($"reliability {Four} --p 0.9 --q 0.1", "Give one of them", " --q 0.1", "")]
    [InlineData($"reliability {Four} --p 0.9 --exact=true", "Write it alone", "=true", "")]
    [InlineData($"reliability {Four} --p 0,9", "decimals take a point", "0,9", "0.9")]
    [InlineData($"reliability {Four} --p 0.5..0.95", "0.5..0.95:0.05", "0.95", "0.95:0.05")]
    [InlineData($"reliability {Four} --p 0..1:1e-9", "larger steps", "1e-9", "0.1")]
    [InlineData($"reliability {Four} --q 1e-900..2e-900:1e-900", "List its values", "..2e-900:1e-900", ",2e-900")]
    [InlineData($"reliability {Four} --p 0.9 --budget much", "512MiB", "much", "512MiB")]
    [InlineData("describe consecutive(n=1..1000000,k=2)", "give a step", "1000000", "1000000:100000")]
    [InlineData("joint consecutive(n=9000,k=2) --p 0.9 --budget 99MiB", "fewer rows", "0.9", "0.9 --with 1")]
    [InlineData("runs within(n=9,r=2,window=3) --p 0.9", "sparse", "within(n=9,r=2,window=3)", "sparse(n=9,k=2,d=1)")]
    [InlineData("runs sparse(n=9,k=2,d=1) --p 0.9 --longest", "Use consecutive", "sparse(n=9,k=2,d=1)", Four)]
    [InlineData($"wait {Four} --p 0.9", "without one", "n=4,", "")]
    [InlineData($"solve {Four} --p 0.9 --reliability 0.5", "k=?", "k=2", "k=?")]
    [InlineData($"solve {Four} --p ? --reliability 0.5 --up-to 9", "Leave it out", " --up-to 9", "")]
    [InlineData($"compare {Four} consecutive(n=99999,k=2)", "their reliabilities", "compare", "reliability --p 0.9")]
    [InlineData($"mttf {Four} --components docs/samples/pumps.csv", "Leave out n", "n=4,", "")]
    [InlineData("reliability consecutive(k=2) --components docs/samples/pumps.csv", "mttf", "reliability", "mttf")]
    public void TheWordsOfAnErrorCanBeFollowed(string command, string remedy, string before, string after)
    {
        Run refused = Run.Of(command);
        Assert.InRange(refused.Code, 2, 3);
        Assert.Contains(remedy, refused.Error);
        Run.Text(command.Replace(before, after));
    }

    [Theory]
    [InlineData("name,mttf,note\nA,12,5", "with a decimal point", "12,5", "12.5", "25/2")]
    [InlineData("name,mttf,note\nA,12,000", "without the comma", "12,000", "12000", "12000")]
    [InlineData("name,mttf,note\nA,12,5", "write 12.0", "12", "12.0", "12")]
    [InlineData("name,mttf\nA,12,5", "in quotes", "12,5", "\"12,5\"", "25/2")]
    [InlineData("name;mttf\nA;1,234", "Write 1234", "1,234", "1234", "1234")]
    [InlineData("name;mttf\nA;1,234", "a fourth decimal place", "1,234", "1,2340", "617/500")]
    [InlineData("name,mttf\n5\" pipe,2\n", "double each quote", "5\" pipe", "\"5\"\" pipe\"", "2")]
    [InlineData("name,mttf\nSum,2\nB,2", "rename the component", "Sum", "Adder", "1")]
    [InlineData("name,mttf\nA,\nB,2", "remove the row", "A,\n", "", "2")]
    [InlineData("rate,mttf\n1,2", "rename one", "rate", "old", "2")]
    [InlineData("A,2", "Start with a row", "A", "name,mttf\nA", "2")]
    public void TheWordsOfAFilesErrorCanBeFollowed(string text, string remedy, string before, string after, string mean)
    {
        Assert.Contains(remedy, Run.Refused($"mttf consecutive(k=1) {folder.Components(text)}"));
        string mended = folder.Components(text.Replace(before, after));
        Assert.Equal([mean], Run.Column($"mttf consecutive(k=1) {mended} --exact", "mttf"));
    }
}
