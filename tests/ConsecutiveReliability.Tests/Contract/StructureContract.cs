namespace ConsecutiveReliability.Tests;

/// <summary>What every family of the catalogue must satisfy, against enumeration of its plain predicate.</summary>
public class StructureContract
{
    public static TheoryData<string> Families => SystemSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void TheAutomatonAndTheDirectTestDecideEveryStateAsTheDefinitionDoes(string family)
    {
        foreach (var sample in SystemSample.Draw(family, 150, largestN: 10))
        {
            var system = sample.System;
            var automaton = system.Structure.Compile(default);
            foreach (var x in Plain.States(sample.N))
            {
                bool fails = sample.Fails(x);
                if (fails != (Walk(automaton, x) == Automaton.Fails) || fails == system.Works(Plain.Not(x)))
                {
                    Assert.Fail(
                        $"{sample} with {string.Concat(x.Select(failed => failed ? 'F' : '.'))} should "
                        + $"{(fails ? "fail" : "work")}.");
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void EveryModelGivesTheEnumeratedReliability(string family)
    {
        var random = new Random(1);
        foreach (var sample in SystemSample.Draw(family, 12, largestN: 7))
        {
            foreach (var model in ModelSample.Kinds.Select(kind => ModelSample.Draw(kind, sample.N, random)))
            {
                Rational expected = model.Of(sample.N, x => !sample.Fails(x));
                Assert.Equal(
                    (sample.Text, model.Text, expected),
                    (sample.Text, model.Text, sample.System.ExactReliability(model.Model)));
                Close.To(expected, sample.System.Reliability(model.Model), 1e-14);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void TheExtremeNumbersOfFailuresAreTheEnumeratedOnes(string family)
    {
        foreach (var sample in SystemSample.Draw(family, 60))
        {
            var totals = Plain.States(sample.N).ToLookup(sample.Fails, x => (int?)Plain.Total(x));
            Assert.Equal(
                (sample.Text, totals[true].Min(), totals[false].Max()),
                (sample.Text, sample.System.MinFailuresToFail(), sample.System.MaxFailuresSurvived()));
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void TheDualFailsWhereTheSystemWorksWithRolesSwapped(string family)
    {
        foreach (var sample in SystemSample.Draw(family, 20))
        {
            var dual = SystemStructure.Dual(sample.System);
            Rational expected = 1 - sample.System.ExactReliability(ComponentModel.Iid(new Rational(2, 7)));
            Assert.Equal(expected, dual.ExactReliability(ComponentModel.Iid(new Rational(5, 7))));
            Assert.Equal(
                expected,
                SystemStructure.Parse(dual.ToString()).ExactReliability(ComponentModel.Iid(new Rational(5, 7))));
            Assert.Equal(sample.System, SystemStructure.Dual(dual));
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void TextReadsBackAsTheSameSystem(string family)
    {
        foreach (var sample in SystemSample.Draw(family, 40, largestN: 7))
        {
            // The second form is what the same rules print when they are put together in C#.
            foreach (string text in new[]
            {
                sample.System.ToString(),
                new SystemStructure(sample.System.Structure.Named(null)).ToString(),
            })
            {
                var again =
                    SystemStructure.Parse(text.ToUpperInvariant().Replace(",", " , ", StringComparison.Ordinal));
                Assert.Equal(text, again.ToString());
                Assert.All(Plain.States(sample.N), x => Assert.NotEqual(sample.Fails(x), again.Works(Plain.Not(x))));
            }
        }
    }

    [Theory]
    [InlineData("consecutive")]
    [InlineData("m-consecutive")]
    [InlineData("within")]
    [InlineData("nfk")]
    [InlineData("combined")]
    [InlineData("two-runs")]
    [InlineData("m-windows")]
    [InlineData("sparse")]
    public void TurningARingChangesNothing(string family)
    {
        var random = new Random(2);
        var rings = SystemSample.Draw(family, 60, largestN: family is "within" or "m-windows" ? 11 : 25)
            .Where(sample => sample.System.IsCircular && !sample.Text.Contains("from", StringComparison.Ordinal))
            .ToList();
        Assert.NotEmpty(rings);
        foreach (var ring in rings)
        {
            Rational[] p = [.. Enumerable.Range(0, ring.N).Select(_ => new Rational(random.Next(11), 10))];
            int turn = random.Next(ring.N);
            Assert.Equal(
                ring.System.ExactReliability(ComponentModel.Independent(p)),
                ring.System.ExactReliability(ComponentModel.Independent([.. p[turn..], .. p[..turn]])));
        }
    }

    [Fact]
    public void EveryExampleIsCanonicalTextOfItsFamily() => Assert.All(SystemFamily.All, family =>
    {
        Assert.StartsWith(family.Name + "(", family.Example, StringComparison.Ordinal);
        Assert.Equal(family.Example, SystemStructure.Parse(family.Example).ToString());
    });

    private static int Walk(Automaton automaton, bool[] failed) =>
        Enumerable.Range(0, failed.Length).Aggregate(
            automaton.Start,
            (state, position) => automaton[position].Next(state, failed[position] ? Symbol.Failed : Symbol.Working));
}
