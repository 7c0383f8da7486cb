using System.Collections.Concurrent;

namespace ConsecutiveReliability.Questions.Extrapolation;

/// <summary>
/// Ever wider strips of one grid of equal cells. Each is extrapolated down to the grid's rows, and then the strips
/// across to its columns. Where the columns wrap, so do the strips.
/// </summary>
/// <param name="owner">The system, with which the strips are kept for other chances.</param>
/// <param name="grid">Its grid, either way round. Each way in which a block may lie fits it.</param>
internal sealed class StripLadder(Structure owner, Grid grid)
{
    // What one state costs to build, and to sweep once.
    private const double Building = 1500;
    private const double Sweeping = 2.5 * Cost.Precise;

    private const double BytesPerState = 500;

    // The share of the tolerance that is left to the heights, whose errors the widths then multiply.
    private const double HeightShare = 1e-3;

    private static readonly Memo<Structure, ConcurrentDictionary<Grid, Once<Strip>>> Kept = new((_, _) => []);

    private readonly int reachDown = grid.Orientations.Max(way => way.Down.Span);
    private (double Last, double Before) states;

    /// <summary>The hazards of the strips so far.</summary>
    public SizeSeries Widths { get; } =
        new(grid.Across, grid.Orientations.Max(way => way.Across.Span), ofRings: grid.Across.Wraps);

    /// <summary>About what the narrowest strips that give an error cost; infinite if they would not fit.</summary>
    public double LeastCost => 2 * CostOf(Expected(Widths.LeastSize), Widths.LeastSize);

    /// <summary>About what the next strip costs; infinite if there is none, or it would not fit.</summary>
    public double NextCost => Widths.Size >= grid.Columns ? double.PositiveInfinity : CostOf(
        Math.Max(Expected(Widths.Size + 1), states.Last * Math.Clamp(states.Last / (states.Before + 1), 1, 8)),
        Widths.Size + 1);

    /// <summary>Adds the next strip, and says whether its heights settled.</summary>
    /// <param name="cell">The two tails of each cell, which can work.</param>
    /// <param name="tolerance">The error wanted of the whole grid, as a share of its smaller tail.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="LimitExceededException">It is past the budget after all.</exception>
    public bool Widen(
        (DoubleDouble Works, DoubleDouble Fails) cell, double tolerance, CancellationToken cancellationToken)
    {
        int width = Widths.Size + 1;
        if (width == 0)
        {
            Widths.Add(default);
            return true;
        }

        Strip strip = Kept.Of(owner, cancellationToken)
            .GetOrAdd(Strip.Of(grid, width), cut => new(token => new(cut, token)))
            .Get(cancellationToken);
        states = (strip.States, states.Last);
        SizeSeries heights = new(grid.Down, reachDown, ofRings: false);
        NearHazard? best = null;
        foreach (NearHazard hazard in strip.Hazards(cell, cancellationToken).Skip(heights.Size + 1))
        {
            heights.Add(hazard);
            best = heights.Whole is { } whole && !(whole.Error > best?.Error) ? whole : best;
            if (heights.IsComplete || heights.Size >= MostRows(width) || (best is { } found && IsEnough(found)))
            {
                break;
            }
        }

        if (best is { } settled)
        {
            Widths.Add(settled);
        }

        return best is not null;

        bool IsEnough(NearHazard found) =>
            found.Error <= HeightShare * tolerance * WideDouble.Min(found.Size / width, 1.0 / grid.Columns);
    }

    private double Expected(int width) => width == 0 ? 0 : width * (1 + GridRule.States(Strip.Of(grid, width)));

    private double MostRows(int width) => 40 + (4.0 * (width + reachDown));

    private double CostOf(double stripStates, int width) => Budget.Allows(stripStates * BytesPerState)
        ? 20_000 + (stripStates * (Building + (Sweeping * Math.Min(grid.Rows, MostRows(width) / 2))))
        : double.PositiveInfinity;
}
