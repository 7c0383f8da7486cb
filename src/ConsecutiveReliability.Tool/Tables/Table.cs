using System.Diagnostics;
using ConsecutiveReliability.Tool.Charts;
using ConsecutiveReliability.Tool.Errors;

namespace ConsecutiveReliability.Tool.Tables;

/// <summary>The answer of a command. The formats only render it.</summary>
/// <param name="keys">
/// The columns that say what a row is about, such as <c>system</c>, <c>components</c> and <c>t</c>.
/// </param>
/// <param name="values">The columns of results, which follow them.</param>
internal sealed partial class Table(string[] keys, string[] values)
{
    private const int BytesPerCell = 48;

    private readonly List<Cell[]> rows = [];
    private readonly List<string> notes = [];
    private double bytes;

    public string[] Columns { get; } = [.. keys, .. values];

    public int KeyCount { get; } = keys.Length;

    public IReadOnlyList<Cell[]> Rows => rows;

    /// <summary>Sentences that go with the table, such as why a column is empty.</summary>
    public IReadOnlyList<string> Notes => notes;

    /// <summary>Help in reading the table, which only the formats for people show.</summary>
    public List<string> Captions { get; } = [];

    /// <summary>The significant digits that people are shown unless they ask for others.</summary>
    public int Digits { get; init; } = 15;

    /// <summary>What <c>--plot</c> draws.</summary>
    public Func<Chart>? Chart { get; set; }

    /// <summary>What LaTeX shows in place of a tabular.</summary>
    public Func<string>? Latex { get; set; }

    public void Add(params Cell[] row)
    {
        Debug.Assert(row.Length == Columns.Length, "A row has a cell for each column.");
        double largest = 0;
        foreach (Cell cell in row)
        {
            double own = cell.Value switch
            {
                Rational fraction => MemoryGuard.Bits(fraction) / 8.0,
                string text => 2.0 * text.Length,
                _ => 0,
            };
            bytes += BytesPerCell + own;
            largest = Math.Max(largest, own);
        }

        // One cell at a time is turned to text, which takes about six times its own size.
        Reserve(bytes + (6 * largest));
        rows.Add(row);
    }

    /// <summary>Refuses at once if <paramref name="count"/> more rows could never fit.</summary>
    public void Expect(double count) => Reserve(bytes + (count * Columns.Length * BytesPerCell));

    public void Note(string sentence)
    {
        if (!notes.Contains(sentence))
        {
            notes.Add(sentence);
        }
    }

    /// <summary>
    /// The result, or the default and a note if the library says that <paramref name="column"/> has no value here.
    /// </summary>
    public T? Optional<T>(string column, Func<T> compute)
    {
        try
        {
            return compute();
        }
        catch (Exception error)
            when (error is InvalidOperationException
                or LimitExceededException { Limit: "range" or "steps" or "tolerance" })
        {
            Note($"Empty cells under {column}: {error.Message}");
            return default;
        }
    }

    /// <summary>
    /// Lets <c>--plot</c> draw a panel for each of the columns <paramref name="y"/> against <paramref name="x"/>.
    /// </summary>
    public Table Plot(string x, params string[] y)
    {
        Chart = () => TableChart.Of(this, x, y);
        return this;
    }

    public int IndexOf(string column)
    {
        Debug.Assert(Columns.Contains(column), "Commands name only their own columns.");
        return Array.IndexOf(Columns, column);
    }

    /// <summary>Whether there are rows, and all have the same cell in this column.</summary>
    public bool IsConstant(int column) => rows is [var first, ..] && rows.All(row => row[column] == first[column]);

    private static void Reserve(double needed) => MemoryGuard.Reserve(needed, "The table", "Ask for fewer rows.");
}
