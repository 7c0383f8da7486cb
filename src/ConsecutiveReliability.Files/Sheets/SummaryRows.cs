using ConsecutiveReliability.Files.Headers;
using static ConsecutiveReliability.ComponentFileException;

namespace ConsecutiveReliability.Files.Sheets;

/// <summary>Where a row starts, and the cell that says what it is.</summary>
internal readonly record struct RowLabel(int Line, int Column, string Text, bool OpensRow);

/// <summary>Tells a row of totals or averages from the other rows, which it would otherwise pass for.</summary>
internal sealed class SummaryRows(Sheet sheet, CancellationToken cancellationToken)
{
    private const int MostClosingRows = 8;
    private const int MostWarnings = 5;

    // A spreadsheet rounds the sums that it saves.
    private const double Tolerance = 1e-6;

    private static readonly HashSet<string> Words = new(
        [
            .. RowSubject.Component.Summaries,
            "subtotals", "sums", "summary", "overall", "avg", "summe", "gesamt", "gesamtsumme", "insgesamt",
            "zwischensumme", "mittelwert", "durchschnitt", "somme", "moyenne", "totale", "totaal", "suma", "summa",
            "soma", "promedio", "razem", "итого", "всего", "合计", "合計", "总计", "Σ",
        ],
        StringComparer.OrdinalIgnoreCase);

    private readonly SheetValues values = new(sheet, cancellationToken);

    /// <summary>Removes the summaries that close the sheet. Returns a note on each, and on any suspect kept.</summary>
    public List<string> Remove()
    {
        (List<string> notes, string noun) = ([], sheet.Subject.Noun);
        while (sheet.Count > 1 && IsClosedBySummary())
        {
            notes.Insert(0, $"{Place(sheet.Labels[^1])} is a summary of the rows above it, so it is left out.");
            sheet.RemoveLastRow();
        }

        if (sheet.Labels.FirstOrDefault(row => row.OpensRow && sheet.Subject.IsSummary(row.Text))
            is { OpensRow: true } inner)
        {
            throw sheet.ErrorAt(inner.Line, inner.Column,
                $"{Quote(inner.Text)} looks like a summary, not a {noun}. Remove the row, or rename the {noun}.");
        }

        IEnumerable<RowLabel> suspects = sheet.Labels.Where(row => HasSummaryWord(row.Text));
        if (sheet.Count > 1 && sheet.Labels[^1].Text.Length == 0 && AreNamed(sheet.Count - 1))
        {
            suspects = suspects.Append(sheet.Labels[^1]);
        }

        notes.AddRange(suspects.TakeLast(MostWarnings).Select(row =>
            $"Warning: {Place(row)} may be a summary, but is counted as a {noun}. If it is a summary, remove it."));
        return notes;
    }

    private string Place(RowLabel row) =>
        $"{sheet.Line(row.Line)} of the file ({(row.Text.Length > 0 ? Quote(row.Text) : "no name")})";

    private static bool IsSuspect(RowLabel row) => row.Text.Length == 0 || HasSummaryWord(row.Text);

    private static bool HasSummaryWord(string name)
    {
        string letters = string.Concat(name.Select(letter => char.IsLetter(letter) ? letter : ' '));
        return name.Equals("system", StringComparison.OrdinalIgnoreCase) || letters.Split(' ').Any(Words.Contains);
    }

    private static bool AreClose(double value, double other) => Math.Abs(value - other) <= Tolerance * other;

    private bool AreNamed(int count) => sheet.Labels.Take(count).All(row => row.Text.Length > 0);

    private bool IsClosedBySummary()
    {
        if (sheet.Subject.IsSummary(sheet.Labels[^1].Text))
        {
            return true;
        }

        // A sum may stand between the components and their average.
        int fewest = Math.Max(1, sheet.Count - MostClosingRows);
        for (int count = sheet.Count - 1; count >= fewest && IsSuspect(sheet.Labels[count]); count--)
        {
            if (AreNamed(count) && LastRowSummarises(count))
            {
                return true;
            }
        }

        return false;
    }

    private bool LastRowSummarises(int count)
    {
        return Array.Exists(sheet.Columns, column => column.IsValue && !column.IsSecondary)
            ? Summarises(column => column.IsValue && !column.IsSecondary)
            : Summarises(column => column.IsNumeric && !column.IsSecondary) || Summarises(column => column.IsValue);

        bool Summarises(Predicate<SheetColumn> counts)
        {
            SheetColumn[] filled =
                Array.FindAll(sheet.Columns, column => counts(column) && sheet.Texts(column)[^1] != "");
            return filled.Length > 0 && Array.TrueForAll(filled, column => LastRowSummarises(count, column));
        }
    }

    private bool LastRowSummarises(int count, SheetColumn column)
    {
        double last = values.Roughly(sheet.Count - 1, column);
        double[] others = [.. Enumerable.Range(0, count).Select(row => values.Roughly(row, column))];

        // A row without a name that only repeats the others is one more component like them.
        if (sheet.Labels[^1].Text.Length == 0 && others.All(other => other == last))
        {
            return false;
        }

        return AreClose(last, others.Sum()) || (others.Min() < others.Max() && AreClose(last, others.Average()));
    }
}
