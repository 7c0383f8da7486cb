using System.Globalization;
using ConsecutiveReliability.Questions.Estimating;
using Xunit.Abstractions;

namespace ConsecutiveReliability.Tests;

public class GridExtrapolationTests(ITestOutputHelper output)
{
    private const string Method = "grid-extrapolation";

    private static readonly Route<EstimateInput, Estimated<Probability>> Route =
        EstimateQuestion.Planner.Routes.Single(route => route.Name == Method);

    [Theory]
    [InlineData("rows=64,columns=64", "0.1", 1e-9, "0.677913245181", 5e-13)]
    [InlineData("rows=1080,columns=1920", "1e-4", 1e-6, "1-2.0706e-10", 5e-15)]
    public void KnownValuesHold(string size, string q, double tolerance, string expected, double printedTo)
    {
        var found = SystemStructure.Parse($"lattice({size},r=2,s=2)").Structure;
        var estimate = Forced(found, ComponentModel.Parse($"iid(q={q})"), tolerance).Answer;
        var planned = found.Estimate(ComponentModel.Parse($"iid(q={q})"), new(tolerance, 0), default).Answer;
        Assert.All([estimate, planned], each =>
            Assert.True(Distance(Probability.Parse(expected), each.Value) <= each.Error + printedTo));
    }

    // At so small a q, the risk is that of one block times the number of blocks.
    [Theory]
    [InlineData("", 1079 * 1919)]
    [InlineData(",circular", 1079 * 1920)]
    [InlineData(",torus", 1080 * 1920)]
    public void ATinyRiskKeepsItsDigits(string seams, int blocks)
    {
        var display = SystemStructure.Parse($"lattice(rows=1080,columns=1920,r=2,s=2{seams})").Structure;
        var estimate = Forced(display, ComponentModel.Parse("iid(q=1e-200)"), 1e-12).Answer;
        Close.To(blocks * WideDouble.Parse("1e-800"), estimate.Value.Complement.WideValue);
    }

    // The working states grow with each cell by the hard-square entropy constant, 1.50304808….
    [Fact]
    public void ALargeTorusHasTheEntropyOfHardSquares()
    {
        var torus = SystemStructure.Parse("lattice(rows=40,columns=40,r=1,s=2,turned,torus)");
        var estimate = torus.EstimateReliability(ComponentModel.Iid(0.5), 0.5);
        WideDouble expected = WideDouble.Exp(1600 * Math.Log(1.5030480824753323 / 2));
        Assert.Equal(Method, estimate.Method);
        Assert.True(WideDouble.Abs(estimate.Value.WideValue - expected) <= estimate.Error);
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("", 1)]
    [InlineData(",G", 0)]
    [InlineData(",G", 1)]
    public void CertainCellsGiveACertainGrid(string dual, int p)
    {
        var grid = SystemStructure.Parse($"lattice(rows=90,columns=90,r=2,s=2{dual})").Structure;
        Assert.Equal(new(new(p), 0, Method), Forced(grid, ComponentModel.Iid(p), 1e-9).Answer);
    }

    // Nearly all cells fail, so the few that work fall into a pattern that a seam can disturb from far away.
    [Theory]
    [InlineData("lattice(rows=2,columns=65,r=2,s=1,turned,torus)", 0.9962)]
    [InlineData("lattice(rows=24,columns=3,r=2,s=2,torus)", 0.9831)]
    [InlineData("grid-within(rows=21,columns=4,k=3,r=2,s=2,torus)", 0.9985)]
    public void AnOrderedTorusGetsATrueErrorOrNone(string text, double q)
    {
        var (torus, cells) = (SystemStructure.Parse(text), ComponentModel.Iid(Probability.OneMinus(q)));
        Probability exact = torus.Reliability(cells);
        using ComputationScope small = new(4 << 20);
        Assert.All([500, 0.05], tolerance => Assert.True(
            Forced(torus.Structure, cells, tolerance) is not { Stop: null, Answer: var found }
            || Distance(exact, found.Value) <= found.Error));
    }

    [Fact]
    public void TheToleranceThatARefusalNamesIsMet()
    {
        using ComputationScope small = new(8 << 20);
        var (grid, cells) = (SystemStructure.Parse("lattice(rows=60,columns=60,r=2,s=2)"), ComponentModel.Iid(0.7));
        var refusal = Assert.Throws<LimitExceededException>(() => grid.EstimateReliability(cells, 1e-12));
        Assert.Equal(Method, grid.EstimateReliability(cells, refusal.Allowed).Method);
    }

    // No exact value reaches so far, but where failures are rare the certified bounds are close.
    [Theory]
    [InlineData("r=2,s=2", 0.004)]
    [InlineData("r=2,s=2,torus", 0.004)]
    [InlineData("r=1,s=2,turned,circular", 1e-4)]
    [InlineData("r=2,s=3", 0.03)]
    public void ADisplayLiesBetweenItsBounds(string block, double q)
    {
        var display = SystemStructure.Parse($"lattice(rows=1080,columns=1920,{block})");
        var cells = ComponentModel.Iid(Probability.OneMinus(q));
        var (found, bounds) = (Forced(display.Structure, cells, 1e-8).Answer, display.Bounds(cells));
        Assert.InRange(
            found.Value.Complement.WideValue,
            bounds[1].Reliability.Complement.WideValue - found.Error,
            bounds[0].Reliability.Complement.WideValue + found.Error);
    }

    [Fact]
    public void ALongLadderShowsProgressAndCanBeCancelled()
    {
        using CancellationTokenSource source = new();
        List<double> shares = [];
        using ComputationScope watched = new(progress: new Watcher(share =>
        {
            shares.Add(share);
            if (shares.Count == 6)
            {
                source.Cancel();
            }
        }));
        var display = SystemStructure.Parse("lattice(rows=1080,columns=1920,r=2,s=2)");
        Assert.Throws<OperationCanceledException>(
            () => display.EstimateReliability(ComponentModel.Iid(0.5), 1e-12, cancellationToken: source.Token));
        Assert.Equal(shares.Order(), shares);
        Assert.InRange(shares[^1], double.Epsilon, 1);
    }

    [Fact]
    public void ANegligibleReliabilityNeedsOnlyAnAbsoluteError()
    {
        var grid = SystemStructure.Parse("lattice(rows=60,columns=60,r=2,s=2)").Structure;
        Tolerance wanted = new(1e-9, 0) { Floor = 1e-15 };
        Assert.All(
            [0.5, 0.4, 0.2, 0.05],
            p => Assert.Null(grid.Estimate(ComponentModel.Iid(p), wanted, default).Stop));
    }

    /// <summary>The variable GRID_TRIALS, such as <c>seed,grids,states</c>, asks for a wider run.</summary>
    [Fact]
    public void NoErrorIsTooSmall()
    {
        string trials = Environment.GetEnvironmentVariable("GRID_TRIALS") ?? "1,100,200";
        int[] asked = [.. trials.Split(',').Select(each => int.Parse(each, CultureInfo.InvariantCulture))];
        (Random random, int mostStates) = (new(asked[0]), asked[2]);
        List<(double Share, string Case)> cases = [];
        for (int drawn = 0; drawn < asked[1]; drawn++)
        {
            var (grid, system) = Solvable(random, mostStates, drawn);
            for (int chance = 0; chance < 8; chance++)
            {
                double q = chance switch
                {
                    0 => Math.Pow(10, -30 * random.NextDouble()),
                    1 => Math.Pow(10, -3 * random.NextDouble()),
                    2 => 1 - Math.Pow(10, -3 * random.NextDouble()),
                    _ => random.NextDouble(),
                };
                Probability cell = Probability.OneMinus(q);
                var model = ComponentModel.Iid(system is DualStructure ? cell.Complement : cell);
                Probability exact = system.Reliability(model, default);

                // The first tolerance takes the first answer that has an error at all.
                using ComputationScope brief = new(20_000L * mostStates + (4 << 20));
                double tolerance = 1e300;
                for (int step = 0; step < 5 && tolerance >= 1e-12; step++)
                {
                    if (Forced(system, model, tolerance) is not { Stop: null, Answer: var found })
                    {
                        break;
                    }

                    WideDouble missed = Distance(exact, found.Value) - (exact.SmallerTail * 2e-13);
                    cases.Add(((missed / found.Error).ToDouble(), $"{grid} at q={q} to {tolerance}"));
                    tolerance = Math.Min(1e3, (found.Error / found.Value.SmallerTail).ToDouble()) / 2;
                }
            }
        }

        var worst = cases.OrderByDescending(each => each.Share).Take(5).ToArray();
        int inexact = cases.Count(each => each.Share > 0);
        output.WriteLine($"{cases.Count} cases, {inexact} of them not exact");
        output.WriteLine(string.Join('\n', worst));
        Assert.True(inexact >= 1000 && worst[0].Share <= 1, $"{inexact} cases, the worst {worst[0]}");
    }

    // The widest grid of a random kind that an exact sweep finds easy, or now and then a thin one.
    private static (GridSample Grid, Structure System) Solvable(Random random, int mostStates, int drawn)
    {
        int longest = mostStates > 1000 ? 5 : 3;
        while (true)
        {
            GridSample grid = GridSample.Draw(random.Next(8, drawn % 3 == 0 ? 80 : 24), 20, longest, random);
            while (grid.Columns > grid.S && grid.System.Structure.EstimatedSize.States > mostStates / 4.0)
            {
                grid = grid with { Columns = grid.Columns - 1 };
            }

            grid = drawn % 5 == 0 ? grid with { Columns = random.Next(grid.S, grid.Columns + 1) } : grid;
            grid = grid.Seams == ",circular" || drawn % 2 == 0
                ? grid
                : grid with { Rows = grid.Columns, Columns = grid.Rows, R = grid.S, S = grid.R };
            Structure system = grid.System.Structure;
            try
            {
                using ComputationScope easy = new(10_000L * mostStates);
                (Renumbering.Of(system, default)?.System ?? system).Compile(default);
                system = drawn % 7 == 0 ? system.Dual() : system;
                if (Math.Max(grid.R, grid.S) > 1)
                {
                    return (grid, system);
                }
            }
            catch (LimitExceededException)
            {
                // Its estimate was too low, so another is drawn.
            }
        }
    }

    private static Outcome<Estimated<Probability>> Forced(Structure system, ComponentModel model, double tolerance) =>
        EstimateQuestion.Planner.Force(Route, system, new(model, new(tolerance, 0)), default);

    private static WideDouble Distance(Probability exact, Probability found) => WideDouble.Abs(exact.IsLikely
        ? exact.Complement.WideValue - found.Complement.WideValue
        : exact.WideValue - found.WideValue);

    private sealed class Watcher(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
