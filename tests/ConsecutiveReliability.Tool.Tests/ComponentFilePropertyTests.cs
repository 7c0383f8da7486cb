using System.Text;

namespace ConsecutiveReliability.Tool.Tests;

public sealed class ComponentFilePropertyTests : IDisposable
{
    private readonly Folder folder = new();
    private readonly Random random = new(2718);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void AListWrittenInAnyOrdinaryWayReadsBackTheSame()
    {
        for (int round = 0; round < 600; round++)
        {
            (string Name, int Failures)[] parts = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ =>
                ($"<{random.GetString("ab ,;\t\"'=%éλ\n0.", random.Next(6))}>", random.Next(1, 10_000)))];
            string text = Write(parts);
            Encoding encoding = Encoding.GetEncoding(Any("utf-8", "utf-16", "utf-16BE", "utf-32", "utf-32BE"));
            folder.Components(encoding.GetBytes($"\uFEFF{text}"));

            ComponentFile file = ComponentFile.Read(folder.Path("parts.csv"));

            Assert.True(
                parts.Select(part => part.Name).SequenceEqual(Enumerable.Range(0, file.Count).Select(file.Name)), text);
            Assert.Equal(parts.Select(part => 1 - new Rational(part.Failures, 10_000)), file.Reliabilities());
        }
    }

    [Fact]
    public void AnyCellsGiveAResultOrARefusalThatNamesTheFile()
    {
        string[] titles = ["name", "p", "q (%)", "rate", "FIT", "weight", "shape", "scale", "note", "", "\"", "mttf ("];
        string[] cells =
        [
            "0", "1", "0.5", "0.5", "0.25", "0.25", "2", "01", "1e-400", "1e99999999999", "1/0", "-1", "50%", "1.000",
            "１",
            "Total", "Avg", "a", "", "\"", "\"a\nb\"", "\"0,5\"", ".", "e", "'", "\u001b", "\ud83d\ude00",
        ];
        int answered = 0;
        for (int round = 0; round < 2500; round++)
        {
            (string separator, int width) = (Any(",", ";", "\t"), random.Next(1, 4));
            IEnumerable<string> lines = Enumerable.Range(0, random.Next(2, 5))
                .Select(line => string.Join(separator, random.GetItems(line == 0 ? titles : cells, width)));
            string text = string.Join(Any("\n", "\r\n", "\r"), lines);

            Run run = Run.Of($"{Any("reliability", "survival --t 1")} consecutive(k=1) {folder.Components(text)}");

            bool isClear = run.Code is 2 or 3 && run.Error.Contains("parts.csv") && run.Error.Count('\n') <= 2;
            Assert.True(isClear || (run.Code == 0 && !run.Output.Contains("NaN")), $"{text}\n{run.Error}");
            answered += run.Code == 0 ? 1 : 0;
        }

        Assert.InRange(answered, 20, 2000);
    }

    private string Any(params string[] choices) => choices[random.Next(choices.Length)];

    private string Write((string Name, int Failures)[] parts)
    {
        (string separator, string mark, string end) = (Any(",", ";", "\t"), Any(".", ","), Any("\n", "\r\n", "\r"));
        string form = Any("0.0000", "0.####", "0.00%", "0.000E+00");
        bool quotesAll = random.Next(4) == 0;
        int[] order = [0, 1, 2];
        random.Shuffle(order);
        List<string> lines =
        [
            Any("", "Pumps", "Parts of 5\" line", $"sep={separator}", "Reliability, east; 2024"),
            Line(Any("name", "NAME", " Name "), Any("q", "Failure probability"), Any("note", "zone")),
            .. parts.Select(part => Line(part.Name, Number(part.Failures), Any("", "new", "a, b"))),
            Any("", Line("Total", Number(parts.Sum(part => part.Failures)), ""), Line("", "", "")),
        ];
        return string.Join(end, lines);

        string Number(int failures) =>
            (failures / 10_000m).ToString(form, System.Globalization.CultureInfo.InvariantCulture).Replace(".", mark);

        string Line(params string[] cells) => string.Join(separator, order.Select(column => Quoted(cells[column])));

        string Quoted(string cell) =>
            quotesAll || cell.AsSpan().ContainsAny($"{separator}\"\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
    }
}
