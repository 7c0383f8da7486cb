namespace ConsecutiveReliability.Tests;

/// <summary>Each measure of importance, on every family and model, against its definition by enumeration.</summary>
public class ImportanceContract
{
    public static TheoryData<string> Families => SystemSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void EveryMeasureIsTheEnumeratedOne(string family)
    {
        foreach (var (sample, model, states) in Cases(family))
        {
            if (Enumerable.Range(0, sample.N)
                .Any(i => Risk(states, x => x[i]) is null || Risk(states, x => !x[i]) is null))
            {
                Assert.Throws<InvalidOperationException>(() => sample.System.Importance(model));
                Assert.Throws<InvalidOperationException>(() => sample.System.ExactImportance(model));
                continue;
            }

            Rational risk = Risk(states, _ => true).Value;
            foreach (var (rounded, exact) in sample.System.Importance(model).Zip(sample.System.ExactImportance(model)))
            {
                int i = exact.Component;
                Rational ifWorking = Risk(states, x => !x[i]).Value, ifFailed = Risk(states, x => x[i]).Value,
                    q = Sum(states.Where(s => s.X[i]));
                Assert.Equal((ifFailed - ifWorking, risk - ifWorking), (exact.Birnbaum, exact.ImprovementPotential));
                Near(exact.Birnbaum, rounded.Birnbaum);
                Near(exact.ImprovementPotential, rounded.ImprovementPotential);
                if (risk == 0)
                {
                    Assert.Throws<InvalidOperationException>(() => rounded.Criticality);
                    Assert.Throws<InvalidOperationException>(() => exact.RiskReductionWorth);
                    continue;
                }

                Assert.Equal(
                    (
                        (ifFailed - ifWorking) * q / risk,
                        Sum(states.Where(s => s.X[i] && s.Fails)) / risk,
                        ifFailed / risk,
                        ifWorking == 0 ? null : risk / ifWorking),
                    (exact.Criticality, exact.Diagnostic, exact.RiskAchievementWorth, exact.RiskReductionWorth));
                Near(exact.Criticality, rounded.Criticality);
                Close.To(exact.Diagnostic.ToWideDouble(), rounded.Diagnostic);
                Close.To(exact.RiskAchievementWorth.ToWideDouble(), rounded.RiskAchievementWorth);
                Close.To(
                    exact.RiskReductionWorth?.ToWideDouble() ?? WideDouble.PositiveInfinity,
                    rounded.RiskReductionWorth);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void JointImportanceIsTheEnumeratedOne(string family)
    {
        foreach (var (sample, model, states) in Cases(family))
        {
            var pairs = (from i in Enumerable.Range(0, sample.N)
                         from j in Enumerable.Range(i + 1, sample.N - i - 1)
                         select (i, j, Value: Risk(states, x => x[i] && !x[j]) + Risk(states, x => !x[i] && x[j])
                             - Risk(states, x => x[i] && x[j]) - Risk(states, x => !x[i] && !x[j]))).ToList();
            if (pairs.Any(pair => pair.Value is null))
            {
                Assert.Throws<InvalidOperationException>(() => sample.System.JointImportance(model));
                continue;
            }

            Assert.Equal(
                pairs.Select(pair => new PairImportance<Rational>(pair.i, pair.j, pair.Value.Value)),
                sample.System.ExactJointImportance(model));
            Assert.All(
                pairs.Zip(sample.System.JointImportance(model)),
                both => Near(both.First.Value.Value, both.Second.Value));
            Assert.Equal(
                pairs.Where(pair => pair.j == sample.N - 1).Select(pair => pair.Value.Value),
                sample.System.ExactJointImportance(model, sample.N - 1).Select(pair => pair.Value));
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void StructuralAndBarlowProschanImportanceCountTheCriticalStates(string family)
    {
        foreach (var sample in SystemSample.Draw(family, 10, largestN: 7).Where(sample => sample.IsMortal))
        {
            var critical = Enumerable.Range(0, sample.N)
                .Select(
                    i => Plain.States(sample.N).Where(
                        x => x[i] && sample.Fails(x) && !sample.Fails([.. x[..i], false, .. x[(i + 1)..]])).ToList())
                .ToList();
            Assert.Equal(
                critical.Select(states => new Rational(states.Count, 1 << (sample.N - 1))),
                sample.System.StructuralImportance());

            // The orders of failure in which the others of the state fail first, then the component, then the rest.
            Assert.Equal(
                critical.Select(
                    states =>
                        new Rational(
                            states.Sum(x => Factorial(Plain.Total(x) - 1) * Factorial(sample.N - Plain.Total(x))),
                            Factorial(sample.N))),
                sample.System.BarlowProschanImportance());
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void PairsAndSubtractionBothKeepTheirDigitsAmongVeryUnequalComponents(string family)
    {
        var random = new Random(5);
        foreach (var sample in SystemSample.Draw(family, 12))
        {
            string[] choices = ["0", "1", "0.5", "0.9", "0.1", "1e-9", "1e-30", "1e-200"];
            var model = (SequentialModel)ComponentModel.Parse(
                $"independent(q=[{string.Join(',', random.GetItems(choices, sample.N))}])");
            var (automaton, exact) = (sample.System.Structure.Compile(default), sample.System.ExactImportance(model));
            Sensitivity[] byPairs = new Sensitivity[sample.N], bySubtraction = new Sensitivity[sample.N];
            PairSweep.Run(automaton, PairAutomaton.TryBuild(automaton, 1e9, default), model, byPairs, default);
            bool isTrusted = CheckedDifference.InDoubleDouble(automaton, model, bySubtraction, default);
            var inDoubles = new Sensitivity[sample.N];
            if (CheckedDifference.InDoubles(automaton, model, inDoubles, default))
            {
                Assert.All(
                    exact,
                    component =>
                        Close.To(component.Birnbaum.ToWideDouble(), inDoubles[component.Component].Critical, 1e-9));
            }

            Assert.All(exact, component =>
            {
                Close.To(component.Birnbaum.ToWideDouble(), byPairs[component.Component].Critical);
                Close.To(
                    component.Birnbaum.ToWideDouble(),
                    (isTrusted ? bySubtraction : byPairs)[component.Component].Critical,
                    1e-10);
                Close.To(
                    byPairs[component.Component].RiskIfWorking,
                    (isTrusted ? bySubtraction : byPairs)[component.Component].RiskIfWorking);
            });
        }
    }

    [Fact]
    public void ChainedSplitsAreRightWhereverTheyAreAccepted()
    {
        var random = new Random(8);
        string[] choices = ["0.5", "0.9", "0.1", "1e-9", "1e-30"];
        var automata = SystemFamily.All.SelectMany(family => SystemSample.Draw(family.Name, 60, largestN: 14))
            .Select(sample => (sample.System, Automaton: sample.System.Structure.Compile(default) as UniformAutomaton))
            .Where(sample => sample.Automaton is not null)
            .ToLookup(sample => PairAutomaton.TryChained(sample.Automaton, 1e9, default) is not null);
        Assert.NotEmpty(automata[true]);
        Assert.NotEmpty(automata[false]);
        foreach (var (system, automaton) in automata[true])
        {
            var found = new Sensitivity[system.ComponentCount];
            var model =
                ComponentModel.Parse($"independent(q=[{string.Join(',', random.GetItems(choices, found.Length))}])");
            PairSweep.Run(
                automaton, PairAutomaton.TryChained(automaton, 1e9, default), (SequentialModel)model, found, default);
            Assert.All(
                system.ExactImportance(model),
                exact => Close.To(exact.Birnbaum.ToWideDouble(), found[exact.Component].Critical));
        }
    }

    private static int Factorial(int n) => n < 2 ? 1 : n * Factorial(n - 1);

    // A difference of probabilities may be 0, so its error is absolute.
    private static void Near(Rational expected, WideDouble actual) =>
        Assert.Equal(expected.ToDouble(), actual.ToDouble(), 1e-13);

    private static Rational Sum(IEnumerable<State> states) =>
        states.Aggregate(Rational.Zero, (sum, state) => sum + state.Chance);

    private static Rational? Risk(State[] states, Func<bool[], bool> given) =>
        Sum(states.Where(state => given(state.X))) is { Sign: > 0 } condition
            ? Sum(states.Where(state => state.Fails && given(state.X))) / condition
            : null;

    private static IEnumerable<(SystemSample, ComponentModel, State[])> Cases(string family)
    {
        var random = new Random(3);
        return from sample in SystemSample.Draw(family, 4, largestN: 6)
               from kind in ModelSample.Kinds
               let model = ModelSample.Draw(kind, sample.N, random)
               select (
                   sample,
                   model.Model,
                   Plain.States(sample.N).Select(x => new State(x, model.Chance(x), sample.Fails(x))).ToArray());
    }

    private sealed record State(bool[] X, Rational Chance, bool Fails);
}
