namespace ConsecutiveReliability.Tests;

/// <summary>Systems whose given numbering is hopeless, against the same in a tidy one and against formulas.</summary>
public class RenumberingTests
{
    private static readonly int[] Numbers = FaultTree.Scattered;
    private static readonly SystemStructure Tidy = FaultTree.Numbered(FaultTree.Tidy);
    private static readonly SystemStructure Scattered = FaultTree.Numbered(Numbers);
    private static readonly Rational[] Q = [.. FaultTree.Tidy.Select(i => new Rational(1 + (i * 37 % 61), 100_000))];

    [Fact]
    public void AFaultTreeHasTheRiskOfItsGates()
    {
        using Explanation how = new();
        Assert.Equal(1 - FaultTree.Risk(Q), Scattered.ExactReliability(Model(Moved(Q))));
        Close.To(1 - FaultTree.Risk(Q), Scattered.Reliability(Model(Moved(Q))));
        Assert.Equal("renumbered", how.Plans[0].Taken.Route);

        Rational[] cycle = [new(1, 10), new(1, 20), new(1, 30)];
        Close.To(
            1 - FaultTree.Risk([.. Numbers.Select(number => 1 - cycle[number % 3])]),
            Scattered.Reliability(ComponentModel.Cycle(cycle)));
    }

    [Fact]
    public void ImportanceKeepsTheUsersNumbers()
    {
        var (rounded, exact) = (Scattered.Importance(Model(Moved(Q))), Scattered.ExactImportance(Model(Moved(Q))));
        Rational risk = FaultTree.Risk(Q);
        foreach (int i in FaultTree.Tidy)
        {
            Rational ifFailed = RiskGiven((i, 1)), birnbaum = ifFailed - RiskGiven((i, 0));
            Assert.Equal((Numbers[i], birnbaum), (exact[Numbers[i]].Component, exact[Numbers[i]].Birnbaum));
            Close.To(birnbaum.ToWideDouble(), rounded[Numbers[i]].Birnbaum, 1e-9);
            Close.To((ifFailed * Q[i] / risk).ToWideDouble(), rounded[Numbers[i]].Diagnostic, 1e-9);
        }

        Assert.Equal(
            RiskGiven((4, 0), (19, 1)) + RiskGiven((4, 1), (19, 0))
                - RiskGiven((4, 0), (19, 0)) - RiskGiven((4, 1), (19, 1)),
            Scattered.ExactJointImportance(Model(Moved(Q)), Numbers[4], Numbers[19]));
        Assert.Equal(Moved([.. Tidy.BarlowProschanImportance()]), Scattered.BarlowProschanImportance().ToArray());
    }

    [Fact]
    public void CountsAndSetsAreThoseOfTheTidyTree()
    {
        Assert.Equal(Tidy.PathCounts().ToArray(), Scattered.PathCounts().ToArray());
        Close.To(Tidy.ExactReliability(ComponentModel.Beta(9, 1)), Scattered.Reliability(ComponentModel.Beta(9, 1)));
        int[] types = [.. FaultTree.Tidy.Select(i => i % 12 < 4 ? 0 : 1)];
        Assert.Equal(Tidy.SurvivalSignature(types)[15, 33], Scattered.SurvivalSignature(Moved(types))[15, 33]);

        // Each train has nine cut sets of its own, and the supply is one more.
        var sets = Scattered.MinimalCutSets();
        Assert.Equal(1 + (10 * 9 * 9 * 9), sets.Count);
        Assert.Equal(
            Tidy.MinimalCutSets()
                .Select(set => Text(set.Select(i => Numbers[i]).Order()))
                .Order(StringComparer.Ordinal),
            sets.Select(set => Text(set)));

        static string Text(IEnumerable<int> set) => string.Concat(set.Select(i => $"{i:00}"));
    }

    [Fact]
    public void LifetimesAreThoseOfTheTidyTree()
    {
        Rational[] rates = [.. FaultTree.Tidy.Select(i => new Rational(1 + (i % 7 % 2), 1))];
        var (tidy, scattered) =
            (
                Tidy.Lifetime(LifetimeModel.Exponential(rates)),
                Scattered.Lifetime(LifetimeModel.Exponential(Moved(rates))));
        Assert.Equal(tidy.ExactMttf(), scattered.ExactMttf());
        Life.IsHonest(tidy.ExactMttf().ToDouble(), scattered.Mttf());
        Close.To(tidy.Hazard(0.1), scattered.Hazard(0.1), 1e-9);
        Assert.All(
            Moved([.. tidy.BarlowProschanImportance()]).Zip(scattered.BarlowProschanImportance()),
            pair => Close.To(pair.First, pair.Second, 1e-9));

        var alike = LifetimeModel.Exponential(1);
        Life.IsHonest(Tidy.Lifetime(alike).ExactMttf().ToDouble(), Scattered.Lifetime(alike).Mttf());
    }

    [Theory]
    [InlineData("cuts")]
    [InlineData("paths")]
    public void AShuffledChainOfSetsIsALineOfRuns(string family)
    {
        const int N = 300;
        Random random = new(N);
        int[] numbers = [.. Enumerable.Range(1, N)];
        random.Shuffle(numbers);
        string[] sets = [.. Enumerable.Range(0, N - 2).Select(i => $"[{string.Join(',', numbers[i..(i + 3)])}]")];
        random.Shuffle(sets);
        Assert.Equal(
            SystemStructure.Parse($"consecutive(n={N},k=3{(family == "paths" ? ",G" : "")})").PathCounts().ToArray(),
            SystemStructure.Parse($"{family}(n={N},sets=[{string.Join(',', sets)}])").PathCounts().ToArray());
    }

    [Fact]
    public void ComponentsThatDependOnTheirNeighboursAreNotMoved()
    {
        var (sample, model) = (SystemSample.FarPairs, ModelSample.Draw("markov", SystemSample.FarPairs.N, new(1)));
        Assert.NotNull(Renumbering.Of(sample.System.Structure, default));
        Assert.Equal(model.Of(sample.N, x => !sample.Fails(x)), sample.System.ExactReliability(model.Model));
    }

    private static ComponentModel Model(Rational[] q) => ComponentModel.Independent(q.Select(each => 1 - each));

    private static T[] Moved<T>(T[] tidy) =>
        [.. tidy.Zip(Numbers).OrderBy(each => each.Second).Select(each => each.First)];

    private static Rational RiskGiven(params (int Event, int Q)[] known)
    {
        Rational[] q = [.. Q];
        Array.ForEach(known, each => q[each.Event] = each.Q);
        return FaultTree.Risk(q);
    }
}
