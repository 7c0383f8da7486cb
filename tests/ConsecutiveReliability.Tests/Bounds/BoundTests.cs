namespace ConsecutiveReliability.Tests;

public class BoundTests
{
    private static readonly string[] PairMethods =
        ["hunter-worsley-lower", "disjoint-windows-upper", "midpoint", "product-approximation"];

    [Theory]
    [InlineData("iid", 9)]
    [InlineData("independent", 7)]
    [InlineData("cycle", 7)]
    [InlineData("beta", 5)]
    [InlineData("failed", 5)]
    [InlineData("exchangeable", 5)]
    public void TheWindowBoundsAreThePrintedFormulas(string kind, int leastRows)
    {
        var random = new Random(3);
        for (int round = 0; round < 40; round++)
        {
            int n = random.Next(1, 10), window = random.Next(1, Math.Min(n, round % 2 == 0 ? 4 : n) + 1);
            Assert.InRange(
                CheckPrinted(n, random.Next(1, window + 1), window, ModelSample.Draw(kind, n, random)), leastRows, 9);
        }
    }

    [Theory]
    [InlineData(8, 2, 3)]
    [InlineData(8, 3, 4)]
    [InlineData(7, 3, 5)]
    [InlineData(6, 1, 5)]
    [InlineData(7, 1, 2)]
    [InlineData(7, 2, 2)]
    public void BothTailsKeepTheirDigitsWhenComponentsAlmostAlwaysOrAlmostNeverWork(int n, int r, int window)
    {
        Rational tiny = Rational.Parse("1e-40");
        foreach (Rational p in new[] { tiny, 1 - tiny })
        {
            CheckPrinted(
                n,
                r,
                window,
                new($"iid(p={p})", x => Rational.Pow(1 - p, Plain.Total(x)) * Rational.Pow(p, n - Plain.Total(x))));
        }
    }

    [Theory]
    [InlineData("within")]
    [InlineData("consecutive")]
    [InlineData("m-consecutive")]
    [InlineData("k-out-of-n")]
    [InlineData("m-windows")]
    [InlineData("sparse")]
    [InlineData("dual")]
    public void EveryBoundHoldsOnLinesAndRingsFAndG(string family)
    {
        var random = new Random(4);
        string[] edges = ["0", "1", "1e-30", "0.01", "0.1", "0.5", "0.99"];
        foreach (var sample in SystemSample.Draw(family, family == "within" ? 100 : 24, largestN: 11))
        {
            string[] texts =
            [
                .. ModelSample.Kinds.Where(kind => kind != "failed")
                    .Select(kind => ModelSample.Draw(kind, sample.N, random).Text),
                $"failed(count={random.Next(sample.N + 1)})",
                .. edges.SelectMany(edge => new[] { $"iid(p={edge})", $"iid(q={edge})" }),
                $"independent(p=[{string.Join(',', random.GetItems(edges, sample.N))}])",
                $"independent(q=[{string.Join(',', random.GetItems(edges[2..5], sample.N))}])",
            ];
            var system = sample.System;
            foreach (var model in texts.Select(ComponentModel.Parse))
            {
                CheckHold(system, model, Probability.FromRational(system.ExactReliability(model)));
            }
        }
    }

    [Theory]
    [InlineData("within(n=3000,r=4,window=12)", "iid(q=0.01)")]
    [InlineData("within(n=200,r=3,window=6,circular,G)", "cycle(p=[0.1,0.2,0.05])")]
    [InlineData("within(n=300,r=3,window=8)", "beta(alpha=99,beta=1)")]
    [InlineData("m-consecutive(n=5000,m=3,k=3)", "cycle(q=[0.05,0.08])")]
    [InlineData("consecutive(n=2147483647,k=5)", "iid(q=1e-4)")]
    [InlineData("within(n=2147483647,r=3,window=5,circular)", "cycle(q=[1e-4,1e-3])")]
    public void EveryBoundHoldsOnLongSystems(string text, string components)
    {
        var (system, model) = (SystemStructure.Parse(text), ComponentModel.Parse(components));
        Assert.InRange(CheckHold(system, model, system.Reliability(model)), 4, 13);
    }

    [Fact]
    public void ARepeatingModelGivesWhatItsListGives()
    {
        double[] cycle = [0.9, 0.97, 0.8, 0.95];
        string[] texts =
            ["within(n=103,r=4,window=10)", "within(n=61,r=5,window=6,circular)", "m-consecutive(n=90,m=2,k=3)"];
        foreach (string text in texts)
        {
            var system = SystemStructure.Parse(text);
            var listed = system.Bounds(
                ComponentModel.Independent(Enumerable.Range(0, system.ComponentCount).Select(i => cycle[i % 4])));
            Assert.All(
                listed.Zip(system.Bounds(ComponentModel.Cycle(cycle))),
                pair => Close.To(pair.First.Reliability, pair.Second.Reliability));
        }
    }

    [Fact]
    public void TheBoundsOfAGSystemAreThoseOfTheFSystemWithTheSidesSwapped()
    {
        var failing = SystemStructure.Parse("within(n=20,r=3,window=3)").Bounds(ComponentModel.Parse("iid(q=0.1)"));
        var working = SystemStructure.Parse("within(n=20,r=3,window=3,G)").Bounds(ComponentModel.Parse("iid(p=0.1)"));
        Assert.Equal(12, working.Length);
        Assert.Equal(("hunter-worsley-upper", BoundKind.Upper), (working[0].Method, working[0].Kind));
        Assert.All(failing.Zip(working), pair => Close.To(pair.First.Reliability.Complement, pair.Second.Reliability));
    }

    [Fact]
    public void GodbolesRowsAreThePoissonSumAndItsError()
    {
        double[] q = [0.05, 0.1, 0.02, 0.08, 0.04, 0.06, 0.1, 0.03];
        double mean = Enumerable.Range(0, 6).Sum(i => (1 - q[i]) * q[i + 1] * q[i + 2]);
        double error = (6 + (8 * 0.01)) * 0.01;
        var rows = Rows("m-consecutive(n=8,m=2,k=2)", ComponentModel.Independent(q.Select(value => 1 - value)));
        Close.To(Math.Exp(-mean) * (1 + mean), rows["poisson-approximation"].WideValue);
        Close.To((Math.Exp(-mean) * (1 + mean)) - error, rows["godbole-lower"].WideValue);
        Assert.Equal(new Probability(1), rows["godbole-upper"]);
    }

    [Fact]
    public void ThePoissonSumKeepsBothFarTails()
    {
        // The means are 1e-197 and 25,000.
        var rare = Rows("m-consecutive(n=1002,m=3,k=2)", ComponentModel.Parse("iid(q=1e-100)"));
        Close.To(WideDouble.Parse("1e-591") / 6, rare["poisson-approximation"].Complement.WideValue);
        var common = Rows("m-consecutive(n=200002,m=2,k=2)", ComponentModel.Iid(0.5));
        Close.To((-25000 / Math.Log(10)) + Math.Log10(25001), common["poisson-approximation"].Log10, 1e-15);
    }

    [Fact]
    public void ASystemPastTheBudgetGetsItsBoundsAlone()
    {
        var rows = Rows("within(n=1000,r=30,window=100)", ComponentModel.Parse("iid(q=0.1)"));
        Assert.Equal(
            [
                .. PairMethods,
                "papastavridis-koutras-lower",
                "papastavridis-koutras-upper",
                "bonferroni-lower",
                "bonferroni-upper",
            ],
            rows.Keys);
        Assert.True(rows.Where(row => row.Key.EndsWith("lower", StringComparison.Ordinal)).Max(row => row.Value)
            < rows.Where(row => row.Key.EndsWith("upper", StringComparison.Ordinal)).Min(row => row.Value));
        Assert.Equal(PairMethods, Rows("within(n=1000,r=30,window=100)", ComponentModel.Beta(90, 10)).Keys);
    }

    [Fact]
    public void AMixtureIsBoundedAtAnyLength()
    {
        // For r = 1 the first window is heavy with the chance 1 − E[p²], and each step adds E[p²·q].
        const double Beta = 1e12, N = int.MaxValue;
        var rows = Rows("within(n=2147483647,r=1,window=2)", ComponentModel.Beta(Beta, 1));
        Close.To(
            (2 / (Beta + 2)) + ((N - 2) * Beta / ((Beta + 2) * (Beta + 3))),
            rows["hunter-worsley-lower"].Complement.WideValue);
    }

    [Fact]
    public void WhereNoBoundAppliesThereIsTheExactValueOrARefusal()
    {
        var markov = ComponentModel.Markov(0.9, 0.95, 0.5);
        Assert.Equal(["exact"], Rows("within(n=10,r=2,window=4)", markov).Keys);
        Assert.Equal(["exact"], Rows("m-consecutive(n=10,m=2,k=3,l=1)", ComponentModel.Iid(0.9)).Keys);
        var refusal = Assert.Throws<LimitExceededException>(() => Rows("within(n=1000,r=30,window=100)", markov));
        Assert.Equal(LimitRemedies.None, refusal.Remedies);
        Assert.Throws<ArgumentException>(
            () => Rows("within(n=10,r=2,window=4)", ComponentModel.Independent([0.5, 0.5])));
        Assert.Throws<OperationCanceledException>(() =>
            SystemStructure.Parse("within(n=10,r=2,window=4)").Bounds(markov, new(canceled: true)));
    }

    private static Dictionary<string, Probability> Rows(string system, ComponentModel model) =>
        SystemStructure.Parse(system).Bounds(model).ToDictionary(row => row.Method, row => row.Reliability);

    private static int CheckPrinted(int n, int r, int window, ModelSample model)
    {
        var printed = new PrintedBounds(n, r, window, model.Chance);
        var rows = Rows($"within(n={n},r={r},window={window})", model.Model)
            .Where(row => row.Key is not ("poisson-approximation" or "godbole-lower" or "godbole-upper")).ToList();
        Assert.All(rows, row =>
        {
            Rational expected = printed[row.Key];
            if (expected.Sign == 0 && row.Value.Value > 0)
            {
                // A difference that is exactly 0 leaves its rounding.
                Assert.InRange(row.Value.Value, 0, 1e-28 * printed["exact"].ToDouble());
                return;
            }

            Close.To(expected, row.Value, 1e-14);
        });
        return rows.Count;
    }

    private static int CheckHold(SystemStructure system, ComponentModel model, Probability truth)
    {
        static bool InOrder(Probability low, Probability high) =>
            low.WideValue <= high.WideValue * (1 + 1e-12)
            && high.Complement.WideValue <= low.Complement.WideValue * (1 + 1e-12);

        var rows = system.Bounds(model);
        foreach (var (method, kind, value) in rows)
        {
            Assert.InRange(value.Value, 0, 1);
            Assert.True(
                (kind is BoundKind.Upper or BoundKind.Approximation || InOrder(value, truth))
                && (kind is BoundKind.Lower or BoundKind.Approximation || InOrder(truth, value)),
                $"{method} of {system} with {model} is {value} (1 - {value.Complement}), "
                + $"not {truth} (1 - {truth.Complement}).");
        }

        Assert.Equal(BoundKind.Exact, rows[^1].Kind);
        return rows.Length;
    }
}
