using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Formats;

/// <summary>Aligned columns of plain text. Nothing is wrapped or cut, however long.</summary>
internal static class TextFormat
{
    // Longer numbers run on: lining them up would mean printing each of them twice, and pages of spaces.
    private const int MostAlignedBits = 400;
    private const int MostAlignedLetters = 130;

    public static void Write(ReadableTable layout, TextWriter writer) => Framed(layout, writer, () =>
    {
        int[] widths = Widths(layout);
        WriteRow(layout.Header);
        WriteRow(Array.ConvertAll(widths, width => new string('-', width)));
        foreach (Cell[] row in layout.Rows)
        {
            WriteRow(Array.ConvertAll(row, cell => Text(layout, cell)));
        }

        void WriteRow(string[] texts)
        {
            // Spaces are written only once text follows them, so that no line ends in any.
            int owed = 0;
            for (int column = 0; column < texts.Length; column++)
            {
                int spare = Math.Max(0, widths[column] - texts[column].Length);
                int before = layout.IsNumeric[column] ? spare : 0;
                for (owed += before; owed > 0 && texts[column].Length > 0; owed--)
                {
                    writer.Write(' ');
                }

                writer.Write(texts[column]);
                owed += spare - before + 2;
            }

            writer.WriteLine();
        }
    });

    /// <summary>Writes the headings, the table and the notes.</summary>
    public static void Framed(ReadableTable layout, TextWriter writer, Action writeTable)
    {
        foreach (string heading in layout.Headings.Count > 0 ? layout.Headings.Append("") : [])
        {
            writer.WriteLine(Escape.ForTerminal(heading));
        }

        writeTable();
        foreach (string note in layout.Notes.Count > 0 ? layout.Notes.Prepend("") : [])
        {
            writer.WriteLine(Escape.ForTerminal(note));
        }
    }

    public static string Text(ReadableTable layout, Cell cell) =>
        cell.IsNumber ? layout.Text(cell) : Escape.ForTerminal(layout.Text(cell));

    public static bool IsTooLongToAlign(Cell cell) =>
        cell.Value is Rational fraction && MemoryGuard.Bits(fraction) > MostAlignedBits;

    private static int[] Widths(ReadableTable layout)
    {
        int[] widths = Array.ConvertAll(layout.Header, name => name.Length);
        foreach (Cell[] row in layout.Rows)
        {
            for (int column = 0; column < row.Length; column++)
            {
                if (!IsTooLongToAlign(row[column])
                    && layout.Text(row[column]).Length is <= MostAlignedLetters and int length)
                {
                    widths[column] = Math.Max(widths[column], length);
                }
            }
        }

        return widths;
    }
}
