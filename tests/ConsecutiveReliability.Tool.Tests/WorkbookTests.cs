using System.IO.Compression;
using System.Text;

namespace ConsecutiveReliability.Tool.Tests;

public sealed class WorkbookTests : IDisposable
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Package = "http://schemas.openxmlformats.org/package/2006/relationships";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    // The cell styles: plain, 0%, a percent sign that is only shown, and a date.
    private const string Styles = $"""
        <styleSheet xmlns="{Main}"><numFmts><numFmt numFmtId="164" formatCode="0&quot;%&quot;"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="9" applyNumberFormat="1"/><xf numFmtId="164" applyNumberFormat="1"/>
        <xf numFmtId="14" applyNumberFormat="1"/></cellXfs></styleSheet>
        """;

    // Excel keeps its texts here, and one with mixed fonts in pieces.
    private const string SharedStrings =
        $"<sst xmlns='{Main}'><si><t>other</t></si><si><r><t>7</t></r><r><t>5%</t></r></si></sst>";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("p", "<c><v>0.90000000000000002</v></c>", "9/10")]
    [InlineData("p", "<c s='1'><v>0.9991</v></c>", "9991/10000")]
    [InlineData("p (%)", "<c s='1'><v>0.9</v></c>", "9/10")]
    [InlineData("p (%)", "<c><v>90</v></c>", "9/10")]
    [InlineData("p (%)", "<c s='2'><v>90</v></c>", "9/10")]
    [InlineData("p", "<c><f>1-1/8</f><v>0.875</v></c>", "7/8")]
    [InlineData("q", "<c><v>1E-20</v></c>", "99999999999999999999/100000000000000000000")]
    [InlineData("p", "<c t='s'><v>1</v></c>", "3/4")]
    [InlineData("p", "<c t='inlineStr'><is><t> 0,9 </t></is></c>", "9/10")]
    public void ACellCountsByItsValue(string title, string cell, string expected) =>
        Assert.Equal([expected], Answer(Book(Row(Text(title)) + Row(cell)), "reliability"));

    [Fact]
    public void MeasurementsComeFromTheFirstSheetThatHasTheirColumn()
    {
        string widths = Row(Text("width")) + Row("<c><v>1.234</v></c>") + Row("<c><v>-2</v></c>");
        File.WriteAllBytes(folder.Path("data.xlsx"), Book(Row(Text("Cover")), Table("0.5"), widths));
        Assert.Equal([1.234m, -2], MeasurementFile.Read(folder.Path("data.xlsx"), "width").Values.ToArray());
        Assert.Equal([0.5m], MeasurementFile.Read(folder.Path("data.xlsx"), sheet: "S2").Values.ToArray());
    }

    [Fact]
    public void AStoredNumberIsNeverAmbiguousAndSettlesNoText()
    {
        string rows = Row(Text("mttf")) + Row("<c><v>1.234</v></c>");
        Assert.Equal(["617/500"], Answer(Book(rows), "mttf"));
        Assert.Contains(
            "may have a decimal mark", Refusal(Book(rows + Row("<c><v>0.5</v></c>") + Row(Text("1,234"))), "mttf"));
    }

    [Theory]
    [InlineData("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "is not a number")]
    [InlineData("<c s='3'><v>45000</v></c>", "'2023-03-15 00:00' is not a number")]
    [InlineData("<c><f>1/2</f></c>", "the value is missing")]
    public void ABadCellIsPlaced(string cell, string expected)
    {
        string error = Refusal(Book(Row(Text("name") + Text("p")) + "<row/>" + Row(Text("a") + cell)));
        Assert.Contains("sheet 'S1', row 3, column B ('p')", error);
        Assert.Contains(expected, error);
    }

    [Fact]
    public void TheFirstSheetWithAHeaderIsReadUnlessOneIsNamed()
    {
        byte[] book = Book(Row(Text("Name") + Text("Plant 7")), "", Table("0.5"), Table("0.25"));
        Assert.Equal(["1/2"], Answer(book, "reliability"));
        Assert.Equal(["1/4"], Answer(book, "reliability", "--sheet s4"));
        Assert.Contains("has no sheet 'S9'", Refusal(book, more: "--sheet S9"));
    }

    [Fact]
    public void AnEncryptedOrOldWorkbookIsRefused()
    {
        byte[] compound = [0xD0, 0xCF, 0x11, 0xE0, .. new byte[1020]];
        Assert.Contains(
            "without the password", Refusal([.. compound, .. Encoding.Unicode.GetBytes("EncryptedPackage")]));
        Assert.Contains("old .xls form", Refusal(compound));
    }

    [Fact]
    public void ADamagedWorkbookGivesItsOwnValueOrARefusal()
    {
        byte[] whole = Book(Table("0.625"));
        Assert.Contains("is damaged", Refusal(whole[..^40]));
        Assert.Contains("is damaged", Refusal(Book("<row><c>")));
        int refused = 0;
        for (int at = 4; at < whole.Length; at += 3)
        {
            byte[] changed = [.. whole];
            changed[at] ^= (byte)(1 << (at % 8));
            folder.Components(changed);
            try
            {
                Assert.Equal([new Rational(5, 8)], ComponentFile.Read(folder.Path("parts.csv")).Reliabilities());
            }
            catch (ComponentFileException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 100, whole.Length);
    }

    [Theory]
    [InlineData(5_000_000, "")]
    [InlineData(0, "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>")]
    public void ASmallFileThatUnpacksToAHugeOneIsHeldToTheBudget(int spaces, string row) => Assert.Contains(
        "too large for the memory budget",
        Refusal(Book(Table("0.5") + new string(' ', spaces) + row), more: "--budget 16MiB", code: 3));

    [Fact]
    public void TheSampleIsARelay()
    {
        ComponentFile file =
            ComponentFile.Read(Path.Join(AppContext.BaseDirectory, "docs", "samples", "stations.xlsx"));
        Assert.StartsWith("relay(at=[35,58,140,", file.System("relay(source-reach=60,end=1200)").ToString());
        Assert.Equal((TimeUnit.Years, TimeAmount.Parse("6.5d")), (file.Life().Unit, file.RepairTimes()[5]));
        Assert.Empty(file.Notes);
    }

    private static string Text(string text) => $"<c t='inlineStr'><is><t>{text}</t></is></c>";

    private static string Row(string cells) => $"<row>{cells}</row>";

    private static string Table(string p) => Row(Text("p")) + Row($"<c><v>{p}</v></c>");

    private static byte[] Book(params string[] sheets)
    {
        int[] numbers = [.. Enumerable.Range(1, sheets.Length)];
        string names = string.Concat(numbers.Select(i => $"<sheet name='S{i}' sheetId='{i}' r:id='r{i}'/>"));
        string links = string.Concat(numbers.Select(i => Link($"r{i}", "worksheet", $"worksheets/sheet{i}.xml")));
        links += Link("s", "styles", "styles.xml") + Link("t", "sharedStrings", "sharedStrings.xml");
        MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            Add("_rels/.rels", Relationships(Link("w", "officeDocument", "xl/workbook.xml")));
            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>{names}</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", Relationships(links));
            Add("xl/styles.xml", Styles);
            Add("xl/sharedStrings.xml", SharedStrings);
            foreach (int i in numbers)
            {
                Add(
                    $"xl/worksheets/sheet{i}.xml",
                    $"<worksheet xmlns='{Main}'><sheetData>{sheets[i - 1]}</sheetData></worksheet>");
            }

            void Add(string name, string text)
            {
                using StreamWriter writer = new(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();

        static string Link(string id, string type, string target) =>
            $"<Relationship Id='{id}' Type='{Links}/{type}' Target='{target}'/>";

        static string Relationships(string links) =>
            $"<Relationships xmlns='{Package}'>{links}</Relationships>";
    }

    private string[] Answer(byte[] book, string command, string more = "") =>
        Run.Column($"{command} consecutive(k=1) --exact {folder.Components(book)} {more}".TrimEnd(), command);

    private string Refusal(byte[] book, string command = "reliability", string more = "", int code = 2) =>
        Run.Refused($"{command} consecutive(k=1) {folder.Components(book)} {more}".TrimEnd(), code);
}
