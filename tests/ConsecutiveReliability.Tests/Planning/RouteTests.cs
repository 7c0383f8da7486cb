namespace ConsecutiveReliability.Tests;

/// <summary>
/// Every route that applies is forced in turn, and held to enumeration or, past that, to exact arithmetic.
/// </summary>
public class RouteTests
{
    private static readonly string[] Long =
    [
        "consecutive(n=300,k=4)", "consecutive(n=290,k=3,circular)", "consecutive(n=280,k=5,circular,G)",
        "k-out-of-n(n=270,k=40)",
        "m-consecutive(n=60,m=3,k=3,l=1,circular)", "m-consecutive(n=61,m=2,k=2,G)",
        "within(n=70,r=2,window=4,circular)",
        "nfk(n=50,f=9,k=3,both,circular,G)", "combined(n=40,m=3,k=2,kc=5,circular)",
    ];

    [Fact]
    public void ReliabilityIsTheSameByEveryRoute()
    {
        var (rounded, exact, precise) = (
            Forced(ReliabilityQuestion.Planner),
            Forced(ExactReliabilityQuestion.Planner),
            Forced(PreciseReliabilityQuestion.Planner));
        foreach (var (system, model, expected) in Enumerated().Concat(LongCases()).Concat(RareCases()))
        {
            int n = system.ComponentCount;
            rounded.Check(system, ReliabilityInput.Promised(model, n), found => Close.To(expected, found));
            exact.Check(system, new(model, model.ExactSource(n, default)), found => Assert.Equal(expected, found), 3e7);
            precise.Check(
                system,
                model,
                found => Close.To(expected, Probability.Share(found.Works.ToWideDouble(), found.Fails.ToWideDouble())));
        }

        CheckLongBlocks(rounded);
        rounded.AssertAllAnswered();
        exact.AssertAllAnswered();
        precise.AssertAllAnswered();
    }

    [Theory]
    [InlineData("0.999", true)]
    [InlineData("0.8", false)]
    public void ManyBlocksStayInDoublesUnlessTheirErrorsAddUp(string p, bool staysInDoubles)
    {
        var system = SystemStructure.Parse("blocks(series,20*within(n=600,r=4,window=8))").Structure;
        var route = ReliabilityQuestion.Planner.Routes.OfType<CheckedBlocksRoute>().Single();
        var input = ReliabilityInput.Promised(ComponentModel.Parse($"iid(p={p})"), system.ComponentCount);
        Assert.Equal(staysInDoubles, ReliabilityQuestion.Planner.Force(route, system, input, default).Obstacle is null);
    }

    [Fact]
    public void ImportanceIsTheSameByEveryRoute()
    {
        var routes = Forced(ImportanceQuestion.Planner);
        foreach (var sample in Samples(4).Where(sample => sample.IsMortal))
        {
            foreach (string kind in new[] { "iid", "independent", "markov", "beta" })
            {
                var model = ModelSample.Draw(kind, sample.N, new Random(sample.N));
                Rational RiskGiven(int i, bool failed) =>
                    model.Of(sample.N, x => x[i] == failed && sample.Fails(x))
                    / model.Of(sample.N, x => x[i] == failed);
                var expected = new[] { 0, sample.N / 2 }
                    .Select(i => (At: i, IfWorking: RiskGiven(i, false), IfFailed: RiskGiven(i, true)))
                    .ToArray();
                routes.Check(sample.System.Structure, model.Model, table => Assert.All(expected, risk =>
                {
                    Close.To(risk.IfWorking.ToWideDouble(), table.Sensitivities[risk.At].RiskIfWorking, 1e-9);
                    Close.To(risk.IfFailed.ToWideDouble(), table.RiskIfFailed(risk.At), 1e-9);
                }));
            }
        }

        routes.AssertAllAnswered();
    }

    [Fact]
    public void CountsAndTheirExtremesAreTheSameByEveryRoute()
    {
        var (counts, fractions, extremes) =
            (Forced(PathCounting.Planner), Forced(WorkingFractions.Planner), Forced(Extremes.Planner));
        foreach (var sample in Samples(20))
        {
            var system = sample.System.Structure;
            BigInteger[] expected = [.. sample.PathCounts().Reverse()], ways = Binomials.Row(sample.N, default);
            var band = FailureBand.Of(system, sample.N, default);
            counts.Check(system, band, found => Assert.Equal(expected[..(band.Last + 1)], found));
            for (int j = (int)band.First; j <= band.Last; j++)
            {
                fractions.Check(system, band, found => Close.To(new Rational(expected[j], ways[j]), found(j)));
            }

            int?[] failing = [.. Plain.States(sample.N).Where(sample.Fails).Select(x => (int?)Plain.Total(x))];
            int?[] working =
                [.. Plain.States(sample.N).Where(x => !sample.Fails(x)).Select(x => (int?)sample.N - Plain.Total(x))];
            extremes.Check(system, Automaton.Fails, found => Assert.Equal(failing.Min(), found));
            extremes.Check(system, Automaton.Works, found => Assert.Equal(working.Min(), found));
        }

        counts.AssertAllAnswered();
        fractions.AssertAllAnswered();
        extremes.AssertAllAnswered();
    }

    [Theory]
    [InlineData("m-consecutive(m=3,k=3,l=1,circular)")]
    [InlineData("consecutive(k=5,circular,G)")]
    [InlineData("within(r=2,window=4,circular)")]
    [InlineData("nfk(f=6,k=2,both,circular)")]
    [InlineData("sparse(k=3,d=1,circular)")]
    [InlineData("constrained-consecutive-g(k=3,d=2)")]
    [InlineData("m-windows(m=2,r=2,window=3)")]
    public void LongLinesHaveTheSameExtremesByEveryRoute(string template) => Assert.All(Enumerable.Range(200, 7), n =>
    {
        var system = SystemTemplate.Parse(template).With("n", n).Build().Structure;
        Assert.All([Automaton.Fails, Automaton.Works], sink =>
        {
            List<int?> found = [];
            Forced(Extremes.Planner).Check(system, sink, found.Add);
            Assert.True(found.Count > 1 && found.Distinct().Count() == 1, string.Join(", ", found));
        });
    });

    [Fact]
    public void ACurveIsTheSameByEveryRoute()
    {
        var routes = Forced(CurveQuestion.Planner);
        Rational[] p = [0, Rational.Parse("1e-9"), new(3, 10), new(1, 2), new(999, 1000), 1];
        foreach (var sample in Samples(3))
        {
            BigInteger[] paths = sample.PathCounts();
            Rational At(Rational x) => Enumerable.Range(0, sample.N + 1)
                .Aggregate(
                    Rational.Zero,
                    (sum, i) => sum + (paths[i] * Rational.Pow(x, i) * Rational.Pow(1 - x, sample.N - i)));
            routes.Check(
                sample.System.Structure,
                new(new IidGrid([.. p.Select(Probability.FromRational)]), 1e-12, TinyTailsMatter: true),
                curve => Assert.All(p.Zip(curve), point => Close.To(At(point.First), point.Second)));
        }

        routes.AssertAllAnswered();
    }

    [Fact]
    public void AWaitAndTheValuesOfAStretchAreTheSameByEveryRoute()
    {
        var (waits, values) = (Forced(Wait.Planner), Forced(IidValues.Planner));
        var model = (SequentialModel)ComponentModel.Parse("iid(p=0.7)");
        foreach (string rule in new[] { "consecutive(k=3)", "within(r=3,window=5)", "m-consecutive(m=2,k=2)" })
        {
            var (template, n) = (SystemTemplate.Parse(rule), 90);
            var (line, wait) = (template.With("n", n).Build(), WaitingTime.Until(template, model).Wait);
            Rational lasts = line.ExactReliability(model);
            int start = EndlessRule.Table(line.Structure, default).Start;
            waits.Check(
                wait.Rule,
                wait.Seek((trials, _) => trials >= n, n, default),
                found => Close.To(1 - lasts, found.HasEnded));
            values.Check(
                line.Structure,
                new(model.Chances.Precise(0), n, Automaton.Works),
                found => Close.To(lasts.ToWideDouble(), found[start].ToWideDouble()));
        }

        waits.AssertAllAnswered();
        values.AssertAllAnswered();
    }

    [Fact]
    public void EveryRouteToTheBestOrderFindsOneAsGoodAsAnyOther()
    {
        var routes = Forced(BestOrder.Planner);
        (string, string)[] cases =
        [
            ("consecutive(n=5,k=2)", "independent"),
            ("consecutive(n=5,k=2,circular)", "independent"),
            ("k-out-of-n(n=5,k=2)", "independent"),
            ("within(n=12,r=2,window=3)", "cycle"),
        ];
        foreach (var (text, kind) in cases)
        {
            var system = SystemStructure.Parse(text).Structure;
            Assignment assignment = new ChanceAssignment(
            system, (SequentialModel)ComponentModel.Parse($"{kind}(p=[0.5,0.9,0.6,0.8,0.7])"), default);
            var best = Enumerable.Range(0, 3125)
                .Select(code => new[] { code % 5, code / 5 % 5, code / 25 % 5, code / 125 % 5, code / 625 })
                .Where(order => order.Distinct().Count() == 5).Max(assignment.Reliability);
            routes.Check(system, new(assignment, 0), found => Close.To(best, assignment.Reliability(found.Order)));
        }
    }

    // These are too long for fractions, so double-double stands in.
    private static void CheckLongBlocks(ForcedRoutes<ReliabilityInput, Probability> routes)
    {
        string[] systems =
        [
            "blocks(series,9*within(n=600,r=3,window=5))",
            "blocks(k-out-of-n(k=2),4*consecutive(n=900,k=3),part,3*consecutive(n=500,k=2))",
        ];
        foreach (var system in systems.Select(text => SystemStructure.Parse(text).Structure))
        {
            foreach (string text in new[] { "iid(q=1e-9)", "iid(q=0.01)", "iid(q=0.4)", "cycle(q=[0.01,1e-4,0.02])" })
            {
                var model = ComponentModel.Parse(text);
                var (fails, works) = PreciseReliabilityQuestion.Planner.Answer(system, model, default);
                routes.Check(
                    system,
                    ReliabilityInput.Promised(model, system.ComponentCount),
                    found => Close.To(Probability.Share(works.ToWideDouble(), fails.ToWideDouble()), found),
                    mostCost: 1e6);
            }
        }
    }

    private static ForcedRoutes<TInput, TAnswer> Forced<TInput, TAnswer>(Planner<TInput, TAnswer> planner) =>
        new(planner);

    private static IEnumerable<SystemSample> Samples(int each) =>
        SystemFamily.All.SelectMany(family => SystemSample.Draw(family.Name, each, largestN: 7))
            .Append(SystemSample.FarPairs);

    private static IEnumerable<(Structure, ComponentModel, Rational)> Enumerated() =>
        from sample in Samples(4)
        from kind in ModelSample.Kinds
        let model = ModelSample.Draw(kind, sample.N, new Random(sample.Text.Length))
        select (sample.System.Structure, model.Model, model.Of(sample.N, x => !sample.Fails(x)));

    private static IEnumerable<(Structure, ComponentModel, Rational)> RareCases() =>
        from system in Long.Select(SystemStructure.Parse)
        let model = ComponentModel.Parse("cycle(q=[1e-6,3e-8,2e-7])")
        select (system.Structure, model, system.ExactReliability(model));

    private static IEnumerable<(Structure, ComponentModel, Rational)> LongCases() =>
        from text in Long
        let system = SystemStructure.Parse(text)
        from kind in ModelSample.Kinds.TakeWhile(kind => kind != "beta")
        let model = ModelSample.Draw(kind, system.ComponentCount, new Random(text.Length)).Model
        select (system.Structure, model, system.ExactReliability(model));
}
