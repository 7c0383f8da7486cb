namespace ConsecutiveReliability.Tests;

/// <summary>Each fast path against the plain sweep, which the contract suite holds to enumeration.</summary>
[Trait("Category", "Vector")]
public class FastPathTests
{
    private static readonly string[] Uniform =
    [
        "consecutive(k=1)", "consecutive(k=4)", "consecutive(k=3,circular)", "consecutive(k=5,circular,G)",
        "m-consecutive(m=3,k=3,l=1,circular)",
        "m-consecutive(m=2,k=2,G)", "k-out-of-n(k=7)", "within(r=2,window=4,circular)", "within(r=3,window=5)",
        "nfk(f=6,k=2,both,circular)",
        "sparse(k=3,d=1,circular)", "constrained-consecutive-g(k=3,d=2)", "m-windows(m=2,r=2,window=3)",
        "two-runs(m1=3,k1=2,m2=1,k2=4,circular)",
    ];

    public static TheoryData<string> Templates => [.. Uniform];

    [Theory]
    [MemberData(nameof(Templates))]
    public void PoweringIsExactForEveryPeriodicModel(string template)
    {
        var random = new Random(1);
        foreach (string kind in new[] { "iid", "cycle", "markov", "run-dependent" })
        {
            int n = random.Next(40, 70);
            var (automaton, model) = (Compile(template, n), (SequentialModel)ModelSample.Draw(kind, 3, random).Model);
            var chain = model.ExactSource(n, default).Weights;
            Assert.Equal(
                new(
                    Sweep.Weight(automaton, chain, Automaton.Fails, default),
                    Sweep.Weight(automaton, chain, Automaton.Works, default)),
                Powering.Run(TransferForm.Of(automaton, default), model.Traits.Repetition.Value, chain, default));
        }
    }

    [Theory]
    [MemberData(nameof(Templates))]
    public void BlocksInLanesAgreeAtLengthsAroundTheirWidth(string template)
    {
        var random = new Random(2);
        foreach (int n in new[] { 300, 511, 512, 513, 520, 767, 800, 31_001 })
        {
            var (automaton, model) = (Compile(template, n), Unequal(n, random));
            var (fails, works) = LaneTransfer.Run(
                TransferForm.Of(automaton, default), model.Chances.Doubles, model.WideSource(n, default), default);
            AgreesWhereTrusted(automaton, model, fails, works);
        }
    }

    [Theory]
    [InlineData("consecutive(k={0})")]
    [InlineData("consecutive(k={0},G)")]
    [InlineData("k-out-of-n(k={0})")]
    [InlineData("within(r=2,window={0})")]
    [InlineData("within(r=3,window={0})")]
    [InlineData("nfk(f={0},k=3)")]
    [InlineData("consecutive(k={0},circular)")]
    public void SlidingVectorsAgreeAtWidthsAroundTheirBlock(string pattern)
    {
        var random = new Random(3);
        foreach (int size in new[] { 5, 29, 30, 31, 32, 33, 62, 63, 70 })
        {
            int n = (2 * size) + random.Next(40);
            var (automaton, model) =
                (Compile(pattern.Replace("{0}", $"{size}", StringComparison.Ordinal), n), Unequal(n, random));
            double Tail(int sink) => SlidingSweep.Tail(automaton, model.PlainSource(n), sink, default);
            AgreesWhereTrusted(automaton, model, Tail(Automaton.Fails), Tail(Automaton.Works));
        }
    }

    [Theory]
    [InlineData("within(n=4000,r=4,window=12)")]
    [InlineData("within(n=3001,r=2,window=6,circular)")]
    [InlineData("within(n=2000,r=3,window=7,G)")]
    [InlineData("sparse(n=4096,k=4,d=2)")]
    public void ASweepThatStopsOnceItHasSettledKeepsBothTails(string text)
    {
        var automaton = (UniformAutomaton)SystemStructure.Parse(text).Structure.Compile(default);
        foreach (double q in new[] { 1e-7, 0.003, 0.05, 0.4 })
        {
            var source = ComponentModel.Iid(Probability.OneMinus(q)).PreciseSource(automaton.Length, default);
            Assert.All([Automaton.Fails, Automaton.Works], sink => Close.To(
                WideDouble.Max(PlainRange.LeastTrusted, Sweep.Weight(automaton, source, sink, default).ToWideDouble()),
                Math.Max(
                    PlainRange.LeastTrusted,
                    SlidingSweep.SettledTail(automaton, 1 - q, q, sink, automaton.Length, default).Value)));
        }

        Assert.NotNull(SlidingSweep.SettledTail(automaton, 0.95, 0.05, Automaton.Fails, automaton.Length / 2, default));
    }

    [Theory]
    [MemberData(nameof(Templates))]
    public void SteadyDecayAgreesWithPowering(string template)
    {
        foreach (string q in new[] { "1e-7", "0.3", "0", "1" })
        {
            // A rule that counts never settles, so it is swept to the end of a shorter line.
            var model = (SequentialModel)ComponentModel.Parse($"iid(q={q})");
            foreach (var (n, mustEnd) in new[] { (600, true), (int.MaxValue, template.StartsWith(
                "consecutive", StringComparison.Ordinal) && q != "1e-7") })
            {
                var automaton = Compile(template, n);
                var (fails, works) = Powering.Run(
                    TransferForm.Of(automaton, default),
                    model.Traits.Repetition.Value,
                    model.PreciseSource(n, default),
                    default);
                foreach (var (sink, expected) in new[] { (Automaton.Fails, fails), (Automaton.Works, works) })
                {
                    var chance = model.Chances.Precise(0);
                    var values =
                        SteadyDecay.Values(automaton.Table, [chance.Works, chance.Fails], n, sink, 600, default);
                    Assert.True(values is not null || !mustEnd);
                    if (values is not null)
                    {
                        Close.To(expected.ToWideDouble(), values[automaton.Table.Start].ToWideDouble(), 1e-15);
                    }
                }
            }
        }
    }

    [Theory]
    [InlineData("consecutive(n=4,k=3,circular)")]
    [InlineData("consecutive(n=40,k=5,circular)")]
    [InlineData("consecutive(n=40,k=5,circular,G)")]
    [InlineData("m-consecutive(n=9,m=3,k=4,l=2,circular)")]
    [InlineData("m-consecutive(n=900,m=3,k=3,l=1,circular)")]
    [InlineData("nfk(n=30,f=9,k=3,both,circular,G)")]
    [InlineData("combined(n=30,m=3,k=2,kc=5,circular)")]
    public void AnOpenedRingAgreesWithTheRingsAutomaton(string text)
    {
        var system = SystemStructure.Parse(text);
        var ring = OpenedRing.Of(system.Structure, default);
        foreach (string p in new[] { "0.3", "0.999", "0", "1" })
        {
            var model = (SequentialModel)ComponentModel.Parse($"iid(p={p})");
            Rational exact = system.ExactReliability(model);
            Close.To(
                exact.ToWideDouble(),
                ring.Tail(model.Chances.Precise(0), Automaton.Works, default).Ring.ToWideDouble(),
                1e-15);
            Close.To(
                (1 - exact).ToWideDouble(),
                ring.Tail(model.Chances.Precise(0), Automaton.Fails, default).Ring.ToWideDouble(),
                1e-15);
        }
    }

    [Theory]
    [MemberData(nameof(Templates))]
    public void ACurveAgreesWithItsPointsAtLengthsAroundTheLanes(string template)
    {
        var (system, random) = (SystemTemplate.Parse(template).With("n", 30).Build(), new Random(5));
        foreach (int count in new[] { 0, 1, 3, 31, 32, 33, 70 })
        {
            double[] p = [.. Enumerable.Range(0, count).Select(
                i => i % 5 == 0 ? random.GetItems([0, 1, 1e-200, 1 - 1e-15], 1)[0] : random.NextDouble())];
            Assert.Equal(count, system.ReliabilityCurve(p).Length);
            Assert.All(
                p.Zip(system.ReliabilityCurve(p)),
                point => Close.To(system.ExactReliability(ComponentModel.Iid(point.First)), point.Second));
        }
    }

    [Fact]
    public void ACounterThatIsNotMonotoneKeepsTheOutcomeOfEachCount()
    {
        var rule =
            SystemRule.Custom(0, (count, failed) => Math.Min(25, count + (failed ? 1 : 0)), count => count % 3 == 1);
        var system = SystemStructure.Linear(45).FailsWhen(rule);
        Assert.NotNull(CounterSweep.Of(system.Structure.Compile(default)));
        double[] p = [0, 0.01, 0.4, 0.5, 0.999, 1];
        Assert.All(
            p.Zip(system.ReliabilityCurve(p)),
            point => Close.To(system.ExactReliability(ComponentModel.Iid(point.First)), point.Second));
    }

    private static UniformAutomaton Compile(string template, int n) =>
        (UniformAutomaton)SystemTemplate.Parse(template).With("n", n).Build().Structure.Compile(default);

    private static SequentialModel Unequal(int n, Random random)
    {
        double spread = random.GetItems([1, 0.3, 0.01], 1)[0];
        double[] q = [.. Enumerable.Range(0, n).Select(_ => spread * random.NextDouble())];
        return (SequentialModel)(n % 2 == 0
            ? ComponentModel.Independent(q.Select(x => 1 - x))
            : ComponentModel.Independent(
                q.Select(x => Probability.OneMinus(x))));
    }

    private static void AgreesWhereTrusted(
        Automaton automaton, SequentialModel model, WideDouble fails, WideDouble works)
    {
        foreach (var (sink, found) in new[] { (Automaton.Fails, fails), (Automaton.Works, works) })
        {
            WideDouble expected = Sweep.Weight(automaton, model.WideSource(automaton.Length, default), sink, default);
            Close.To(WideDouble.Max(expected, PlainRange.LeastTrusted), WideDouble.Max(found, PlainRange.LeastTrusted));
        }
    }
}
