namespace ConsecutiveReliability.Tool.Tests;

public class ResearchQuestionTests
{
    private const string Three = "consecutive(n=3,k=2)", Unit = "--life exponential(rate=1)";
    private const string Pair = "k-out-of-n(n=2,k=2)";

    private static void Is(double expected, string commandLine, string column) =>
        Assert.InRange(Run.Numbers(commandLine, column)[0].ToDouble() / expected, 1 - 1e-9, 1 + 1e-9);

    [Theory]
    [InlineData($"ageing {Three}", "preserves_ifr,witness")]
    [InlineData($"failures {Three} --p 0.5", "components,count,given_working,given_failed")]
    [InlineData($"failures {Three} {Unit} --t 0,1", "life,t,count,given_working,given_failed")]
    [InlineData($"failures {Three} {Unit}", "life,count,probability")]
    [InlineData($"signature {Three} --after 1", "i,signature")]
    [InlineData($"joint-signature {Three} {Three}", "other,i,j,probability")]
    [InlineData($"replace {Three} {Unit} --planned-cost 1 --failure-cost 9", "life,age,cost_rate,never_rate")]
    [InlineData("runs two-runs(n=6,m1=2,k1=2,m2=1,k2=3) --p 0.5", "components,count,count2,probability")]
    [InlineData(
        $"importance {Three} {Unit} --t 0,1 --cut-sets",
        "life,t,component,name,barlow_proschan,birnbaum,criticality,diagnostic,raw,rrw,fussell_vesely")]
    [InlineData($"survival {Three} {Unit} --age 1", "life,t,survival,failure,density,hazard,age,mean_residual_life")]
    [InlineData($"survival-signature {Three} --types a,b,a {Unit} {Unit} --t 1", "life,t,survival,failure")]
    public void TheColumnsAreFixed(string commandLine, string columns) =>
        Assert.StartsWith($"system,{columns}\n", Run.Text($"{commandLine} --format csv"));

    // Of the 8 states, 110, 011 and 111 fail.
    [Fact]
    public void FractionsReachTheTable()
    {
        Assert.Equal(["1/5", "3/5", "1/5", "0"], Run.Column($"failures {Three} --p 0.5 --exact", "given_working"));
        Assert.Equal(["0", "0", "2/3", "1/3"], Run.Column($"failures {Three} --p 0.5 --exact", "given_failed"));
        Assert.Equal(["0", "2/3", "1/3"], Run.Column($"signature {Three} --after 1 --exact", "signature"));
        Assert.Equal(
            ["2/3", "1", "2/3"], Run.Column($"importance {Three} --p 0.5 --cut-sets --exact", "fussell_vesely"));
        Assert.Equal(
            ["0", "0", "0", "2/3", "0", "0", "1/3", "0", "0"],
            Run.Column($"joint-signature {Three} k-out-of-n(n=3,k=1) --exact", "probability"));
    }

    // A parallel pair outlives t with 2e⁻ᵗ − e⁻²ᵗ.
    [Fact]
    public void AnAgeConditionsTheSurvival()
    {
        string aged = $"survival {Pair} {Unit} --age 1 --t 3";
        double reached = (2 * Math.Exp(-1)) - Math.Exp(-2);
        Is(((2 * Math.Exp(-3)) - Math.Exp(-6)) / reached, aged, "survival");
        Is(2 * (Math.Exp(-3) - Math.Exp(-6)) / reached, aged, "density");
        Is(((2 * Math.Exp(-1)) - (Math.Exp(-2) / 2)) / reached, aged, "mean_residual_life");
    }

    [Fact]
    public void EachTypeHasItsLifetime() => Is(
        (1 - Math.Exp(-3)) * (1 - Math.Exp(-2)),
        $"survival-signature {Three} --types a,b,a {Unit} --life exponential(rate=3) --t 1",
        "failure");

    [Fact]
    public void RunningToFailureIsAnInfiniteAge() => Assert.Equal(
        ["Infinity"], Run.Column($"replace k-out-of-n(n=3,k=1) {Unit} --planned-cost 1 --failure-cost 9", "age"));

    [Theory]
    [InlineData($"signature {Three} --after 3", "from 0 to 2")]
    [InlineData($"joint-signature {Three}", "needs two systems")]
    [InlineData($"joint-signature {Three} {Pair}", "must share")]
    [InlineData($"failures {Three} --p 0.5 --t 1", "needs lifetimes")]
    [InlineData($"replace {Three} {Unit} --planned-cost 0 --failure-cost 9", "--planned-cost")]
    [InlineData($"failures {Three} --life clayton(exponential(rate=1),theta=2) --t 1", "no answer")]
    [InlineData($"importance {Three} {Unit} --cut-sets", "one moment")]
    [InlineData($"survival {Three} {Unit} --age 2 --t 1", "counts from 0")]
    [InlineData($"survival-signature {Three} --types a,b,a {Unit} --t 1", "each of the 2 types")]
    [InlineData($"runs {Three} two-runs(n=6,m1=2,k1=2,m2=1,k2=3) --p 0.5", "count2")]
    public void MistakesAreNamed(string commandLine, string words) => Assert.Contains(words, Run.Refused(commandLine));
}
