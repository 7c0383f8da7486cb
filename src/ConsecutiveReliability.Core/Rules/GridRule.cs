namespace ConsecutiveReliability.Rules;

/// <summary>Which edges of a grid a ring joins.</summary>
internal enum GridSeams
{
    Columns,
    Both,

    /// <summary>Only a transposed grid has this.</summary>
    Rows,
}

/// <summary>What a <see cref="GridRule"/> is told. The number of rows comes with the topology.</summary>
/// <param name="Columns">The length of a row.</param>
/// <param name="Width">The columns of a block.</param>
internal readonly record struct GridShape(int Columns, int Width)
{
    /// <summary>The rows of a block; one unless given.</summary>
    public int? Height { get; init; }

    /// <summary>The failures that a block must include; all its cells unless given.</summary>
    public int? Count { get; init; }

    public bool IsTurned { get; init; }

    public GridSeams Seams { get; init; }
}

/// <summary>A block with enough failures, in a grid that is numbered row by row.</summary>
internal sealed class GridRule(GridShape shape) : SystemRule
{
    private const int LongestAlwaysLayered = 10_000;

    public GridShape Shape => shape;

    internal override RuleTraits Traits => RuleTraits.Positional(dependsOnOrder: true);

    private int Height => shape.Height ?? 1;

    /// <summary>One table for all the rows of a grid, which knows its column from its state.</summary>
    public static UniformAutomaton Table(Grid grid, CancellationToken cancellationToken)
    {
        int n = grid.Rows * grid.Columns;
        return (UniformAutomaton)grid.Orientations
            .OrderByDescending(Profiles) // So that a hopeless one is refused before the other is built.
            .Select(way => way.IsSolid
                ? new SolidBlocks(way).Compile(n, cancellationToken)
                : new HeavyBlocks(way).Compile(n, cancellationToken))
            .DefaultIfEmpty(NeverMet(Topology.Line(n)))
            .Aggregate((left, right) => Combination.Series(left, right, cancellationToken));
    }

    /// <summary>About how many states of that table are in use at one position.</summary>
    public static double States(Grid grid) => grid.Orientations.Select(Profiles).DefaultIfEmpty().Max();

    internal override Grid GridOn(Topology topology) => new(
        new(topology.Count / shape.Columns, Height, topology.IsCircular && shape.Seams != GridSeams.Columns),
        new(shape.Columns, shape.Width, topology.IsCircular && shape.Seams != GridSeams.Rows),
        shape.Count ?? ((long)Height * shape.Width),
        shape.IsTurned);

    internal override void Check(Topology topology)
    {
        if (topology.Count % shape.Columns != 0)
        {
            throw Require.OutOfRange(
                "columns", shape.Columns, $"a divisor of the number of components, {topology.Count}");
        }

        if (shape.Seams == GridSeams.Both && !topology.IsCircular)
        {
            throw new ArgumentException($"{nameof(OnTorus)} is defined on rings only, but the layout is a line.");
        }

        // As for a window on a line: sources disagree on whether a part of a block counts.
        if (shape.Count is not null)
        {
            Require.InRange(shape.Width, 1, shape.Columns, "window");
            Require.InRange(Height, 1, topology.Count / shape.Columns, "rows");
        }
    }

    internal override AutomatonSize Estimate(Topology topology) => States(GridOn(topology)) is > 0 and var states
        ? AutomatonSize.Of(states, topology.Count, isUniform: false)
        : AutomatonSize.Constant;

    // Bands of rows and of columns hold disjoint blocks. One working component where each two bands end meets them all.
    // Where both directions end in a part of a band, fewer may do.
    internal override RuleExtremes? Extremes(Topology topology)
    {
        return GridOn(topology).Orientations switch
        {
            [] => RuleExtremes.NeverMet,
            [{ Needed: 1 }] => new(1, topology.Count),
            [{ IsSolid: true } grid] when !(HasPartBand(grid.Down) && HasPartBand(grid.Across)) =>
                new((int)grid.Needed, Bands(grid.Down) * Bands(grid.Across)),
            _ => null,
        };

        static bool HasPartBand(WindowSide side) => side.Wraps && side.Cells % side.Span != 0;

        static int Bands(WindowSide side) => (side.Cells / side.Span) + (HasPartBand(side) ? 1 : 0);
    }

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken)
    {
        UniformAutomaton table = Table(GridOn(topology), cancellationToken);

        // Only one column's states are in use at a position, so layers are cheaper to sweep while they fit.
        double layerBytes = topology.Count * (400 + (32.0 * table.Width / shape.Columns));
        bool poweringIsCheaper = topology.Count > LongestAlwaysLayered && 50 * Math.Pow(table.Width, 3) < layerBytes;
        return table.Start >= Automaton.Sinks && Budget.Allows(layerBytes) && !poweringIsCheaper
            ? Combination.InLayers(table, cancellationToken)
            : table;
    }

    internal override IEnumerable<WindowSet> Windows(Topology topology) =>
        GridOn(topology).Orientations.Select(way => new Rectangles(way.Down, way.Across, way.Needed));

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular)
    {
        foreach (WindowSet blocks in Windows(new(failed.Length, circular)))
        {
            if (blocks.CountMet(failed) > 0)
            {
                return true;
            }
        }

        return false;
    }

    internal override IEnumerable<Grid?> Grids(Topology topology) => [GridOn(topology)];

    internal override SystemRule Renumbered(Func<int, int> placeOf, Topology topology) => new GridRule(shape with
    {
        Columns = topology.Count / shape.Columns,
        Width = Height,
        Height = shape.Width,
        Seams = shape.Seams switch
        {
            GridSeams.Columns => GridSeams.Rows,
            GridSeams.Rows => GridSeams.Columns,
            _ => GridSeams.Both,
        },
    });

    internal override string Words(string adjective)
    {
        string layout = $"laid out in rows of {shape.Columns}{(shape.Seams == GridSeams.Both ? " on a torus" : "")}";
        string size = $"{Phrase.Count(Height, "row")} high and {Phrase.Count(shape.Width, "column")} wide";
        return shape.Count is int count
            ? $"{layout}, some block {size} includes at least {Phrase.Count(count, $"{adjective} component")}"
            : $"{layout}, it has a block of {adjective} components {size}{(shape.IsTurned ? ", or turned" : "")}";
    }

    internal override Call Text(Topology topology)
    {
        // No text joins the rows alone, so such a grid goes by that of the one it was transposed from.
        Grid grid = GridOn(topology);
        grid = grid is { Down.Wraps: true, Across.Wraps: false } ? grid.Transposed : grid;
        Call call = Call.Of(
            shape.Count is null ? "lattice" : "grid-within",
            ("rows", grid.Rows),
            ("columns", grid.Columns),
            ("r", grid.Down.Span),
            ("s", grid.Across.Span));
        return (shape.Count is int count ? call.With("k", count) : call)
            .WithFlag("turned", grid.IsTurned)
            .WithFlag("circular", grid is { Across.Wraps: true, Down.Wraps: false })
            .WithFlag("torus", grid.Down.Wraps);
    }

    private static double Profiles(Grid way) =>
        way.IsSolid ? new SolidBlocks(way).Profiles : new HeavyBlocks(way).Profiles;
}
