using ConsecutiveReliability.Questions.Bounds;
using ConsecutiveReliability.Questions.Estimating;

namespace ConsecutiveReliability.Tests;

public class UnionBoundTests
{
    private static readonly string[] Edges = ["0", "1", "1e-30", "1e-4", "0.01", "0.1", "0.5", "0.99"];

    private static readonly Route<EstimateInput, Estimated<Probability>> Route =
        EstimateQuestion.Planner.Routes.Single(route => route.Name == "between-bounds");

    // The windows' own chances and those of their pairs come from enumeration here.
    [Theory]
    [InlineData("lattice(rows=3,columns=3,r=2,s=2)")]
    [InlineData("lattice(rows=3,columns=3,r=1,s=2,turned,torus)")]
    [InlineData("lattice(rows=2,columns=4,r=2,s=3,circular)")]
    [InlineData("grid-within(rows=3,columns=3,k=3,r=2,s=2,circular)")]
    [InlineData("nfk(n=8,f=4,k=3)")]
    [InlineData("cuts(n=8,sets=[[3,4,6],[5,8],[7],[2,4,6,8]])")]
    public void TheRowsAreTheFormulas(string text)
    {
        var system = SystemStructure.Parse(text);
        int n = system.ComponentCount;
        (int Mask, long Needed)[] windows =
        [
            .. system.Structure.Windows.Sets.SelectMany(set => Enumerable.Range(0, set.Count).Select(window =>
            {
                int[] members = new int[set.Size];
                set.Members(window, members);
                return (members.Sum(member => 1 << member), set.Needed);
            })),
        ];
        foreach (double[] cycle in new double[][] { [0.05], [0.6], [0.02, 0.3, 0.1, 0.07, 0.2] })
        {
            double Chance(params (int Mask, long Needed)[] all) => Enumerable.Range(0, 1 << n)
                .Where(x => all.All(window => int.PopCount(x & window.Mask) >= window.Needed))
                .Sum(x => Enumerable.Range(0, n).Aggregate(1.0, (chance, i) =>
                    chance * (((x >> i) & 1) == 1 ? cycle[i % cycle.Length] : 1 - cycle[i % cycle.Length])));

            double[] each = [.. windows.Select(window => Chance(window))];
            double mean = each.Sum(), product = each.Aggregate(1.0, (all, chance) => all * (1 - chance));
            double pairs = windows.Select((a, i) => windows[..i].Where(b => (a.Mask & b.Mask) != 0)
                .Sum(b => Chance(a, b))).Sum();
            double janson = Math.Min(
                product * Math.Exp(pairs / (1 - each.Max())),
                Math.Exp(-Math.Max(mean - pairs, mean * mean / (mean + (2 * pairs)))));

            var rows = system.Bounds(ComponentModel.Parse($"cycle(q=[{string.Join(',', cycle.Select(Text))}])"));
            Assert.Equal(["esary-proschan-lower", "janson-upper", "exact"], rows.Select(row => row.Method));
            Close.To(product, rows[0].Reliability.WideValue);
            Close.To(janson, rows[1].Reliability.WideValue);
        }

        static string Text(double q) => $"{(WideDouble)q}";
    }

    [Fact]
    public void BothBoundsAndTheirMiddleHoldWithNoAllowanceForRounding()
    {
        Random random = new(21);
        IEnumerable<SystemStructure> systems = Enumerable.Range(0, 60)
            .Select(_ => GridSample.Draw(random.Next(1, 6), random.Next(1, 5), 3, random).System)
            .Concat(SystemFamily.All.SelectMany(family => SystemSample.Draw(family.Name, 5, largestN: 9))
                .Select(sample => sample.System));
        int cases = 0;
        foreach (var system in systems.Where(system => system.Structure.Windows is not null))
        {
            string[] texts =
            [
                .. random.GetItems(Edges, 2).SelectMany(edge => new[] { $"iid(p={edge})", $"iid(q={edge})" }),
                $"independent(p=[{string.Join(',', random.GetItems(Edges, system.ComponentCount))}])",
                $"independent(q=[{string.Join(',', random.GetItems(Edges, system.ComponentCount))}])",
                $"independent(q=[{string.Join(',', random.GetItems(Edges[2..6], system.ComponentCount))}])",
                $"cycle(q=[{string.Join(',', random.GetItems(Edges[3..], 3))}])",
            ];
            foreach (var model in texts.Select(ComponentModel.Parse))
            {
                if (UnionBounds.Of(system.Structure, model) is not { } bounds)
                {
                    continue;
                }

                Rational exact = system.ExactReliability(model);
                Assert.All(bounds.Rows(default), row => Assert.True(
                    row.Kind == BoundKind.Lower
                        ? row.Reliability.ToRational() <= exact
                        : row.Reliability.ToRational() >= exact,
                    $"{row.Method} of {system} under {model}"));
                var (middle, error, _) = EstimateQuestion.Planner
                    .Force(Route, system.Structure, new(model, new(1, 0) { Floor = 1 }), default).Answer;
                Assert.InRange(middle.ToRational() - exact, -error.ToRational(), error.ToRational());
                cases++;
            }
        }

        Assert.InRange(cases, 800, int.MaxValue);
    }

    [Fact]
    public void EqualComponentsGiveWhatTheirListGives()
    {
        Random random = new(22);
        for (int i = 0; i < 60; i++)
        {
            var grid = GridSample.Draw(random.Next(1, 10), random.Next(2, 10), 6, random).System;
            Assert.All(
                Rows(grid, "iid(q=0.2)").Zip(Rows(grid, "cycle(q=[0.2,0.2])")),
                pair => Close.To(pair.First.Reliability, pair.Second.Reliability, 1e-10));
        }
    }

    [Fact]
    public void WhereThePairsAreTooManyTheWorstComponentStandsForAll()
    {
        var grid = SystemStructure.Parse("grid-within(rows=30,columns=30,k=3,r=3,s=3)");
        ReliabilityBound[] full = Rows(grid, "cycle(q=[0.01,0.012])");
        using ComputationScope small = new(1 << 20);
        ReliabilityBound[] quick = Rows(grid, "cycle(q=[0.01,0.012])");
        Assert.Equal(full[0], quick[0]);
        Assert.True(full[1].Reliability < quick[1].Reliability && quick[1].Reliability.Value < 0.99);
    }

    [Theory]
    [InlineData("1e-4", "2.0706e-10", 1e-4)]
    [InlineData("1e-200", "2.070601e-794", 1e-13)]
    public void ADisplayIsBoundedClosely(string q, string risk, double within)
    {
        var rows = SystemStructure.Parse("lattice(rows=1080,columns=1920,r=2,s=2)")
            .Bounds(ComponentModel.Parse($"iid(q={q})"));
        Assert.Equal([BoundKind.Lower, BoundKind.Upper], rows.Select(row => row.Kind));
        Assert.All(rows, row => Close.To(WideDouble.Parse(risk), row.Reliability.Complement.WideValue, within));
    }

    [Fact]
    public void UnequalCellsGetAnEstimateWithoutSamples()
    {
        var model = ComponentModel.Parse("cycle(q=[1e-4,3e-4,2e-5,1e-3,7e-4,1e-5,4e-4])");
        var strip = SystemStructure.Parse("lattice(rows=40,columns=6,r=2,s=2)");
        var found = EstimateQuestion.Planner.Force(Route, strip.Structure, new(model, new(1e-5, 0)), default).Answer;
        Close.To(strip.Reliability(model), found.Value, 1e-5);
        var large = SystemStructure.Parse("lattice(rows=150,columns=200,r=2,s=2)");
        Assert.Equal(Route.Name, large.EstimateReliability(model, 1e-5).Method);
        Assert.Throws<OperationCanceledException>(() => large.Bounds(model, new(canceled: true)));
    }

    private static ReliabilityBound[] Rows(SystemStructure system, string model) =>
        [.. UnionBounds.Of(system.Structure, ComponentModel.Parse(model)).Rows(default)];
}
