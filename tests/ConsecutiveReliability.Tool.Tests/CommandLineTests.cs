namespace ConsecutiveReliability.Tool.Tests;

public class CommandLineTests
{
    private const string Ask = "reliability consecutive(n=4,k=2)";
    private const string Survive = "survival consecutive(n=4,k=2) --life exponential(rate=1)";

    [Theory]
    [InlineData("0.1..0.3:0.1", "0.1 0.2 0.3")]
    [InlineData("1..3,10,0.5", "1 2 3 10 0.5")]
    [InlineData("0..1:1/4", "0 0.25 0.5 0.75 1")]
    [InlineData("1e-9..3e-9:1e-9", "1e-9 2e-9 3e-9")]
    [InlineData("50%", "0.5")]
    public void AListHasBothEndsAndNoDrift(string list, string expected) =>
        Assert.Equal(expected, string.Join(' ', Run.Column($"{Survive} --t {list}", "t")));

    [Fact]
    public void ARangeThatMissesItsEndSaysSo() => Assert.Contains("stops at 0.9.", Run.Text($"{Ask} --p 0..1:0.3"));

    [Fact]
    public void ATimeIsNeverRounded() =>
        Assert.Equal(["1.001", "1.002"], Run.Column($"{Survive} --t 1.001,1.002 --digits 2", "t"));

    [Theory]
    [InlineData("reliabilty", "'reliabilty' is not a command")]
    [InlineData("reliability --p 0.9", "For example: conrel reliability")]
    [InlineData(Ask, "needs one of --p, --q, --model, --components")]
    [InlineData($"{Ask} --p", "--p needs a value, but nothing follows it")]
    [InlineData($"{Ask} --p 0.9 -o --exact", "-o needs a value, but the option '--exact' follows it")]
    [InlineData($"{Ask} --p 0.9 --output --digits=3", "--output needs a value")]
    [InlineData($"{Ask} --p 0.9 -o --exatc", "-o needs a value")]
    [InlineData($"{Ask} --p 0.9 --plot -o", "--plot needs a value")]
    [InlineData("report consecutive(n=4,k=2) --title --exact -o page.html", "--title needs a value")]
    [InlineData($"{Ask} --p 0.9 --p 0.8", "--p is given twice")]
    [InlineData($"{Ask} --p=", "--p needs a value")]
    [InlineData($"{Ask} --p 0.9 --exact=false", "--exact takes no value")]
    [InlineData("systems all", "systems has no place for 'all'")]
    [InlineData("describe", "describe needs a SYSTEM")]
    [InlineData($"{Ask} --p 0.9 --q 0.1", "--p and --q are both given")]
    [InlineData($"{Ask} --p 0.9 --colour", "no option '--colour'")]
    [InlineData($"{Ask} --p 1.5", "--p: The probability is 1.5")]
    [InlineData($"{Ask} --q -0.1", "--q: The probability is -0.1")]
    [InlineData($"{Ask} --p 0,9", "decimals take a point")]
    [InlineData($"{Ask} --p NaN", "'NaN' is not a number")]
    [InlineData($"{Ask} --p 0.9,", "'' is not a number")]
    [InlineData($"{Ask} --p 0.5..0.9", "needs a step")]
    [InlineData($"{Ask} --p 0.9..0.5:0.1", "must rise")]
    [InlineData($"{Ask} --p 0.5..0.9:0", "must rise")]
    [InlineData($"{Ask} --p 0...9:1", "is not a range")]
    [InlineData($"{Ask} --model independent(p=[0.9])", "describes 1 component")]
    [InlineData($"{Ask} --model idd(p=0.9)", "--model: 'idd' is not a known")]
    [InlineData($"{Ask} --p 0.9 --digits 0", "from 1 to 17")]
    [InlineData($"{Ask} --p 0.9 --format xml", "one of table, csv")]
    [InlineData($"{Ask} --p 0.9 --budget much", "'much' is not a size")]
    [InlineData($"{Ask} --p 0.9 --plot curve.png", "SVG")]
    [InlineData($"{Ask} --components nowhere.csv", "no such file")]
    [InlineData("reliability m-consecutive(n=9,m=2,k=3,l=0..3) --p 0.9", "l is 3")]
    [InlineData("reliability consecutive(k=2) --p 0.9", "needs a value for n")]
    [InlineData("signature consecutive(n=2,k=3)", "never fails")]
    [InlineData(Survive, "needs --t")]
    [InlineData($"{Survive} --t -1", "a time must be")]
    [InlineData($"{Survive} --t 1e-400", "a time must be")]
    [InlineData($"{Survive} --t 1 --exact", "no fraction")]
    [InlineData("mttf consecutive(n=4,k=2) --life weibull(shape=2,scale=1) --exact", "fraction")]
    [InlineData("importance consecutive(n=2,k=2) --life exponential(rate=[1,2]) --exact", "no fraction")]
    [InlineData("importance consecutive(n=2,k=2) --p 0.9 --t 1", "--t needs lifetimes")]
    [InlineData("joint consecutive(n=4,k=2) --p 0.9 --with 0", "from 1 to 4")]
    [InlineData("report consecutive(n=4,k=2)", "needs -o")]
    [InlineData("reproduce euler", "makri")]
    public void BadInputNamesItsCause(string command, string cause) => Assert.Contains(cause, Run.Refused(command));

    [Theory]
    [InlineData($"{Ask} --p 0..1:1e-9", "combinations")]
    [InlineData("reliability consecutive(n=1..2000,k=2) --p 0..1:0.001", "combinations")]
    [InlineData($"{Ask} --p 0..1:1e-5 --budget 10MiB", "budget of 10 MiB")]
    [InlineData($"{Ask} --p 0..1e-300000:1e-300005", "List its values")]
    [InlineData("describe consecutive(n=1..1000000,k=2)", "100000")]
    [InlineData($"{Ask} --q 1e-999999999 --exact", "floating-point")]
    [InlineData("signature consecutive(n=1000000,k=2)", "--floating")]
    [InlineData("joint consecutive(n=100000,k=2) --p 0.9", "fewer rows")]
    [InlineData("reliability within(n=100,r=8,window=30) --p 0.9 --budget 1MiB", "budget of 1 MiB")]
    public void ALimitEndsWithThree(string command, string remedy) =>
        Assert.Contains(remedy, Run.Refused(command, code: 3));

    [Theory]
    [InlineData("4096", 4096)]
    [InlineData("512MiB", 512L << 20)]
    [InlineData("1.5 gb", 3L << 29)]
    [InlineData("8G", 8L << 30)]
    public void ASizeHasBinaryUnits(string text, long bytes) => Assert.Equal(bytes, ByteSize.Parse(text));

    [Fact]
    public void ProgressIsErasedWhenTheWorkEnds()
    {
        using StringWriter screen = new();
        using (ProgressLine line = new(screen))
        {
            line.Report(0.5);
            line.Draw();
        }

        string[] frames = screen.ToString().Split('\r', StringSplitOptions.RemoveEmptyEntries);
        Assert.Contains("50%", frames[^2]);
        Assert.Equal(new string(' ', frames[^2].Length), frames[^1]);
    }

    [Fact]
    public void MutatedCommandLinesGiveAnAnswerOrAShortError()
    {
        string[] lines =
        [
            "reliability consecutive(n=4,k=2..3) --p 0.5..0.9:0.2 --format latex --digits 3",
            "importance within(n=5,r=2,window=3) --model beta(alpha=2,beta=1) --exact --budget 1MiB",
            "survival nfk(n=5,f=3,k=2) --life weibull(shape=2,scale=1) --t 0,1 --format markdown",
        ];
        Random random = new(7);
        for (int i = 0; i < 600; i++)
        {
            string line = lines[i % lines.Length];
            int at = random.Next(line.Length);
            line = line.Remove(at, random.Next(2)).Insert(at, random.GetString("0.,:-()=?[]/%e ", random.Next(2)));
            Run run = Run.Of(line);
            Assert.True(run.Code == 0 || (run.Code is 2 or 3 && run.Error.Count('\n') <= 2), $"{line}\n{run.Error}");
        }
    }
}
