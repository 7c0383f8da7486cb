namespace ConsecutiveReliability.Tests;

public class MultiStateSystemTests
{
    [Fact]
    public void EveryLevelIsTheEnumeratedOne()
    {
        var random = new Random(5);
        for (int round = 0; round < 60; round++)
        {
            WeightedState[][] components = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => Draw(random))];
            var system = new MultiStateSystem(components, random.Next(components.Length + 1));
            var outcomes = Outcomes(components)
                .Where(outcome => outcome.Working >= system.MinWorking && outcome.Chance > 0)
                .ToList();
            Rational Chance(Func<Rational, bool> holds) =>
                outcomes.Where(outcome => holds(outcome.Total))
                    .Aggregate(Rational.Zero, (sum, outcome) => sum + outcome.Chance);

            PerformanceLevel<Rational>[] expected = [.. outcomes.Select(outcome => outcome.Total).Distinct().Order()
                .Select(level => new PerformanceLevel<Rational>(
                    level, Chance(total => total == level), Chance(total => total >= level)))];
            Assert.Equal(expected, system.ExactPerformance());
            var rounded = system.Performance();
            Assert.Equal(expected.Select(level => level.Level), rounded.Select(level => level.Level));
            foreach (var (exact, level) in expected.Zip(rounded))
            {
                Close.To(exact.Exactly, level.Exactly, 1e-14);
                Close.To(exact.AtLeast, level.AtLeast, 1e-14);
            }

            foreach (Rational level in Enumerable.Range(0, 12).Select(i => new Rational(i * i, 7)))
            {
                Assert.Equal(Chance(total => total >= level), system.ExactReliability(level));
                Close.To(Chance(total => total >= level), system.Reliability(level), 1e-14);
            }
        }
    }

    [Fact]
    public void TwoStatesGiveTheWeightedSystemInBothFarTails()
    {
        Rational q = Rational.Parse("1e-30");
        Rational[] weights = [.. Enumerable.Range(1, 40).Select(i => (Rational)(1 + (37 * i % 11)))];
        var levels =
            new MultiStateSystem(weights.Select(weight => new WeightedState[] { new(0, q), new(weight, 1 - q) }))
                .Performance();
        Close.To(Rational.Pow(q, 40), levels[0].Exactly);
        foreach (var level in new[] { levels[1], levels[100], levels[^1] })
        {
            var binary = SystemStructure.Linear(40).WorksWhen(SystemRule.TotalWeight(weights, level.Level));
            Close.To(binary.ExactReliability(ComponentModel.Iid(1 - q)), level.AtLeast);
        }
    }

    [Theory]
    [InlineData("exponential(rate=2)", 3, 0)]
    [InlineData("exponential(rate=[1,0.001,30])", 4, 2)]
    [InlineData("weibull(shape=0.5,scale=1e6)", 7, 1)]
    [InlineData("multivariate-pareto(a=3)", 2, 2)]
    public void TheMeanTimeAtALevelIsTheMttfAveragedOverTheWeights(string text, int level, int minWorking)
    {
        var life = LifetimeModel.Parse(text);
        WeightedState[][] components =
            [[new(0, 0.1m), new(2, 0.9m)], [new(1, 0.5m), new(3, 0.5m)], [new(1.5m, 0.25m), new(4, 0.75m)]];
        double expected = (
            from a in components[0]
            from b in components[1]
            from c in components[2]
            let weights = new[] { a.Weight, b.Weight, c.Weight }
            let enough = SystemRule.TotalWeight(weights, level)
            let rule = minWorking == 0
                ? enough : enough & SystemRule.TotalWeight(weights.Select(weight => (Rational)weight.Sign), minWorking)
            let system = SystemStructure.Linear(3).WorksWhen(rule)
            where system.Works([true, true, true])
            select (a.Probability * b.Probability * c.Probability).ToDouble() * system.Lifetime(life).Mttf().Value)
            .Sum();
        Close.To(expected, new MultiStateSystem(components, minWorking).MeanTimeAtLevel(level, life).Value, 1e-10);
    }

    [Fact]
    public void ALevelOutOfReachTakesNoTimeAndOneThatNeedsNothingLastsForEver()
    {
        var system = new MultiStateSystem([[new(1, 1)], [new(2, 1)]]);
        Assert.Equal(0, system.MeanTimeAtLevel(4, LifetimeModel.Exponential(1)).Value);
        Assert.Equal(double.PositiveInfinity, system.MeanTimeAtLevel(0, LifetimeModel.Exponential(1)).Value);
        Assert.Equal(double.PositiveInfinity, system.MeanTimeAtLevel(1, LifetimeModel.MultivariatePareto(0.5)).Value);
    }

    [Fact]
    public void TooManyTotalsAreRefusedWhileALowLevelStillAnswers()
    {
        Rational half = new(1, 2);
        var system = new MultiStateSystem(
            Enumerable.Range(0, 100).Select(i => new WeightedState[] { new(0, half), new(BigInteger.One << i, half) }));
        using var scope = new ComputationScope(memoryBudget: 1 << 20);
        Assert.Throws<LimitExceededException>(() => system.Performance());
        Assert.Equal(1 - (1000 * Rational.Pow(half, 100)), system.ExactReliability(1000));
        Assert.Throws<OperationCanceledException>(() => system.Reliability(1, new CancellationToken(canceled: true)));
    }

    [Fact]
    public void BadInputIsNamed()
    {
        static string Refusal(Action act) => Assert.ThrowsAny<ArgumentException>(act).Message;
        static MultiStateSystem Make(WeightedState[] second, int minWorking = 0) =>
            new([[new(1, 1)], second], minWorking);

        Assert.Contains(
            "components[1] is 0.9, but must be exactly 1",
            Refusal(() => Make([new(1, 0.9m)])),
            StringComparison.Ordinal);
        Assert.Contains("components[1][0].Weight is -1", Refusal(() => Make([new(-1, 1)])), StringComparison.Ordinal);
        Assert.Contains(
            "components[1][0].Probability is 2",
            Refusal(() => Make([new(1, 2), new(2, -1)])),
            StringComparison.Ordinal);
        Assert.Contains("components[1] is empty", Refusal(() => Make([])), StringComparison.Ordinal);
        Assert.Contains(
            "minWorking is 3, but must be from 0 to 2", Refusal(() => Make([new(1, 1)], 3)), StringComparison.Ordinal);
        Assert.Contains("level is -1", Refusal(() => Make([new(1, 1)]).Reliability(-1)), StringComparison.Ordinal);
    }

    private static WeightedState[] Draw(Random random)
    {
        int[] shares = [1, .. Enumerable.Range(0, random.Next(4)).Select(_ => random.Next(5))];
        return
        [
            .. shares.Select(
                share => new WeightedState(new(random.Next(5), random.Next(1, 4)), new(share, shares.Sum()))),
        ];
    }

    private static IEnumerable<(Rational Total, int Working, Rational Chance)> Outcomes(WeightedState[][] components) =>
        components.Length == 0
            ? [(0, 0, 1)]
            : Outcomes(components[1..]).SelectMany(rest => components[0].Select(state =>
                (rest.Total + state.Weight, rest.Working + state.Weight.Sign, rest.Chance * state.Probability)));
}
