using ConsecutiveReliability.Tool.Tables;
using Spectre.Console;
using Table = ConsecutiveReliability.Tool.Tables.Table;

namespace ConsecutiveReliability.Tool.Formats;

/// <summary>The table on a terminal, drawn by Spectre.Console.</summary>
internal static class ScreenFormat
{
    private const int MostRows = 500;

    /// <summary>Draws the table, unless it is too long to take in or a cell would have to wrap.</summary>
    public static bool TryWrite(Table table, int? digits, TextWriter writer, int width)
    {
        if (table.Rows.Count > MostRows || table.Rows.Any(row => row.Any(TextFormat.IsTooLongToAlign)))
        {
            return false;
        }

        ReadableTable layout = new(table, digits);
        string[][] rows = [.. layout.Rows.Select(row => Array.ConvertAll(row, cell => TextFormat.Text(layout, cell)))];
        int needed = 1
            + layout.Header.Select((_, column) => 3 + rows.Append(layout.Header).Max(row => row[column].GetCellWidth()))
                .Sum();
        if (needed > width)
        {
            return false;
        }

        Spectre.Console.Table grid = new() { Border = TableBorder.Rounded, BorderStyle = new Style(Color.Grey) };
        for (int column = 0; column < layout.Header.Length; column++)
        {
            Text name = new(layout.Header[column], new Style(decoration: Decoration.Bold));
            grid.AddColumn(new TableColumn(name)
            {
                NoWrap = true,
                Alignment = layout.IsNumeric[column] ? Justify.Right : Justify.Left,
            });
        }

        foreach (string[] row in rows)
        {
            grid.AddRow(row.Select(text => new Text(text)));
        }

        IAnsiConsole console = AnsiConsole.Create(new() { Out = new Screen(writer, width) });
        TextFormat.Framed(layout, writer, () => console.Write(grid));
        return true;
    }

    private sealed record Screen(TextWriter Writer, int Width) : IAnsiConsoleOutput
    {
        public bool IsTerminal => true;

        public int Height => MostRows;

        public void SetEncoding(System.Text.Encoding encoding)
        {
            // The writer is always UTF-8.
        }
    }
}
