using static ConsecutiveReliability.SystemRule;
using static ConsecutiveReliability.SystemStructure;

namespace ConsecutiveReliability.Tests;

public class RuleTests
{
    private static readonly SystemRule RunOfThree =
        Custom(0, (run, failed) => run == 3 ? 3 : failed ? run + 1 : 0, run => run == 3);

    [Fact]
    public void ACustomRuleAnswersAsTheBuiltInOne()
    {
        var model = ComponentModel.Markov(0.9m, 0.8m, 0.3m);
        Assert.Equal(
            Parse("consecutive(n=40,k=3,G)").ExactReliability(model),
            Linear(40).WorksWhen(RunOfThree).ExactReliability(model));
        Assert.Equal(
            Parse("nfk(n=12,f=5,k=3)").BarlowProschanImportance().AsEnumerable(),
            Linear(12).FailsWhen(RunOfThree | AtLeast(5)).BarlowProschanImportance());
        Assert.NotEqual(Linear(5).FailsWhen(RunOfThree), Linear(5).FailsWhen(Custom(0, (_, _) => 0, _ => false)));
    }

    [Fact]
    public void ARuleThatIsNotMonotoneHasOnlyAReliability()
    {
        // The count grows without limit, and the chance that it is odd is (1 − (p − q)ⁿ)/2.
        var odd =
            Linear(30).FailsWhen(Custom(0, (count, failed) => failed ? count + 1 : count, count => count % 2 == 1));
        Assert.Equal((1 + Rational.Pow(0.8m, 30)) / 2, odd.ExactReliability(ComponentModel.Iid(0.9m)));
        Assert.Contains(
            "not monotone",
            Assert.Throws<InvalidOperationException>(() => odd.Importance(ComponentModel.Iid(0.9))).Message,
            StringComparison.Ordinal);
        Assert.Throws<InvalidOperationException>(() => odd.JointImportance(ComponentModel.Iid(0.9)));
        Assert.Throws<InvalidOperationException>(() => odd.Signature());
    }

    [Fact]
    public void RandomCustomRulesAreJudgedAsEnumerationJudgesThem()
    {
        var random = new Random(1);
        for (int i = 0; i < 400; i++)
        {
            int n = random.Next(1, 9);
            int[] next = [.. Enumerable.Range(0, 8).Select(_ => random.Next(4))];
            var system = Linear(n)
                .FailsWhen(Custom(0, (state, failed) => next[(2 * state) + (failed ? 1 : 0)], state => state == 3));
            bool[] works = [.. Plain.States(n).Select(x => system.Works(Plain.Not(x)))];
            bool isMonotone =
                Enumerable.Range(0, works.Length)
                    .All(bits => !works[bits] || Enumerable.Range(0, n).All(bit => works[bits & ~(1 << bit)]));
            Assert.Equal(isMonotone, Monotonicity.Holds(system.Structure.Compile(default), default));
            Assert.Equal(
                new Rational(works.Count(x => x), works.Length), system.ExactReliability(ComponentModel.Iid(0.5m)));
            Assert.Equal(
                Plain.States(n).Where((_, bits) => works[bits]).Max(x => (int?)Plain.Total(x)),
                system.MaxFailuresSurvived());
        }
    }

    [Fact]
    public void AChainThatDefinesNoSystemThrows() => Assert.All(
        new Func<SystemRule>[]
        {
            () => AtLeast(2).Times(2), () => Consecutive(2).Within(3), () => Consecutive(3).Overlapping(1).Sparse(1),
            () => Consecutive(3).Times(2).Times(2),
            () => Consecutive(3).Between(0, 4).Times(2), () => Consecutive(2).Stacked(2), () => AtLeast(2).InARow(2),
            () => (AtLeast(2) | AtLeast(3)).Within(4),
        },
        chain => Assert.Throws<InvalidOperationException>(chain));

    [Fact]
    public void BadNumbersAreNamed()
    {
        Assert.StartsWith(
            "overlap is 3, but must be from 0 to 2.",
            Assert.Throws<ArgumentOutOfRangeException>(() => Consecutive(3).Overlapping(3)).Message,
            StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>("n", () => Linear(0));
        Assert.Throws<ArgumentOutOfRangeException>("window", () => Linear(3).FailsWhen(AtLeast(2).Within(4)));
        Assert.Throws<ArgumentOutOfRangeException>("last", () => Linear(5).FailsWhen(Consecutive(2).Between(3, 1)));
        Assert.Throws<ArgumentOutOfRangeException>("sets", () => Linear(3).FailsWhen(AllOfAnySet([[0, 3]])));
        Assert.Throws<ArgumentException>(() => Linear(3).FailsWhen(TotalWeight([1, 2], 2)));
        Assert.Throws<ArgumentException>(() => Circular(5).FailsWhen(RunOfThree));
    }

    [Fact]
    public void WeightsTooFineForALongStayExact()
    {
        var system =
            Parse("weighted(weights=[1,1e-30,0.999999999999999999999999999999],k=1.000000000000000000000000000001)");
        Assert.Equal(new Rational(5, 8), system.ExactReliability(ComponentModel.Iid(0.5m)));
    }
}
