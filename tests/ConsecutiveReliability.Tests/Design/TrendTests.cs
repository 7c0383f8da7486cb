using System.Text.RegularExpressions;

namespace ConsecutiveReliability.Tests;

/// <summary>Every claim that lets <c>Solve</c> skip a value, against the exact reliability at all values.</summary>
public partial class TrendTests
{
    private const int LargestSize = 10;

    private static readonly ComponentModel[] Endless =
    [
        .. new[]
        {
            "iid(p=1/3)", "iid(p=4/5)", "cycle(p=[1/9,8/9,1/2])",
            "markov(first=1/9,after-working=1/8,after-failed=6/7)",
            "run-dependent(p=[7/8,1/5,2/3])", "beta(alpha=1/2,beta=2/3)", "failed(count=3)",
        }.Select(ComponentModel.Parse),
    ];

    public static TheoryData<string> Families => [.. SystemFamily.All.Select(family => family.Name)];

    [Theory]
    [MemberData(nameof(Families))]
    public void EachArgumentMovesAsClaimedAndSolveAgreesWithTryingEveryValue(string family)
    {
        var random = new Random(11);
        foreach (var sample in SystemSample.Draw(family, 6, largestN: 7).Where(
            sample => !(family == "compose" && sample.Text.Contains("lattice"))))
        {
            foreach (string name in Argument().Matches(sample.Text).Select(match => match.Groups[1].Value).Distinct())
            {
                if (Opened(sample, name) is { } template)
                {
                    bool grows = AddsComponents(name);
                    Check(
                        template,
                        grows
                            ? Endless
                            : [
                                .. random.GetItems(ModelSample.Kinds, 2)
                                    .Select(kind => ModelSample.Draw(kind, sample.N, random).Model),
                            ],
                        random);
                }
            }
        }
    }

    [Theory]
    [InlineData("m-consecutive(n=?,m=4,k=3,l=2,circular)")]
    [InlineData("m-consecutive(n=?,m=4,k=3,l=2,circular,G)")]
    [InlineData("constrained-consecutive-g(n=?,k=3,d=2)")]
    [InlineData("series(consecutive(k=2,G),within(r=2,window=3,circular))")]
    [InlineData("dual(parallel(consecutive(k=2,circular),constrained-consecutive-g(k=2,d=1,G)))")]
    [InlineData("compose(k-out-of-n(k=2),consecutive(k=2,circular),consecutive(k=3,G),k-out-of-n(k=3))")]
    [InlineData("series(consecutive(n=9,k=?),consecutive(n=9,k=?,G))")]
    [InlineData("nfk(n=?,f=4,k=2,from=4,to=1,circular)")]
    [InlineData("nfk(n=?,f=3,k=2,from=4,to=1,both,circular)")]
    [InlineData("blocks(series,2*consecutive(n=?,k=2),part)")]
    [InlineData("blocks(parallel,k-out-of-n(n=?,k=2,G),2*consecutive(n=2,k=1))")]
    [InlineData("blocks(series,2*m-consecutive(n=?,m=4,k=3,l=2,circular),G)")]
    [InlineData("blocks(k-out-of-n(k=2),2*consecutive(n=?,k=2,circular),consecutive(n=?,k=2,G))")]
    [InlineData("blocks(consecutive(k=?),4*part,2*k-out-of-n(n=2,k=2))")]
    [InlineData("relay(at=[1,3,4,6],reach=3,source-reach=?,end=8)")]
    [InlineData("m-gap(n=9,m=1,r=2,window=?,disjoint)")]
    public void SoDoTheKnownExceptions(string text) => Check(SystemTemplate.Parse(text), Endless, new Random(12));

    private static bool AddsComponents(string name) => name is "n" or "rows" or "columns";

    // The size is opened in all the parts that share the components. Any other argument is opened wherever it occurs.
    private static SystemTemplate Opened(SystemSample sample, string name)
    {
        Call call = SystemTemplate.Parse(sample.Text).Call;
        bool isWhole =
            call.Parts.IsEmpty || !AddsComponents(name)
            || (name == "n" && call.Name != "blocks" && call.Parts.All(part => part.Has("n")));
        Call Open(Call each) => each.Has(name) ? each.With(name, new OpenSyntax()) : each;
        var parts = call.Parts.Select((part, i) => call.Name == "compose" && i == 0 && name == "n" ? part : Open(part));
        call = Open(call) with { Parts = [.. parts] };
        var template = SystemTemplate.Parse(call.ToString());
        return isWhole && template.OpenArguments.Length == 1 ? template : null;
    }

    private static void Check(SystemTemplate template, ComponentModel[] models, Random random)
    {
        Dictionary<int, SystemStructure> systems = [], ceilings = [];
        foreach (var model in models)
        {
            OpenArgument argument = new(template.Call, model.Traits.Growth);
            int highest = Math.Min(
                argument.Highest, Math.Max(argument.Lowest, argument.Name is "rows" or "columns" ? 3 : LargestSize));
            int[] values = [.. Enumerable.Range(argument.Lowest, highest - argument.Lowest + 1)];
            Rational[] Reliabilities(Dictionary<int, SystemStructure> built, Func<int, SystemStructure> build) =>
                [.. values.Select(
                    value => (built.TryGetValue(value, out var system) ? system : built[value] = build(value))
                        .ExactReliability(model))];
            Rational[] all = Reliabilities(systems, value => template.With(argument.Name, value).Build());
            string what = $"{template} under {model}";

            Rational[] tail = [.. all.Where((_, i) => values[i] >= argument.MonotoneFrom)];
            Assert.True(
                tail.SequenceEqual(argument.Falls ? tail.OrderDescending() : tail.Order()), $"{what} is not monotone.");
            if (argument.Ceiling is { } ceiling)
            {
                Rational[] above = Reliabilities(ceilings, value => new(ceiling(value)));
                Assert.True(
                    above.SequenceEqual(above.OrderDescending())
                    && above.Zip(all).All(pair => pair.First >= pair.Second),
                    $"{what} has no ceiling.");
            }

            // A value's own reliability is a target met with equality, and a hair more is one that it misses.
            Rational reached = all[random.Next(all.Length)];
            foreach (Rational target in new[] { reached, reached + ((1 - reached) * Rational.Parse("1e-40")) })
            {
                int?[] meeting = [.. values.Where((_, i) => all[i] >= target).Cast<int?>()];
                var kind = meeting.Length == 0 ? SolutionKind.None
                    : meeting.Length == values.Length ? SolutionKind.Every
                    : argument.Falls ? SolutionKind.Largest : SolutionKind.Smallest;
                var solution = template.Solve(model, target, highest);
                Assert.Equal(
                    (what, kind, argument.Falls ? meeting.Max() : meeting.Min()),
                    (what, solution.Kind, solution.Value));
            }
        }
    }

    [GeneratedRegex(@"(\w+)=\d")]
    private static partial Regex Argument();
}
