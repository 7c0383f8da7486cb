namespace ConsecutiveReliability.Tool.Tests;

public sealed class OutputFileTests : IDisposable
{
    private const string Ask = "reliability consecutive(n=4,k=2) --p 0.9";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("out.csv", "csv")]
    [InlineData("out.TEX", "latex")]
    [InlineData("out.md", "markdown")]
    [InlineData("out", "table")]
    public void TheEndingChoosesTheFormat(string name, string format)
    {
        Assert.Empty(Run.Text($"{Ask} -o \"{folder.Path(name)}\""));
        Assert.Equal(Uncited(Run.Text($"{Ask} --format {format}")), Uncited(File.ReadAllText(folder.Path(name))));
        Assert.Equal([name], folder.Names);

        static IEnumerable<string> Uncited(string text) => text.Split('\n').Where(line => !line.Contains("Made by"));
    }

    [Fact]
    public void AFailedRunLeavesTheOldFile()
    {
        File.WriteAllText(folder.Path("out.csv"), "old");
        Run.Refused(
            $"signature consecutive(n=2,k=2..3) -o \"{folder.Path("out.csv")}\" --plot \"{folder.Path("out.svg")}\"");
        Assert.Equal("old", File.ReadAllText(folder.Path("out.csv")));
        Assert.Equal(["out.csv"], folder.Names);
    }

    [Fact]
    public void CancellingRemovesTheDraftAtOnce()
    {
        using CancellationTokenSource stop = new();
        using OutputFile file = new(folder.Path("out.csv"), "-o", stop.Token);
        file.Writer.Write("half");
        Assert.Single(folder.Names);
        stop.Cancel();
        Assert.Empty(folder.Names);
        Assert.Throws<OperationCanceledException>(file.Commit);
    }

    [Fact]
    public void AnInterruptedRunEndsAsShellsExpect() =>
        Assert.Equal(130, Run.Of(Ask, cancellationToken: new(canceled: true)).Code);

    [Fact]
    public void TheInputIsNeverOverwritten()
    {
        string ask = $"reliability consecutive(k=1) {folder.Components("p\n0.9\n")}";
        Assert.Contains("same file", Run.Refused($"{ask} -o \"{folder.Path("./parts.csv")}\""));
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(folder.Path("link"), ".");
            Assert.Contains("same file", Run.Refused($"{ask} -o \"{folder.Path("link/parts.csv")}\""));
        }

        Assert.Equal("p\n0.9\n", File.ReadAllText(folder.Path("parts.csv")));
    }

    [Fact]
    public void AMissingFolderIsNamed()
    {
        Assert.Contains("folder does not exist",
            Run.Refused($"{Ask} -o \"{folder.Path("out.csv")}\" --plot \"{folder.Path("no/out.svg")}\""));
        Assert.Empty(folder.Names);
    }
}
