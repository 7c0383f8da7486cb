using ConsecutiveReliability.Sweeps.Absorbing;
using static ConsecutiveReliability.SystemRule;

namespace ConsecutiveReliability.Tests;

public class WaitingTimeTests
{
    private static readonly Rational Half = new(1, 2);
    private static readonly string[] EndlessKinds = ["iid", "cycle", "markov", "run-dependent", "gilbert-elliott"];

    [Theory]
    [InlineData("consecutive(k=3)")]
    [InlineData("consecutive(k=2,G)")]
    [InlineData("k-out-of-n(k=3)")]
    [InlineData("m-consecutive(m=2,k=3,l=1)")]
    [InlineData("within(r=2,window=4)")]
    [InlineData("within(r=3,window=4,G)")]
    [InlineData("nfk(f=4,k=2,both)")]
    [InlineData("combined(m=2,k=2,kc=3)")]
    [InlineData("two-runs(m1=4,k1=1,m2=1,k2=2)")]
    [InlineData("constrained(k=3,d=2)")]
    [InlineData("m-windows(m=2,r=2,window=3)")]
    [InlineData("m-gap(m=2,r=2,window=3,disjoint)")]
    [InlineData("sparse(k=3,d=1)")]
    [InlineData("compose(weighted(weights=[1,1,2],k=2),consecutive(k=2),k-out-of-n(k=3),consecutive(k=3))")]
    public void TheWaitIsOverWhenTheSystemOfSoManyComponentsHasTurned(string text)
    {
        var (template, random) = (SystemTemplate.Parse(text), new Random(2));
        foreach (var model in EndlessKinds.Select(kind => ModelSample.Draw(kind, 1, random).Model))
        {
            var wait = WaitingTime.Until(template, model);
            Rational EndsBy(int n) =>
                template.With("n", n).Build().ExactReliability(model) is var works && text.Contains('G')
                    ? works
                    : 1 - works;
            foreach (int n in new[] { 5, 9, 150 })
            {
                Close.To(EndsBy(n), wait.EndsBy(n));
                Close.To((EndsBy(n) - EndsBy(n - 1)).ToWideDouble(), wait.EndsAt(n));
                Close.To(
                    EndsBy(n), wait.Wait.Seek((trials, _) => trials >= n, n, default).Precisely().Powered().HasEnded);
            }

            int median = (int)wait.Quantile(0.5).ToDouble();
            Assert.True(wait.EndsBy(median).Value >= 0.5 && wait.EndsBy(median - 1).Value < 0.5);
            Close.To(wait.ExactMean()!.Value.ToWideDouble(), wait.Mean());
            Close.To(wait.ExactVariance()!.Value.ToWideDouble(), wait.Variance());
        }
    }

    [Theory]
    [InlineData("k-out-of-n(k=3)", "consecutive(k=2,G)", "iid")]
    [InlineData("within(r=2,window=3)", "k-out-of-n(k=4,G)", "markov")]
    [InlineData("within(r=2,window=3)", "k-out-of-n(k=4,G)", "hidden-markov")]
    [InlineData("consecutive(k=2)", "k-out-of-n(k=3,G)", "run-dependent")]
    [InlineData("k-out-of-n(k=3)", "within(r=2,window=3,G)", "cycle")]
    public void ABoundedTestAgreesWithEnumeration(string reject, string accept, string kind)
    {
        const int N = 9;
        var sample = ModelSample.Draw(kind, N, new Random(5));
        (Rational mean, Rational square, Rational accepted) = (0, 0, 0);
        foreach (var x in Plain.States(N))
        {
            // Padding that can never meet the rule lets a window count before it is whole.
            bool Rejects(int t) =>
                !SystemTemplate.Parse(reject).With("n", N).Build().Works(x.Select((failed, i) => i >= t || !failed));
            bool Accepts(int t) =>
                SystemTemplate.Parse(accept).With("n", N).Build().Works(x.Select((failed, i) => i < t && !failed));
            int length = Enumerable.Range(1, N).First(t => Rejects(t) || Accepts(t));
            Rational chance = sample.Chance(x);
            (mean, square, accepted) =
                (
                    mean + (chance * length),
                    square + (chance * length * length),
                    accepted + (Rejects(length) ? 0 : chance));
        }

        var test = WaitingTime.Until(SystemTemplate.Parse(reject), sample.Model, SystemTemplate.Parse(accept));
        Assert.Equal(
            (mean, square - (mean * mean), accepted),
            (test.ExactMean(), test.ExactVariance(), test.ExactAcceptProbability()));
        Close.To(accepted, test.AcceptProbability());
        Assert.True(test.Quantile(1) <= N);
    }

    // Feller, "An Introduction to Probability Theory and Its Applications", XIII.7.
    [Theory]
    [InlineData(4, "1e-6")]
    [InlineData(3, "1/2")]
    [InlineData(300, "1/100")]
    [InlineData(5, "0.999999999999999999999999999999")]
    public void ARunHasTheClassicalMoments(int k, string text)
    {
        Rational q = Rational.Parse(text), p = 1 - q, scale = 1 / (p * Rational.Pow(q, k));
        Rational mean = scale - (1 / p), variance = (scale * scale) - (((2 * k) + 1) * scale) - (q / (p * p));
        var wait = WaitingTime.Until(Consecutive(k), ComponentModel.Iid(p));
        Close.To(mean.ToWideDouble(), wait.Mean());
        Close.To(variance.ToWideDouble(), wait.Variance());
        Assert.Equal((mean, variance), (wait.ExactMean(), wait.ExactVariance()));
    }

    [Fact]
    public void QuantilesOfAHugeWaitKeepTheirDigits()
    {
        var run = WaitingTime.Until(Consecutive(4), ComponentModel.Parse("iid(q=1e-6)"));
        Close.To(run.Mean() * Math.Log(2), run.Quantile(0.5), 1e-14);
        Close.To(
            run.Mean() * (400 * Math.Log(10)), run.Quantile(Probability.OneMinus(WideDouble.Parse("1e-400"))), 1e-14);

        // Two rare failures take an Erlang time, which never becomes geometric.
        var pair = WaitingTime.Until(AtLeast(2), ComponentModel.Parse("iid(q=1e-40)"));
        Close.To(1.678346990016661e40, pair.Quantile(0.5), 1e-14);
        Close.To(31 * Math.Exp(-30), pair.EndsBy(30 * BigInteger.Pow(10, 40)).Complement.WideValue, 1e-14);
    }

    [Theory]
    [InlineData("within(r=4,window=24)", "iid(q=0.01)")]
    [InlineData("within(r=3,window=24)", "cycle(q=[1e-3,1e-4,0.01])")]
    public void ManyStatesAgreeWithTheReliability(string text, string trials)
    {
        var (template, model) = (SystemTemplate.Parse(text), ComponentModel.Parse(trials));
        var wait = WaitingTime.Until(template, model);
        Close.To(template.With("n", 3000).Build().Reliability(model).Complement, wait.EndsBy(3000));
        Close.To(wait.Mean() * Math.Log(2), wait.Quantile(0.5), 1e-2);
        Rational EndsBy(int n) => 1 - template.With("n", n).Build().ExactReliability(model);
        Close.To((EndsBy(200) - EndsBy(199)).ToWideDouble(), wait.EndsAt(200));
    }

    [Theory]
    [InlineData("within(r=3,window=12)", "iid(q=0.02)")]
    [InlineData("within(r=3,window=12)", "iid(q=1e-30)")]
    [InlineData("within(r=3,window=6,G)", "iid(p=0.1)")]
    [InlineData("consecutive(k=20)", "iid(q=0.7)")]
    [InlineData("consecutive(k=1)", "iid(q=0.25)")]
    [InlineData("consecutive(k=4)", "markov(first=0.1,after-working=0.9,after-failed=0.6)")]
    public void TheSettledHazardGivesTheExactMoments(string text, string trials)
    {
        var wait = WaitingTime.Until(SystemTemplate.Parse(text), ComponentModel.Parse(trials));
        ForcedRoutes<Wait, Endings<RoundedField>> routes = new(WaitMoments.Planner);
        routes.Check(wait.Wait.Rule, wait.Wait, ends =>
        {
            Close.To(wait.ExactMean()!.Value.ToWideDouble(), ends.Any.Mean.Value);
            Close.To(wait.ExactVariance()!.Value.ToWideDouble(), ends.Any.Variance.Value);
        });
        routes.AssertAllAnswered();
    }

    [Theory]
    [InlineData("within(r=4,window=16)", "iid(q=0.01)")]
    [InlineData("within(r=4,window=16)", "iid(q=1e-9)")]
    [InlineData("within(r=4,window=16)", "iid(q=1e-100)")]
    [InlineData("within(r=4,window=16)", "iid(q=0.9)")]
    [InlineData("consecutive(k=300)", "iid(q=0.97)")]
    public void ALargeChainHasTheQuantilesOfDoubleDouble(string text, string trials)
    {
        var wait = WaitingTime.Until(SystemTemplate.Parse(text), ComponentModel.Parse(trials));
        foreach (var level in "1e-400 1e-7 0.5 1-1e-9 1-1e-400".Split(' ').Select(Probability.Parse))
        {
            var search = wait.Wait.Seek((_, hasEnded) => hasEnded >= level, expected: 1, default);
            var expected = search.Precisely().Stepped(100_000)!.Value;
            Assert.Equal(Rounding.Ratio(expected.Trials, 1), wait.Quantile(level));
            Close.To(expected.HasEnded, wait.EndsBy(expected.Trials));
            Close.To(expected.EndsNow, wait.EndsAt(expected.Trials));
        }
    }

    [Fact]
    public void DoublesLeaveATieToDoubleDouble()
    {
        var law = WaitingTime.Until(AtLeast(1), ComponentModel.Parse("iid(q=0.1)")).Wait.Settled.Get(default)!;
        Assert.Null(law.First((_, hasEnded) => hasEnded >= Probability.Parse("0.19"), 1e-12));
        Assert.Equal(2, law.First((_, hasEnded) => hasEnded >= Probability.Parse("0.18"), 1e-12)?.Trials);
    }

    [Fact]
    public void AWaitThatMayNeverEndIsInfinite()
    {
        // Half the time every trial works. Otherwise every trial fails.
        var stuck = WaitingTime.Until(Consecutive(3), ComponentModel.Markov(Half, 1, 0));
        Assert.Equal(
            (WideDouble.PositiveInfinity, WideDouble.PositiveInfinity), (stuck.Mean(), stuck.StandardDeviation()));
        Assert.Null(stuck.ExactMean());
        Assert.Equal<WideDouble>(
            [3, 3, WideDouble.PositiveInfinity], [stuck.Quantile(0.4), stuck.Quantile(0.5), stuck.Quantile(0.6)]);
        Close.To(Half, stuck.EndsBy(BigInteger.Pow(10, 400)));

        Assert.Equal(
            WideDouble.PositiveInfinity,
            WaitingTime.Until(AtLeast(3).Within(2), ComponentModel.Iid(Half)).Quantile(0.5));
        Assert.Equal(WideDouble.PositiveInfinity, WaitingTime.Until(AtLeast(1), ComponentModel.Iid(Half)).Quantile(1));
    }

    [Fact]
    public void AQuantileMetWithEqualityIsMet()
    {
        var wait = WaitingTime.Until(AtLeast(1), ComponentModel.Parse("iid(q=0.1)"));
        Assert.Equal<WideDouble>([0, 1, 2], [wait.Quantile(0), wait.Quantile(0.1), wait.Quantile(0.19)]);
    }

    [Fact]
    public void RejectionWinsATie()
    {
        var third = Custom(0, (trials, _) => Math.Min(trials + 1, 3), trials => trials == 3);
        var test = WaitingTime.Until(third, ComponentModel.Iid(0.9), accept: Consecutive(3));
        Assert.Equal((0, 3, 0), (test.AcceptProbability().Value, test.Mean().ToDouble(), test.Variance().ToDouble()));
    }

    [Fact]
    public void ACustomRuleEndsTheWaitEvenIfItIsMetOnlyForAMoment()
    {
        var failureThenSuccess =
            Custom(
                (Before: false, Last: false),
                (state, failed) => (state.Last, failed),
                state => state.Before && !state.Last);
        Assert.Equal(4, WaitingTime.Until(failureThenSuccess, ComponentModel.Iid(Half)).ExactMean());
    }

    [Theory]
    [InlineData("consecutive(k=3,circular)", null, "iid(p=0.9)", "ring")]
    [InlineData("consecutive(n=9,k=3)", null, "iid(p=0.9)", "has an n")]
    [InlineData("nfk(f=3,k=2,from=1,to=4)", null, "iid(p=0.9)", "varies")]
    [InlineData("series(consecutive(k=2),cuts(sets=[[1]]))", null, "iid(p=0.9)", "varies")]
    [InlineData("consecutive(k=3)", null, "beta(alpha=1,beta=1)", "without end")]
    [InlineData("consecutive(k=3)", "consecutive(k=5)", "iid(p=0.9)", "a G system")]
    [InlineData("consecutive(k=3,G)", "consecutive(k=5,G)", "iid(p=0.9)", "an F system")]
    public void WhatIsNoEndlessSequenceIsRefused(string system, string? accept, string model, string reason) =>
        Assert.Contains(
            reason,
            Assert.Throws<ArgumentException>(() =>
                WaitingTime.Until(
                    SystemTemplate.Parse(system),
                    ComponentModel.Parse(model),
                    accept is null ? null : SystemTemplate.Parse(accept))).Message);

    [Fact]
    public void RulesThatVaryOrNeverStopCountingAreRefused()
    {
        var model = ComponentModel.Iid(0.9);
        Assert.Throws<ArgumentException>(() => WaitingTime.Until(Consecutive(2).Between(0, 5), model));
        Assert.Throws<ArgumentException>(() => WaitingTime.Until(AtLeast(2) | TotalWeight([1, 2], 2), model));
        using var scope = new ComputationScope(memoryBudget: 1 << 20);
        Assert.Throws<LimitExceededException>(
            () => WaitingTime.Until(Custom(0, (count, _) => count + 1, count => count > 2), model));
    }
}
