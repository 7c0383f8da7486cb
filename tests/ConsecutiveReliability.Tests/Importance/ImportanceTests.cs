using System.Globalization;

namespace ConsecutiveReliability.Tests;

public class ImportanceTests
{
    public static TheoryData<int> KanOzkutRows =>
        PaperRow.Indices(row => row.Paper.StartsWith("kan-ozkut", StringComparison.Ordinal));

    [Theory]
    [MemberData(nameof(KanOzkutRows))]
    public void KanAndOzkutsTablesAreReproduced(int index)
    {
        var row = PaperRow.Get(index);
        var system = SystemStructure.Parse(row.System);
        var model =
            ComponentModel.Parse(
                row.Components.Contains('(', StringComparison.Ordinal) ? row.Components : $"iid({row.Components})");
        int i = int.Parse(row.Argument("i"), CultureInfo.InvariantCulture) - 1,
            j = int.Parse(row.Argument("j"), CultureInfo.InvariantCulture) - 1;
        Close.To(WideDouble.Parse(row.Recomputed), system.ExactJointImportance(model, i, j).ToWideDouble());
        Assert.Equal(
            WideDouble.Parse(row.Recomputed).ToDouble(), system.JointImportance(model, i, j).ToDouble(), 1e-14);
    }

    [Theory]
    [InlineData(3, "1e-9")]
    [InlineData(3, "1e-400")]
    [InlineData(60, "0.4")]
    [InlineData(60, "1e-3")]
    public void ATinyImportanceSurvivesAWeakSpotElsewhere(int k, string strong)
    {
        // The weak run lies ahead of the first components and behind the last,
        // and fails the system about every third time.
        var q = Enumerable.Repeat(strong, 2 * k)
            .Concat(Enumerable.Repeat($"{k - 1}/{k}", k))
            .Concat(Enumerable.Repeat(strong, 2 * k));
        var system = SystemStructure.Parse($"consecutive(n={5 * k},k={k})");
        var model = ComponentModel.Parse($"independent(q=[{string.Join(',', q)}])");
        var rounded = system.Importance(model);
        Assert.InRange(system.Reliability(model).Value, 0.3, 0.8);
        Assert.True(rounded[0].Birnbaum < 1e-17);
        Assert.All(
            system.ExactImportance(model),
            exact => Close.To(exact.Birnbaum.ToWideDouble(), rounded[exact.Component].Birnbaum, 1e-9));
    }

    [Theory]
    [InlineData("within(n=60,r=4,window=9)")]
    [InlineData("consecutive(n=60,k=12,circular)")]
    public void ADifferenceInDoublesServesOrdinaryComponents(string text)
    {
        var (system, model) = (SystemStructure.Parse(text), (SequentialModel)ComponentModel.Cycle([0.9m, 0.8m, 0.95m]));
        var found = new Sensitivity[system.ComponentCount];
        Assert.True(CheckedDifference.InDoubles(system.Structure.Compile(default), model, found, default));
        Rational risk = 1 - system.ExactReliability(model);
        Assert.All(system.ExactImportance(model), exact =>
        {
            Close.To(exact.Birnbaum.ToWideDouble(), found[exact.Component].Critical);
            Close.To((risk - exact.ImprovementPotential).ToWideDouble(), found[exact.Component].RiskIfWorking);
        });
    }

    [Theory]
    [InlineData("consecutive(n=3000,k=1000)")]
    [InlineData("consecutive(n=3000,k=1000,G)")]
    [InlineData("m-consecutive(n=3000,m=4,k=250)")]
    public void LongRunsNeedAboutAsManyPairsAsStates(string text)
    {
        var automaton = SystemStructure.Parse(text).Structure.Compile(default);
        Assert.InRange(
            PairAutomaton.TryBuild(automaton, 12 * automaton.Visits, default).Pairs.Width, 1, 4 * automaton.Width);
    }

    [Theory]
    [InlineData("consecutive(n=70,k=4,circular)", "beta(alpha=1e9,beta=2)")]
    [InlineData("within(n=40,r=3,window=5,circular,G)", "beta(alpha=1,beta=1e6)")]
    [InlineData("k-out-of-n(n=60,k=20)", "failed(count=20)")]
    public void ExchangeableComponentsThatAreAlikeShareTheExactImportance(string text, string components)
    {
        var (system, model) = (SystemStructure.Parse(text), ComponentModel.Parse(components));
        Assert.All(system.ExactImportance(model).Zip(system.Importance(model)), pair =>
        {
            Close.To(pair.First.Birnbaum.ToWideDouble(), pair.Second.Birnbaum);
            Close.To(pair.First.Diagnostic.ToWideDouble(), pair.Second.Diagnostic);
        });
    }

    [Fact]
    public void ALongKOutOfNHasTheBinomialImportance()
    {
        // A component is critical when exactly k − 1 of the others have failed.
        const int N = 3000, K = 40;
        Rational ways = Enumerable.Range(1, K - 1).Aggregate(Rational.One, (product, i) => product * (N - i) / i);
        Rational q = new(1, 1000);
        var expected = (ways * Rational.Pow(q, K - 1) * Rational.Pow(1 - q, N - K)).ToWideDouble();
        var system = SystemStructure.Parse($"k-out-of-n(n={N},k={K})");
        Assert.All(system.Importance(ComponentModel.Iid(1 - q)), component => Close.To(expected, component.Birnbaum));
        Assert.All(
            system.Importance(ComponentModel.Cycle([1 - q])), component => Close.To(expected, component.Birnbaum));
    }

    [Fact]
    public void IndependentComponentsHaveAnImportanceAtZeroAndOne()
    {
        var (system, model) = (SystemStructure.Parse("consecutive(n=3,k=2)"), ComponentModel.Independent([0, 1, 1]));
        Assert.Equal([0.0, 1, 0], system.Importance(model).Select(component => component.Birnbaum.ToDouble()));
        Assert.Equal(-1, system.JointImportance(model, 0, 1).ToDouble());
    }

    [Fact]
    public void AnImpossibleConditionIsNamed()
    {
        var error = Assert.Throws<InvalidOperationException>(
            () => SystemStructure.Parse("consecutive(n=3,k=2)").Importance(ComponentModel.Markov(1, 0.9, 0.5)));
        Assert.Contains("component 1 (index 0) having failed", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(2, 2, "second")]
    [InlineData(0, 3, "second")]
    [InlineData(-1, 2, "first")]
    public void APairNeedsTwoPositionsOfTheSystem(int first, int second, string name) =>
        Assert.Throws<ArgumentOutOfRangeException>(
            name,
            () => SystemStructure.Parse("consecutive(n=3,k=2)")
                .JointImportance(ComponentModel.Iid(0.9), first, second));
}
