using ConsecutiveReliability.Tool.Errors;

namespace ConsecutiveReliability.Tool.Tables;

internal sealed partial class Table
{
    /// <summary>The columns that the user chose, in that order, or null for all.</summary>
    public List<int>? Chosen { get; private set; }

    /// <summary>Whether each row is a whole vector, which must stay on one line.</summary>
    public bool IsWide { get; private init; }

    /// <summary>Shows only the columns of a list such as <c>i,signature</c>.</summary>
    public void Choose(string list)
    {
        string[] names = list.Split(',', StringSplitOptions.TrimEntries);
        if (Array.Find(names, name => !Columns.Contains(name)) is { } unknown)
        {
            throw new RefusalException(
                $"--columns names {Failure.Quote(unknown)}, but the columns here are {string.Join(", ", Columns)}.");
        }

        Chosen = [.. names.Distinct().Select(IndexOf)];
    }

    /// <summary>The table without the columns that were not chosen.</summary>
    public Table OnlyChosen()
    {
        if (Chosen is not { } columns)
        {
            return this;
        }

        Table narrow = Like([], [.. columns.Select(column => Columns[column])], isWide: IsWide);
        narrow.rows.AddRange(rows.Select(row => columns.Select(column => row[column]).ToArray()));
        return narrow;
    }

    /// <summary>
    /// A row for each result of each system, and a column for each value of the last key, which counts from 0.
    /// </summary>
    public Table Widened()
    {
        List<int> starts = [.. Enumerable.Range(0, rows.Count).Where(row => rows[row][KeyCount - 1].Value is 0L)];
        List<Cell[]>[] vectors =
            [.. starts.Zip(starts.Skip(1).Append(rows.Count), (start, end) => rows[start..end])];
        int length = vectors.Max(vector => vector.Count);
        Table wide = Like(
            [.. Columns[..(KeyCount - 1)], "vector"],
            [.. Enumerable.Range(0, length).Select(i => $"{i}")],
            isWide: true);
        foreach (int column in Enumerable.Range(KeyCount, Columns.Length - KeyCount))
        {
            foreach (List<Cell[]> vector in vectors)
            {
                IEnumerable<Cell> entries = vector.Select(row => row[column]);
                IEnumerable<Cell> padding = Enumerable.Repeat(Cell.Empty, length - vector.Count);
                wide.Add([.. vector[0][..(KeyCount - 1)], Columns[column], .. entries, .. padding]);
            }
        }

        return wide;
    }

    private Table Like(string[] otherKeys, string[] otherValues, bool isWide)
    {
        Table other = new(otherKeys, otherValues) { Digits = Digits, Chart = Chart, IsWide = isWide };
        other.notes.AddRange(notes);
        other.Captions.AddRange(Captions);
        return other;
    }
}
