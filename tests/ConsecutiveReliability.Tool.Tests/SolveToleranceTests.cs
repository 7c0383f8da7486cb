namespace ConsecutiveReliability.Tool.Tests;

public class SolveToleranceTests
{
    private const string Life = "--life exponential(rate=0.01)";

    [Theory]
    [InlineData("consecutive(n=?,k=3) --p 0.99 --unreliability 1e-3")]
    [InlineData("consecutive(n=?,k=1) --p 0.9 --reliability 0.95")]
    [InlineData("consecutive(n=50,k=3) --p ? --reliability 0.9")]
    [InlineData("consecutive(n=50,k=3) --q ? --unreliability 1e-9")]
    [InlineData($"consecutive(n=?,k=3) {Life} --t 2,5 --reliability 0.99")]
    [InlineData($"consecutive(n=?,k=3) {Life} --mttf 30")]
    [InlineData($"consecutive(n=3,k=?) {Life} --mttf 1e9")]
    [InlineData($"consecutive(n=5,k=2) {Life} --t ? --unreliability 0.01")]
    [InlineData("consecutive(n=5,k=2) --life weibull(shape=2,scale=?) --mttf 100")]
    [InlineData($"consecutive(n=5,k=2) {Life} --maintenance repair(mttr=?) --mttf 1000")]
    [InlineData($"consecutive(n=5,k=2) {Life} --maintenance repair(mttr=?) --mttf 1")]
    [InlineData($"consecutive(n=5,k=2) {Life} --maintenance renew(every=?) --t 100 --reliability 0.9")]
    [InlineData($"consecutive(n=5,k=?) {Life} --maintenance repair(mttr=1) --unavailability 1e-5")]
    public void EachKindAgreesWithTheExactSearch(string question)
    {
        var (exact, near) = (Run.Rows($"solve {question}"), Run.Rows($"solve {question} --tolerance 1e-6"));
        Assert.Equal(exact.Length, near.Length);
        foreach (var (row, found) in exact.Zip(near))
        {
            Assert.Equal([.. row.Keys, "error", "method"], found.Keys);
            Assert.Equal(row["achieved"] == "", found["method"] == "");
            Assert.All(row.Keys.Where(column => row[column] != found[column]), column => Assert.InRange(
                (WideDouble.Parse(found[column]) / WideDouble.Parse(row[column])).ToDouble(), 1 - 1e-5, 1 + 1e-5));
        }
    }

    [Theory]
    [InlineData("solve lattice(rows=?,columns=1920,r=2,s=2) --q 0.01 --unreliability 1e-3")]
    [InlineData("solve lattice(rows=1080,columns=1920,r=2,s=2) --q ? --unreliability 1e-9")]
    [InlineData($"solve consecutive(n=?,k=2) {Life} --maintenance repair(mttr=0.01) --mttf 1e4")]
    [InlineData($"solve consecutive(n=99,k=2) {Life} --maintenance repair(mttr=1) --t ? --reliability 0.9")]
    [InlineData($"mttf consecutive(n=99,k=2) {Life} --maintenance repair(mttr=1)")]
    [InlineData($"survival consecutive(n=99,k=2) {Life} --maintenance repair(mttr=1) --t 10")]
    public void ARefusalForSizeNamesTheToleranceWhichThenAnswers(string command)
    {
        // The small budget keeps short the exact work that comes before the refusal.
        Assert.Contains("--tolerance X", Run.Refused($"{command} --budget 1MB", code: 3));
        Assert.NotEmpty(Run.Column($"{command} --tolerance 1e-4", "method").Single());
    }

    [Fact]
    public void TheSeedRepeatsASampledSearch()
    {
        const string Command = $"solve consecutive(n=40,k=2) {Life} --maintenance repair(mttr=2,crews=1) --t ? "
            + "--reliability 0.7 --tolerance 0.3 --format csv --seed";
        Assert.Contains("plain-sampling", Run.Text($"{Command} 1"));
        Assert.Equal(Run.Text($"{Command} 1"), Run.Text($"{Command} 1"));
        Assert.NotEqual(Run.Text($"{Command} 1"), Run.Text($"{Command} 2"));
    }

    [Theory]
    [InlineData("--tolerance 0.1 --exact", "--exact")]
    [InlineData("--tolerance 2", "from 1e-12 to 0.5")]
    [InlineData("--seed 3", "without --tolerance")]
    public void BadOptionsAreRefused(string options, string words) =>
        Assert.Contains(words, Run.Refused($"solve consecutive(n=?,k=3) --p 0.99 --reliability 0.9 {options}"));
}
