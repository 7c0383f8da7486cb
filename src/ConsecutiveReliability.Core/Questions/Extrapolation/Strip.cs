namespace ConsecutiveReliability.Questions.Extrapolation;

/// <summary>A grid cut to a few columns, with no last row. One sweep gives the hazard of every height.</summary>
internal sealed class Strip
{
    // The share of a hazard that rounding may take in double-double, with room for a million cells.
    private const double Rounding = 1e-26;

    // One layer for each column, which all rows share.
    private readonly LayeredAutomaton row;
    private readonly int leastRows;

    /// <param name="grid">As <see cref="Of"/> gives it.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public Strip(Grid grid, CancellationToken cancellationToken)
    {
        row = ByColumn(GridRule.Table(grid, cancellationToken).Table, grid.Columns, cancellationToken);
        leastRows = grid.Orientations.Select(way => way.Down.Span).DefaultIfEmpty().Min();
    }

    /// <summary>The states that the sweep of one row visits.</summary>
    public double States => row.Visits + row.Length;

    /// <summary>The first columns of a grid, with more rows than a sweep will read.</summary>
    public static Grid Of(Grid grid, int columns) => grid with
    {
        Down = grid.Down with { Cells = int.MaxValue / columns, Wraps = false },
        Across = grid.Across with { Cells = columns },
    };

    /// <summary>The hazards of no row, of one, of two and so on, for cells that can work.</summary>
    public IEnumerable<NearHazard> Hazards(
        (DoubleDouble Works, DoubleDouble Fails) cell, CancellationToken cancellationToken)
    {
        Stepper<DoubleDouble> stepper = new(
            FailureChain<DoubleDouble>.Alike(row.Length, cell.Works, cell.Fails), row.Width, 0, cancellationToken);
        DoubleDouble[] ways = stepper.NewBuffer(2), spare = new DoubleDouble[ways.Length];
        ways[row.Start] = DoubleDouble.One;
        for (int rows = 0; ; rows++)
        {
            // The automaton fails as soon as any block must, even one that so few rows do not hold.
            DoubleDouble hazard = rows < leastRows
                ? DoubleDouble.Zero
                : PreciseHazard.Of(ways.Skip(Automaton.Works).Total(), ways[Automaton.Fails]);
            yield return new(hazard, hazard.ToWideDouble() * Rounding);
            for (int column = 0; column < row.Length; column++)
            {
                stepper.Forward(row[column], column, ways, spare);
                (ways, spare) = (spare, ways);
            }
        }
    }

    // Numbers the states of each column on their own. Those of the last column lead back to those of the first.
    private static LayeredAutomaton ByColumn(TransitionTable table, int columns, CancellationToken cancellationToken)
    {
        Numbering<int>[] names = [.. Enumerable.Range(0, columns).Select(_ => new Numbering<int>(Automaton.Sinks))];
        Queue<(int Column, int State)> found = new();
        int start = Name(0, table.Start);
        Pace pace = new(0, cancellationToken);
        for (; found.TryDequeue(out (int Column, int State) at); pace.Step(100))
        {
            Array.ForEach(table.Next, next => Name((at.Column + 1) % columns, next[at.State]));
        }

        return new([.. Enumerable.Range(0, columns).Select(TableOf)], start);

        int Name(int column, int state)
        {
            int end = names[column].End, name = state < Automaton.Sinks ? state : names[column].Of(state);
            if (name == end)
            {
                found.Enqueue((column, state));
            }

            return name;
        }

        int[][] TableOf(int column)
        {
            int[][] next = LayeredBuilder.NewTable(table.Symbols, names[column].End);
            for (int symbol = 0; symbol < next.Length; symbol++)
            {
                for (int name = Automaton.Sinks; name < names[column].End; name++)
                {
                    next[symbol][name] = Name((column + 1) % columns, table.Next[symbol][names[column][name]]);
                }
            }

            return next;
        }
    }
}
