using nietras.SeparatedValues;

namespace ConsecutiveReliability.Tests;

/// <summary>One printed value of a paper, from data/papers.csv.</summary>
internal sealed record PaperRow(
    string Paper, string Table, string System, string Components, string Quantity, string At, string Recomputed)
{
    private static readonly PaperRow[] Rows = Read();

    /// <summary>The row at an index that <see cref="Indices"/> gave.</summary>
    public static PaperRow Get(int index) => Rows[index];

    public static TheoryData<int> Indices(Func<PaperRow, bool> wanted) =>
        [.. Enumerable.Range(0, Rows.Length).Where(i => wanted(Rows[i]))];

    /// <summary>The value of one name in <see cref="At"/>, which reads "i=1 j=2".</summary>
    public string Argument(string name) =>
        At.Split(' ').Select(pair => pair.Split('=')).Single(pair => pair[0] == name)[1];

    private static PaperRow[] Read()
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true })
            .FromFile(Path.Combine(AppContext.BaseDirectory, "data", "papers.csv"));
        return [.. reader.Enumerate(row => new PaperRow(
            row[0].ToString(), row[1].ToString(), row[2].ToString(), row[3].ToString(), row[4].ToString(),
            row[5].ToString(),
            row[7].ToString()))];
    }
}
