namespace ConsecutiveReliability.Tests;

public class ArrangeTests
{
    public static TheoryData<string> Families => SystemSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void TheProvenOrderIsTheBestOfAll(string family)
    {
        var random = new Random(7);
        foreach (var sample in SystemSample.Draw(family, 8, largestN: 6))
        {
            // Ordinary values with ties, tiny risks and tiny reliabilities.
            double scale = random.GetItems([0.1, 0.1, 1e-9], 1)[0];
            bool isGood = random.Next(2) == 0;
            Probability[] chances = [.. Enumerable.Range(0, sample.N).Select(
                _ => new Probability(random.Next(9) * scale)).Select(p => isGood ? p.Complement : p)];
            var (system, model) = (sample.System, ComponentModel.Independent(chances));
            Probability Of(IEnumerable<int> order) =>
                system.Reliability(ComponentModel.Independent(order.Select(i => chances[i])));
            var (best, expected) = (system.Arrange(model), Orders(sample.N).Max(Of));

            Assert.True(best.IsProven);
            Assert.Equal(Enumerable.Range(0, sample.N), best.Order.Order());
            Close.To(expected, Of(best.Order));
            Close.To(expected, best.Reliability);

            // The proof must find the best order by itself, from a poor start.
            ChanceAssignment assignment = new(system.Structure, (SequentialModel)model, default);
            Close.To(expected, Of(OrderProof.Best(assignment, assignment.Given, default)));
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData(",circular")]
    public void TheOrdersOfDuAndHwangAreTheBest(string flag)
    {
        var random = new Random(8);
        for (int n = 2; n <= 10; n++)
        {
            var (system, chances) = (SystemStructure.Parse($"consecutive(n={n},k=2{flag})"), Draw(n, random));
            Assignment assignment =
                new ChanceAssignment(system.Structure, (SequentialModel)ComponentModel.Independent(chances), default);
            var expected = n <= 7
                ? Orders(n).Max(assignment.Reliability)
                : assignment.Reliability(OrderProof.Best(assignment, assignment.Given, default));
            Close.To(expected, system.Arrange(ComponentModel.Independent(chances)).Reliability);
        }

        Assert.True(
            SystemStructure.Parse($"consecutive(n=5000,k=2{flag})")
                .Arrange(ComponentModel.Independent(Draw(5000, random))).IsProven);
    }

    [Fact]
    public void TheLocalSearchIsRepeatableAndComesCloseToAKnownBest()
    {
        // The same system as consecutive-2, under a name that no theorem is attached to.
        var (system, model) =
            (SystemStructure.Parse("within(n=24,r=2,window=2)"), ComponentModel.Independent(Draw(24, new Random(9))));
        var (found, best) =
            (system.Arrange(model, seed: 3), SystemStructure.Parse("consecutive(n=24,k=2)").Arrange(model));
        Assert.False(found.IsProven);
        Close.To(best.Reliability, found.Reliability, 1e-3);
        Assert.Equal<int>(found.Order, system.Arrange(model, seed: 3).Order);
    }

    [Theory]
    [InlineData("consecutive(n=1000000,k=3)")]
    [InlineData("consecutive(n=13,k=2,circular)")]
    [InlineData("k-out-of-n(n=7,k=3)")]
    [InlineData("consecutive(n=3,k=2)")]
    public void ACycleIsOrdered(string text)
    {
        string[] q = ["3e-4", "2e-4", "1e-4", "1e-6", "2e-6"];
        var system = SystemStructure.Parse(text);
        ComponentModel Cycle(IEnumerable<int> order) =>
            ComponentModel.Parse($"cycle(q=[{string.Join(',', order.Select(i => q[i]))}])");
        var best = system.Arrange(Cycle(Enumerable.Range(0, 5)));
        Assert.True(best.IsProven);
        Close.To(Orders(5).Max(order => system.Reliability(Cycle(order))), best.Reliability);
        Assert.Equal(Cycle(best.Order).ToString(), best.Model.ToString());
    }

    [Fact]
    public void TheGainIsTheRiskSavedAndWeightsStayInPlace()
    {
        var (system, model) =
            (
                SystemStructure.Parse("weighted(weights=[1,1,2],k=2)"),
                ComponentModel.Parse("independent(q=[1e-30,1e-20,1e-12])"));
        var best = system.Arrange(model);
        Assert.Equal(0, best.Order[2]);
        Close.To((system.ExactReliability(best.Model) - system.ExactReliability(model)).ToWideDouble(), best.Gain);

        var again = system.Arrange(best.Model);
        Assert.Equal<int>([0, 1, 2], again.Order);
        Assert.Equal(WideDouble.Zero, again.Gain);
    }

    [Fact]
    public void ARuleThatIsNotMonotoneIsOrderedToo()
    {
        var system = SystemStructure.Linear(5).FailsWhen(
            SystemRule.Custom(0, (state, failed) => ((2 * state) + (failed ? 1 : 0)) % 3, state => state == 1));
        double[] chances = Draw(5, new Random(10));
        Close.To(
            Orders(5).Max(order => system.Reliability(ComponentModel.Independent(order.Select(i => chances[i])))),
            system.Arrange(ComponentModel.Independent(chances)).Reliability);
    }

    [Fact]
    public void DependentComponentsAreRefused() =>
        Assert.Throws<ArgumentException>(
            () => SystemStructure.Parse("consecutive(n=5,k=2)").Arrange(ComponentModel.Markov(0.9, 0.9, 0.5)));

    private static double[] Draw(int n, Random random) =>
        [.. Enumerable.Range(0, n).Select(_ => 0.6 + (0.4 * random.NextDouble()))];

    private static IEnumerable<int[]> Orders(int n) => n == 0
        ? [[]]
        : Orders(n - 1).SelectMany(
            order => Enumerable.Range(0, n).Select(place => (int[])[.. order[..place], n - 1, .. order[place..]]));
}
