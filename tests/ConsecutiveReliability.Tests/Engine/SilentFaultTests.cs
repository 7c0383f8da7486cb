namespace ConsecutiveReliability.Tests;

/// <summary>Inputs on which the engine could give a wrong number without a word.</summary>
public class SilentFaultTests
{
    private static readonly Dictionary<string, Func<SystemRule>> ChangingRules = new()
    {
        ["array"] = () => SystemRule.Custom(new int[2], (s, failed) => Count(s, failed), s => s[1] == 1),
        ["array in a tuple"] = () => SystemRule.Custom(
            (Run: new int[2], Found: false), (s, failed) => (Count(s.Run, failed), s.Run[1] == 1), s => s.Found),
        ["class"] = () => SystemRule.Custom(new Counter(), (s, failed) => s.Add(failed), s => s.Found),
    };

    public static TheoryData<string> Changing => [.. ChangingRules.Keys];

    [Theory]
    [MemberData(nameof(Changing))]
    public void ACustomStateThatChangesInPlaceIsRefusedEveryTime(string kind)
    {
        var (counted, tested) = (
            SystemStructure.Linear(4).FailsWhen(ChangingRules[kind]()),
            SystemStructure.Linear(4).FailsWhen(ChangingRules[kind]()));
        for (int time = 0; time < 2; time++)
        {
            Assert.Contains(
                "must return a new one", Assert.Throws<InvalidOperationException>(() => counted.PathCounts()).Message);
            Assert.Throws<InvalidOperationException>(() => tested.Works([true, true, false, true]));
        }
    }

    [Fact]
    public void ACustomStateThatIsCopiedIsRight()
    {
        var rule = SystemRule.Custom(new int[2], (s, failed) => Count([.. s], failed), s => s[1] == 1);
        Assert.Equal(
            [0, 0, 3, 4, 1], SystemStructure.Linear(4).FailsWhen(rule).PathCounts().Select(count => (int)count));
    }

    // 0.5257 rounds by nearly half a unit in the last place, and every component repeats that error.
    [Theory]
    [InlineData("markov(first=@,after-working=@,after-failed=@)")]
    [InlineData("cycle(p=[@,@,@])")]
    [InlineData("run-dependent(p=[@,@])")]
    [InlineData("independent(p=[#,@])")]
    [InlineData("markov(first=@,after-working=[#],after-failed=@)")]
    public void EqualChancesDoNotAddUpTheirRoundingErrors(string pattern)
    {
        const int N = 10_000;
        var model = ComponentModel.Parse(
            pattern.Replace("#", string.Join(',', Enumerable.Repeat("@", N - 1))).Replace("@", "0.5257"));
        Rational expected = Rational.Pow(Rational.Parse("0.5257"), N);
        Close.To(expected, SystemStructure.Parse($"consecutive(n={N},k=1)").Reliability(model), 1e-13);
    }

    [Fact]
    public void BoundsHaveTheExactRowWhereverThatIsCheap()
    {
        // Two runs of 2,000 are negligible beside one, which starts at each place with the chance p·q²⁰⁰⁰.
        var exact = SystemStructure.Parse("consecutive(n=100000,k=2000,circular)").Bounds(ComponentModel.Iid(0.9m))[^1];
        Assert.Equal(BoundKind.Exact, exact.Kind);
        Close.To(WideDouble.Parse("9e-1996"), exact.Reliability.Complement.WideValue);
    }

    [Theory]
    [InlineData("series")]
    [InlineData("parallel")]
    public void TheSentenceOfJoinedSystemsSaysThatTheyShareTheirComponents(string joint) =>
        Assert.Contains(
            "over the same components",
            SystemStructure.Parse($"{joint}(consecutive(n=4,k=2),k-out-of-n(n=4,k=3))").Describe());

    [Fact]
    public void AModifierOutOfPlaceSaysWhereItBelongs() => Assert.EndsWith(
        "Apply it once, to Consecutive(k) or Consecutive(k).Times(m).",
        Assert.Throws<InvalidOperationException>(() => SystemRule.AtLeast(2).Overlapping(1)).Message);

    // The run under way, and whether one of two has been seen.
    private static int[] Count(int[] state, bool failed)
    {
        state[0] = failed ? state[0] + 1 : 0;
        state[1] = state[0] >= 2 ? 1 : state[1];
        return state;
    }

    private sealed class Counter
    {
        private readonly int[] state = new int[2];

        public bool Found => state[1] == 1;

        public Counter Add(bool failed)
        {
            Count(state, failed);
            return this;
        }
    }
}
