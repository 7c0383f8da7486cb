namespace ConsecutiveReliability.Tests;

public class SurvivalSignatureTests
{
    public static TheoryData<string> Families => SystemSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void TheTableAndTheSurvivalAreTheEnumeratedOnes(string family)
    {
        var random = new Random(6);
        foreach (var sample in SystemSample.Draw(family, 8, largestN: 7))
        {
            int count = random.Next(1, Math.Min(3, sample.N) + 1);
            int[] types = [.. Enumerable.Range(0, sample.N).Select(i => i % count)];
            random.Shuffle(types);
            bool[] Part(bool[] x, int type) => [.. x.Where((_, i) => types[i] == type)];
            var groups = Plain.States(sample.N).ToLookup(
                x => string.Concat(Enumerable.Range(0, count).Select(type => Part(x, type).Count(f => !f))));

            var signature = sample.System.SurvivalSignature(types);
            Assert.Equal(
                groups.OrderBy(group => group.Key).Select(
                    group => (group.Key, new Rational(group.Count(x => !sample.Fails(x)), group.Count()))),
                signature.Entries.Select(entry => (string.Concat(entry.Working), entry.Probability)));
            Assert.All(signature.Entries, entry => Assert.Equal(entry.Probability, signature[entry.Working]));

            ModelSample[] models = [.. signature.TypeSizes.Select(
                size => ModelSample.Draw(
                    random.GetItems(["iid", "beta", "failed", "exchangeable"], 1)[0], size, random))];
            Rational expected = Plain.States(sample.N).Where(x => !sample.Fails(x))
                .Aggregate(
                    Rational.Zero,
                    (sum, x) =>
                        sum + models.Select((model, type) => model.Chance(Part(x, type))).Aggregate((a, b) => a * b));
            Assert.Equal(expected, signature.ExactSurvival(models.Select(model => model.Model)));
            Close.To(expected, signature.Survival(models.Select(model => model.Model)));
        }
    }

    [Fact]
    public void ATinyRiskKeepsItsDigits()
    {
        var system = SystemStructure.Parse("consecutive(n=80,k=3,circular)");
        var signature = system.SurvivalSignature(Enumerable.Range(0, 80).Select(i => i % 2));
        Close.To(
            system.ExactReliability(ComponentModel.Parse("cycle(q=[1e-9,1e-200])")),
            signature.Survival([ComponentModel.Parse("iid(q=1e-9)"), ComponentModel.Parse("iid(q=1e-200)")]));
    }

    [Fact]
    public void BadTypesAndModelsAreRefused()
    {
        var system = SystemStructure.Parse("consecutive(n=3,k=2)");
        Assert.Contains(
            "must have 3", Assert.Throws<ArgumentException>(() => system.SurvivalSignature([0, 1])).Message);
        Assert.Contains("type 0", Assert.Throws<ArgumentException>(() => system.SurvivalSignature([1, 2, 1])).Message);
        var signature = system.SurvivalSignature([0, 1, 0]);
        Assert.Throws<ArgumentOutOfRangeException>(() => signature[1, 2]);
        Assert.Throws<ArgumentException>(
            () => signature.Survival([ComponentModel.Iid(0.5), ComponentModel.Markov(0.5, 0.5, 0.5)]));
        Assert.Throws<LimitExceededException>(
            () => SystemStructure.Parse("consecutive(n=64,k=2)").SurvivalSignature(Enumerable.Range(0, 64)));
    }
}
