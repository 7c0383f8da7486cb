using System.Globalization;

namespace ConsecutiveReliability.Tests;

/// <summary>Any text gives a value that reads back from its own text, or a clear refusal.</summary>
public class ParsingTests
{
    private static readonly string[] Pieces =
    [
        "(", ")", "[", "]", "[]", ",", "=", "?", "..", ":", "-", "+", ".", "/", "%", "e", "*2^", "1-", " ", "\0", "é",
        "\ud800", "G", "circular", "dual(", "independent(", "n=", "q=", "NaN", "Infinity",
    ];

    private static readonly string[] Numbers =
    [
        "0", "-0", "1", "2", "7", "-1", "1/3", "0.5", "100%", "1e-30", "1e300", "1e-300", "1e-310", "1e400", "1e-500",
        "1e999999999", "1e-999999999", "1e-2147483648", "1e-2000000000000000", "2147483646", "2147483647", "2147483648",
        "0.99999999999999999999", "1.00000000000000000001", "[1]", "[0.5,1]", "[[1]]", "?", "1..3",
    ];

    private static readonly string[] SystemTexts =
    [
        .. SystemFamily.All.SelectMany(family => SystemSample.Draw(family.Name, 4)).Select(sample => sample.Text),
    ];

    private static readonly string[] NumberTexts = ["0.25", "9/10", "99.9%", "1-8e-21", "0.93=1-0.07", "1.5*2^-25600"];

    [Fact]
    public void EverythingThatParsesHasTryParseAndIsParsable()
    {
        Type[] parsers = [.. Library.PublicTypes.Where(type => type.GetMethod("Parse", [typeof(string)]) is not null)];

        Assert.Contains(typeof(LifetimeModel), parsers);
        Assert.All(parsers, type =>
        {
            Assert.NotNull(type.GetMethod("TryParse", [typeof(string), type.MakeByRefType()]));
            Assert.Contains(type.GetInterfaces(), each => each.Name == typeof(IParsable<>).Name);
        });
    }

    [Fact]
    public void Systems() => Fuzz<SystemStructure>(SystemTexts);

    [Fact]
    public void Templates() =>
        Fuzz<SystemTemplate>([.. SystemTexts, "m-consecutive(n=?,m=2,l=0..2)", "series(within(),dual(cuts()))"]);

    [Fact]
    public void ComponentModels() =>
        Fuzz<ComponentModel>([.. ModelSample.Kinds.Select(kind => ModelSample.Draw(kind, 3, new(1)).Text)]);

    [Fact]
    public void LifetimeModels() => Fuzz<LifetimeModel>(
    [
        "exponential(rate=2)", "exponential(mean=[1,3])", "weibull(shape=2,scale=[900,1000])", "gamma(shape=2,rate=1)",
        "lognormal(mu=-1,sigma=0.5)", "pareto(scale=1,shape=3)", "uniform(lower=0,upper=2)", "multivariate-pareto(a=2)",
        "independent(exponential(rate=1),weibull(shape=2,scale=3))",
    ]);

    [Fact]
    public void Charts() => Fuzz<ControlChart>(
    [
        "any(westgard,zone(r=2,window=3,sigma=2,side=upper))", "inside(k=15,sigma=1)", "outside(k=8,sigma=?)",
        "any(swing(sigma=2),trend(k=6),alternating(k=14))",
    ]);

    [Fact]
    public void Probabilities() => Fuzz<Probability>(NumberTexts, value => $"{value:O}");

    [Fact]
    public void WideDoubles() => Fuzz<WideDouble>(NumberTexts, value => $"{value:O}");

    [Theory]
    [MemberData(nameof(SystemSample.Families), MemberType = typeof(SystemSample))]
    public void ASystemReadFromItsOwnTextMeetsItsDefinition(string family)
    {
        foreach (SystemSample sample in SystemSample.Draw(family, 10, largestN: 7))
        {
            var read = SystemStructure.Parse(sample.System.ToString());
            Assert.All(
                Plain.States(sample.N), failed => Assert.Equal(sample.Fails(failed), !read.Works(Plain.Not(failed))));
        }
    }

    private static void Fuzz<T>(string[] seeds, Func<T, string> print = null)
        where T : IParsable<T>
    {
        const int Trials = 3000;
        print ??= value => value.ToString();
        Random random = new(7);
        using ComputationScope scope = new(memoryBudget: 1 << 20);
        int accepted = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            string text = Mutated(seeds[random.Next(seeds.Length)], random);
            Exception fault = Record.Exception(() => accepted += IsAccepted(text, print) ? 1 : 0);
            Assert.True(fault is null, $"{text}: {fault}");
        }

        Assert.False(T.TryParse(null, null, out _));
        Assert.InRange(accepted, Trials / 20, Trials - (Trials / 20));
    }

    private static bool IsAccepted<T>(string text, Func<T, string> print)
        where T : IParsable<T>
    {
        if (T.TryParse(text, CultureInfo.InvariantCulture, out T value))
        {
            Assert.Equal(print(value), print(T.Parse(print(value), null)));
            return true;
        }

        Exception refusal = Record.Exception(() => T.Parse(text, null));
        Assert.True(refusal is FormatException or LimitExceededException, $"{refusal}");
        Assert.Matches(@"^[^\n]{15,}[.?]$", refusal.Message);
        Assert.DoesNotContain("(Parameter", refusal.Message);
        return false;
    }

    // Half of the edits swap a whole number, since those get past the grammar.
    private static string Mutated(string text, Random random)
    {
        for (int edits = random.Next(1, 3); edits > 0; edits--)
        {
            int at = random.Next(text.Length + 1);
            int digit = text.AsSpan(at).IndexOfAnyInRange('0', '9');
            if (digit >= 0 && random.Next(2) == 0)
            {
                string before = text[..(at + digit)].TrimEnd("0123456789./".ToCharArray());
                string after = text[(at + digit)..].TrimStart("0123456789./".ToCharArray());
                text = before + Numbers[random.Next(Numbers.Length)] + after;
            }
            else
            {
                text = text.Remove(at, Math.Min(random.Next(3), text.Length - at))
                    .Insert(at, Pieces[random.Next(Pieces.Length)]);
            }
        }

        return text;
    }
}
