namespace ConsecutiveReliability.Tests;

/// <summary>Importance, runs and the best order on any number of states, against enumeration.</summary>
public class StateQuestionTests
{
    public static TheoryData<string> Families => StateSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void ImportanceIsTheReliabilityGivenEachState(string family)
    {
        var random = new Random(4);
        foreach (var (sample, states) in StateSample.Draw(family, 6, largestN: 4))
        {
            foreach (string kind in new[] { "listed", "chain" })
            {
                var model = StateModelSample.Draw(kind, sample.N, states, random);
                var (exact, rounded) =
                    (sample.System.ExactImportanceByState(model.Model), sample.System.ImportanceByState(model.Model));
                foreach (var (i, state) in Enumerable.Range(0, sample.N * states).Select(at => Math.DivRem(at, states)))
                {
                    // An independent component is set to the state, and a dependent one is seen in it.
                    Rational seen = model.Of(sample.N, x => x[i] == state + 1);
                    bool WorksIfSet(int[] x) => !sample.Fails([.. x[..i], state + 1, .. x[(i + 1)..]]);
                    Rational? expected = kind == "listed" ? model.Of(sample.N, WorksIfSet)
                        : seen == 0 ? default(Rational?)
                        : model.Of(sample.N, x => x[i] == state + 1 && !sample.Fails(x)) / seen;
                    Assert.Equal((expected, expected.HasValue), (exact[i][state], rounded[i][state].HasValue));
                    Close.To(expected ?? 0, rounded[i][state] ?? new(0), 1e-14);
                }
            }
        }
    }

    [Fact]
    public void WithTwoStatesTheDifferenceIsBirnbaumsImportance()
    {
        var (system, random) = (SystemStructure.Parse("within(n=6,r=2,window=3)"), new Random(5));
        foreach (var model in ModelSample.Kinds.Except(["failed"]).Select(kind => ModelSample.Draw(kind, 6, random)))
        {
            Assert.Equal(
                system.ExactImportance(model.Model).Select(one => one.Birnbaum),
                SystemStructure.On(system, [2]).ExactImportanceByState(model.Model)
                    .Select(given => given[0].Value - given[1].Value));
        }
    }

    [Theory]
    [InlineData("pattern(n=6,word=[1,[1,2],1])", 4)]
    [InlineData("pattern(n=6,word=[2,1],G)", 3)]
    [InlineData("pattern(n=6,word=[1,1,1,1,1,1,1])", 0)]
    public void APatternIsCountedWhereverItOccurs(string text, int most)
    {
        var (system, random) = (SystemStructure.Parse(text), new Random(6));
        int[][] word = most == 4 ? [[1], [1, 2], [1]] : most == 3 ? [[2], [1]] : [.. Enumerable.Repeat<int[]>([1], 7)];
        foreach (var model in Models(6, random))
        {
            Rational[] expected = Law(model, 6, most, x => StateSample.Occurrences(x, word));
            Assert.Equal(expected, system.ExactRunCountDistribution(model.Model));
            AllClose(expected, system.RunCountDistribution(model.Model));
        }
    }

    [Theory]
    [InlineData(false, 2)]
    [InlineData(true, 2)]
    [InlineData(true, 1)]
    [InlineData(false, 1, 2)]
    public void TheRunsOfOnAreThoseOfTheSystemInsideIt(bool ring, params int[] states)
    {
        const int N = 6;
        var layout = ring ? SystemStructure.Circular(N) : SystemStructure.Linear(N);
        var system = layout.FailsWhen(SystemRule.Consecutive(2).Times(2).Overlapping(1).On(states));
        var twoKinds =
            layout.FailsWhen((SystemRule.Consecutive(2).Times(2) | SystemRule.Consecutive(3).Times(1)).On(states));
        int Runs(int[] x, int k, int overlap = 0) => Plain.Runs([.. x.Select(states.Contains)], ring, k, overlap);
        foreach (var model in Models(N, new Random(7)))
        {
            Rational[] counts = Law(model, N, ring ? N : N - 1, x => Runs(x, 2, 1));
            Rational[] longest = Law(model, N, N, x => Enumerable.Range(1, N).Count(k => Runs(x, k) > 0));
            Assert.Equal(counts, system.ExactRunCountDistribution(model.Model));
            Assert.Equal(longest, system.ExactLongestRunDistribution(model.Model));
            AllClose(longest, system.LongestRunDistribution(model.Model));
            Assert.Equal(
                Law(model, N, 11, x => (3 * Runs(x, 2)) + Runs(x, 3)),
                twoKinds.ExactJointRunCountDistribution(model.Model).SelectMany(row => row));
        }

        Assert.True(twoKinds.CountsTwoKindsOfRun);
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void TheBestOrderIsTheBestOfAll(string family)
    {
        var random = new Random(8);
        foreach (var (sample, states) in StateSample.Draw(family, 6, largestN: 5))
        {
            Rational[][] laws = [.. Enumerable.Range(0, sample.N).Select(_ => StateModelSample.Law(states, random))];
            laws[^1] = laws[random.Next(sample.N)];
            var system = sample.System;
            Rational In(IEnumerable<int> order) =>
                system.ExactReliability(ComponentModel.Categorical(order.Select(i => laws[i])));
            Rational most = StateSample.Rows(sample.N, sample.N).Where(x => x.Distinct().Count() == sample.N)
                .Max(x => In(x.Select(i => i - 1)));
            var best = system.Arrange(ComponentModel.Categorical(laws));
            Assert.Equal((most, most, true), (In(best.Order), system.ExactReliability(best.Model), best.IsProven));
            Close.To(most, best.Reliability, 1e-14);
        }
    }

    // A weak node may pass nothing on, so each is best placed just after a strong one, which mostly reaches past it.
    [Fact]
    public void TheLocalSearchPartsTheWeakNodesOfALongLine()
    {
        Rational[] strong = [0.99m, 0.01m, 0], weak = [0, 0.5m, 0.5m];
        var model = ComponentModel.Categorical(Enumerable.Range(0, 14).Select(i => i < 4 ? weak : strong));
        var best = SystemStructure.Parse("connected(n=14,levels=[2,1,0])").Arrange(model);
        Assert.False(best.IsProven);
        Close.To(Rational.Pow(0.995m, 4), best.Reliability, 1e-14);
    }

    private static IEnumerable<StateModelSample> Models(int n, Random random) =>
        Enumerable.Range(2, 2).SelectMany(
            states => StateModelSample.Kinds.Select(kind => StateModelSample.Draw(kind, n, states, random)));

    private static Rational[] Law(StateModelSample model, int n, int most, Func<int[], int> count)
    {
        var law = new Rational[most + 1];
        foreach (int[] x in StateSample.Rows(n, model.States))
        {
            law[count(x)] += model.Chance(x);
        }

        return law;
    }

    private static void AllClose(Rational[] expected, IReadOnlyList<Probability> found)
    {
        Assert.Equal(expected.Length, found.Count);
        Assert.All(expected.Zip(found), pair => Close.To(pair.First, pair.Second, 1e-13));
    }
}
