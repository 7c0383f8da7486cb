namespace ConsecutiveReliability.Tests;

public class SteadyStateTests
{
    public static TheoryData<string> Families => SystemSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void TheFrequencyIsTheFlowFromFailedStatesBackToWorkingOnes(string family)
    {
        var random = new Random(4);
        foreach (var sample in SystemSample.Draw(family, 8, largestN: 6).Where(sample => sample.IsMortal))
        {
            int[] Rates() => [.. Enumerable.Range(0, sample.N).Select(_ => random.Next(1, 9))];
            (int[] failure, int[] repair, Rational down, Rational flow) = (Rates(), Rates(), 0, 0);
            foreach (var x in Plain.States(sample.N).Where(sample.Fails))
            {
                var chance = x
                    .Select((failed, i) => new Rational(failed ? failure[i] : repair[i], failure[i] + repair[i]))
                    .Aggregate((a, b) => a * b);
                down += chance;
                flow += chance
                    * repair.Where((_, i) => !sample.Fails([.. x.Select((failed, j) => failed && j != i)])).Sum();
            }

            var exact = sample.System.ExactSteadyState(
                failure.Select(rate => (Rational)rate), repair.Select(rate => (Rational)rate));
            Assert.Equal(
                (1 - down, flow, (1 - down) / flow, down / flow),
                (exact.Availability, exact.FailureFrequency, exact.MeanUpTime, exact.MeanDownTime));
            var rounded =
                sample.System.SteadyState(failure.Select(rate => (double)rate), repair.Select(rate => (double)rate));
            Close.To(1 - down, rounded.Availability);
            Close.To(exact.MeanUpTime.ToWideDouble(), rounded.MeanUpTime);
        }
    }

    [Fact]
    public void AParallelSystemIsDownUntilTheFirstRepairHoweverRareThatIs()
    {
        var state = SystemStructure.Parse("k-out-of-n(n=50,k=50)").SteadyState([1e-12], [0.25]);
        Close.To(4.0 / 50, state.MeanDownTime);
        Close.To(
            Rational.Pow(1 / (1 + Rational.Parse("0.25e12")), 50).ToWideDouble(),
            state.Availability.Complement.WideValue);
    }

    [Fact]
    public void BadRatesAreRefused()
    {
        var system = SystemStructure.Parse("consecutive(n=3,k=2)");
        Assert.Contains(
            "failureRates[1]",
            Assert.Throws<ArgumentOutOfRangeException>(() => system.SteadyState([1, double.NaN, 1], [1])).Message);
        Assert.Contains(
            "repairRates has 2", Assert.Throws<ArgumentException>(() => system.SteadyState([1], [1, 2])).Message);
        Assert.Throws<InvalidOperationException>(
            () => SystemStructure.Parse("consecutive(n=3,k=4)").SteadyState([1], [1]));
    }
}
