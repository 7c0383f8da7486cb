using ConsecutiveReliability.Questions.NumberFailed;

namespace ConsecutiveReliability.Tests;

/// <summary>The number failed, cut-set importance and joint run counts, against every state.</summary>
public class FailedStateTests
{
    public static TheoryData<string> Families => SystemSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void TheNumberFailedSumsStates(string family)
    {
        foreach ((SystemSample sample, ModelSample model) in Cases(family))
        {
            SystemStructure system = sample.System;
            Check(
                true,
                () => system.ExactFailedCountGivenFailed(model.Model),
                () => system.FailedCountGivenFailed(model.Model));
            Check(
                false,
                () => system.ExactFailedCountGivenWorking(model.Model),
                () => system.FailedCountGivenWorking(model.Model));

            void Check(bool fails, Func<ImmutableArray<Rational>> exact, Func<ImmutableArray<Probability>> rounded)
            {
                Rational[] weights = ByCount(sample, model, fails);
                Rational total = weights.Aggregate((sum, each) => sum + each);
                if (total == 0)
                {
                    Assert.Throws<InvalidOperationException>(() => exact());
                    Assert.Throws<InvalidOperationException>(() => rounded());
                    return;
                }

                Assert.Equal(weights.Select(weight => weight / total), exact());
                Assert.All(weights.Zip(rounded()), pair => Close.To(pair.First / total, pair.Second));
            }
        }
    }

    [Fact]
    public void EveryRouteToTheNumberFailedAgrees()
    {
        ForcedRoutes<GivenOutcome, WideDouble[]> rounded = new(FailedCountQuestion.Planner);
        ForcedRoutes<GivenOutcome, BigInteger[]> exact = new(ExactFailedCountQuestion.Planner);
        SystemSample sample = SystemSample.FarPairs;
        ModelSample[] models =
        [
            new("iid(p=2/3)", x => new(BigInteger.One << (x.Length - Plain.Total(x)), BigInteger.Pow(3, x.Length))),
            ModelSample.Draw("independent", sample.N, new(3)),
        ];
        foreach (ModelSample model in models)
        {
            Rational[] expected = ByCount(sample, model, fails: true);
            Rational total = expected.Aggregate((sum, each) => sum + each);
            GivenOutcome given = new(model.Model, Automaton.Fails);
            rounded.Check(sample.System.Structure, given, weights =>
                Assert.All(expected.Zip(weights), pair => Close.To(pair.First.ToWideDouble(), pair.Second)));
            exact.Check(sample.System.Structure, given, weights =>
                Assert.Equal(expected, weights.Select(each => total * each / weights.Aggregate(BigInteger.Add))));
        }

        rounded.AssertAllAnswered();
        exact.AssertAllAnswered();
    }

    [Fact]
    public void ALongLineKeepsTheDigitsOfRareCounts()
    {
        SystemStructure ring = SystemStructure.Parse("consecutive(n=300,k=3,circular)");
        Rational p = 1 - new Rational(1, 1000);
        foreach (ComponentModel model in new[] { ComponentModel.Iid(p), ComponentModel.Cycle([p, p]) })
        {
            Assert.All(
                ring.ExactFailedCountGivenFailed(ComponentModel.Iid(p)).Zip(ring.FailedCountGivenFailed(model)),
                pair => Close.To(pair.First, pair.Second));
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void TheCutSetImportanceSumsStates(string family)
    {
        foreach ((SystemSample sample, ModelSample model) in Cases(family))
        {
            CheckCutSets(sample, model);
        }
    }

    [Fact]
    public void TheCutSetImportanceComesInTheUsersOrder() =>
        CheckCutSets(SystemSample.FarPairs, ModelSample.Draw("independent", SystemSample.FarPairs.N, new(3)));

    [Fact]
    public void TheBridgeHasItsCutSetImportance()
    {
        SystemStructure bridge = SystemStructure.Parse("cuts(n=5,sets=[[1,2],[4,5],[1,3,5],[2,3,4]])");
        ComponentModel model = ComponentModel.Parse("independent(q=[0.3,0.4,0.5,0.2,0.6])");
        Assert.Equal(new Rational(87, 140), bridge.ExactFussellVeselyImportance(model)[0]);
    }

    [Theory]
    [InlineData(8, 2, 3, "")]
    [InlineData(8, 3, 2, ",circular")]
    [InlineData(7, 1, 3, ",circular,G")]
    [InlineData(4, 2, 5, ",G")]
    public void TwoKindsOfRunAreCountedTogether(int n, int k1, int k2, string flags)
    {
        SystemStructure system = SystemStructure.Parse($"two-runs(n={n},m1=2,k1={k1},m2=1,k2={k2}{flags})");
        int Runs(bool[] x, int k) => Plain.Runs(flags.Contains('G') ? Plain.Not(x) : x, flags.Contains("circular"), k);
        foreach (ModelSample model in ModelSample.Kinds.Select(kind => ModelSample.Draw(kind, n, new(n))))
        {
            Rational[] expected =
            [
                .. from i in Enumerable.Range(0, (n / k1) + 1)
                   from j in Enumerable.Range(0, (n / k2) + 1)
                   select model.Of(n, x => Runs(x, k1) == i && Runs(x, k2) == j),
            ];
            var exact = system.ExactJointRunCountDistribution(model.Model);
            Assert.Equal((n / k1) + 1, exact.Length);
            Assert.Equal(expected, exact.SelectMany(row => row));
            Assert.All(
                expected.Zip(system.JointRunCountDistribution(model.Model).SelectMany(row => row)),
                pair => Close.To(pair.First, pair.Second));
        }
    }

    private static IEnumerable<(SystemSample, ModelSample)> Cases(string family) =>
        SystemSample.Draw(family, ModelSample.Kinds.Length, largestN: 7)
            .Zip(ModelSample.Kinds, (sample, kind) => (sample, ModelSample.Draw(kind, sample.N, new(sample.N))));

    private static Rational[] ByCount(SystemSample sample, ModelSample model, bool fails)
    {
        Rational[] weights = new Rational[sample.N + 1];
        foreach (bool[] x in Plain.States(sample.N).Where(x => sample.Fails(x) == fails))
        {
            weights[Plain.Total(x)] += model.Chance(x);
        }

        return weights;
    }

    private static void CheckCutSets(SystemSample sample, ModelSample model)
    {
        int[] components = [.. Enumerable.Range(0, sample.N)];
        bool[] fails = [.. Plain.States(sample.N).Select(sample.Fails)];
        int[] cuts =
        [
            .. Enumerable.Range(0, fails.Length)
                .Where(set => fails[set] && components.All(i => (set >> i & 1) == 0 || !fails[set ^ (1 << i)])),
        ];
        Rational risk = model.Of(sample.N, sample.Fails);
        if (risk == 0)
        {
            Assert.Throws<InvalidOperationException>(() => sample.System.FussellVeselyImportance(model.Model));
            return;
        }

        Rational[] expected = new Rational[sample.N];
        foreach ((int state, bool[] x) in Plain.States(sample.N).Index())
        {
            int blamed = cuts.Where(cut => (state & cut) == cut).Aggregate(0, (all, cut) => all | cut);
            Rational share = model.Chance(x) / risk;
            Array.ForEach(components, i => expected[i] += (blamed >> i & 1) == 1 ? share : 0);
        }

        Assert.Equal(expected, sample.System.ExactFussellVeselyImportance(model.Model));
        Assert.All(
            expected.Zip(sample.System.FussellVeselyImportance(model.Model)),
            pair => Close.To(pair.First.ToWideDouble(), pair.Second));
    }
}
