using System.Diagnostics;
using System.Text;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Reports;

/// <summary>The components on a line, a ring or a grid, or in blocks, coloured by a measure of importance.</summary>
internal sealed partial class SystemDrawing
{
    private const int Width = 960;
    private const int MostBeadsOnRing = 120;
    private const int MostBeadsOnLine = 240;
    private const int BeadsInRow = 24;
    private const int MostNamedOnRing = 40;
    private const string Thread = "fill=\"none\" stroke=\"#9aa0a6\" stroke-width=\"2\"";

    // From pale yellow to dark red. Lightness falls steadily, so the order survives printing in grey.
    private static readonly Vector3[] Ramp =
        [new(255, 243, 191), new(253, 190, 102), new(238, 110, 52), new(165, 15, 38)];

    private readonly StringBuilder body = new();
    private readonly Bead[] beads;
    private readonly WideDouble least;
    private readonly WideDouble most;

    private SystemDrawing(Bead[] beads, int stretch)
    {
        (this.beads, Stretch) = (beads, stretch);
        (least, most) = (beads.Min(bead => bead.Value), beads.Max(bead => bead.Value));
    }

    private int Stretch { get; }

    /// <param name="subject">The system.</param>
    /// <param name="values">The measure for each component.</param>
    /// <param name="name">The name of the component at an index, if it has one.</param>
    /// <param name="measure">What the colours stand for.</param>
    public static string Of(
        GivenSystem subject, IReadOnlyList<WideDouble> values, Func<int, string?> name, string measure)
    {
        if (BlockDiagram.Of(subject.System, Width - (3 * BlockMargin)) is { } diagram)
        {
            return OfBlocks(diagram, values, name, measure);
        }

        if (subject.Template.Grids is [(int rows, int columns)])
        {
            return OfGrid(subject, new(rows, columns), values, name, measure);
        }

        // A long system gets a bead for each stretch, which shows its most important component.
        bool isRing = subject.System.IsCircular;
        int size = ((values.Count - 1) / (isRing ? MostBeadsOnRing : MostBeadsOnLine)) + 1;
        IEnumerable<int[]> stretches = Enumerable.Range(0, values.Count).Chunk(size);
        SystemDrawing drawing = new([.. stretches.Select(each => BeadOf(values, name, each[0], each.Length))], size);
        int bottom = isRing ? drawing.Ring() : drawing.Line();
        return drawing.Svg(drawing.Legend(bottom, measure));
    }

    private static Bead BeadOf(IReadOnlyList<WideDouble> values, Func<int, string?> name, int first, int count) =>
        count == 1
            ? new($"{first + 1}", name(first), values[first])
            : new($"{first + 1}–{first + count}", null, Enumerable.Range(first, count).Max(i => values[i]));

    private static string Colour(double share)
    {
        Debug.Assert(share is >= 0 and <= 1, "A share lies between the least and the greatest value.");
        double place = share * (Ramp.Length - 1);
        int below = Math.Min((int)place, Ramp.Length - 2);
        Vector3 mix = Vector3.Lerp(Ramp[below], Ramp[below + 1], (float)(place - below));
        return $"#{(int)mix.X:x2}{(int)mix.Y:x2}{(int)mix.Z:x2}";
    }

    private static string Ink(double share) => share > 0.7 ? "white" : "black";

    private static string Tooltip(Bead bead) =>
        $"<title>{Escape.ForMarkup($"{bead.Place} {bead.Name}".TrimEnd())}: {bead.Value:G4}</title>";

    private string Svg(int height) => $"""
        <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{height}"
            viewBox="0 0 {Width} {height}" font-size="13" fill="#202124">
        {body}</svg>

        """;

    private int Ring()
    {
        double orbit = Math.Clamp(11.0 * beads.Length, 110, 210);
        double radius = Math.Min(22, 2.7 * orbit / beads.Length);
        double middle = orbit + 55;
        body.AppendLine($"""<circle cx="{Width / 2}" cy="{middle:0}" r="{orbit:0}" {Thread}/>""");
        for (int i = 0; i < beads.Length; i++)
        {
            (double right, double up) = Math.SinCos(2 * Math.PI * i / beads.Length);
            Draw(beads[i], (Width / 2) + (orbit * right), middle - (orbit * up), radius);
            string? label = beads.Length <= MostNamedOnRing ? beads[i].Name : i % 10 == 0 ? beads[i].Place : null;
            double reach = orbit + radius + 11;
            string anchor = right > 0.1 ? "start" : right < -0.1 ? "end" : "middle";
            Write(label, (Width / 2) + (reach * right), middle - (reach * up) + 4, anchor, 30);
        }

        return (int)(2 * middle);
    }

    private int Line()
    {
        int inRow = Math.Min(beads.Length, BeadsInRow), margin = Stretch > 1 ? 90 : 0, y = 30;
        double pitch = Math.Min(110, (Width - margin) / (double)inRow), radius = Math.Min(22, 0.42 * pitch);
        double left = (Width + margin - (pitch * (inRow - 1))) / 2;
        bool isNamed = pitch >= 56 && beads.Any(bead => bead.Name is not null);
        foreach (Bead[] row in beads.Chunk(inRow))
        {
            body.AppendLine($"""<path d="M{left:0.#} {y}h{pitch * (row.Length - 1):0.#}" {Thread}/>""");
            Write(Stretch > 1 ? row[0].Place.Split('–')[0] : null, margin - 10, y + 4, "end", 12);
            for (int i = 0; i < row.Length; i++)
            {
                Draw(row[i], left + (pitch * i), y, radius);
                Write(isNamed ? row[i].Name : null, left + (pitch * i), y + radius + 17, "middle", (int)(pitch / 6.6));
            }

            y += (int)(2 * radius) + (isNamed ? 32 : 10);
        }

        return y - (int)radius;
    }

    private int Legend(int top, string measure)
    {
        const int Steps = 40, Step = 5, Left = (Width - (Steps * Step)) / 2;
        string caption = Stretch > 1 ? $"{measure}: the highest in each stretch of {Stretch}" : measure;
        for (int i = 0; i < Steps && !IsEven(); i++)
        {
            string colour = Colour(i / (Steps - 1.0));
            body.AppendLine(
                $"""<rect x="{Left + (i * Step)}" y="{top + 8}" width="{Step + 1}" height="12" fill="{colour}"/>""");
        }

        Write(IsEven() ? null : $"{least:G3}", Left - 8, top + 19, "end", 30);
        Write(IsEven() ? null : $"{most:G3}", Width - Left + 8, top + 19, "start", 30);
        Write(
            IsEven() ? $"{caption}: {most:G3} throughout" : caption,
            Width / 2,
            top + (IsEven() ? 19 : 38),
            "middle",
            140);
        return top + 46;
    }

    // Differences this small are rounding, which must not be painted as a pattern.
    private bool IsEven() => most - least <= WideDouble.Abs(most) * 1e-8;

    private double Share(Bead bead) => IsEven() ? 0.4 : ((bead.Value - least) / (most - least)).ToDouble();

    private void Draw(Bead bead, double x, double y, double radius)
    {
        double share = Share(bead);
        body.Append($"<g>{Tooltip(bead)}")
            .Append(
                $"""<circle cx="{x:0.#}" cy="{y:0.#}" r="{radius:0.#}" fill="{Colour(share)}" stroke="#5f6368"/>""");
        if (Stretch == 1 && radius >= 10)
        {
            string ink = Ink(share);
            body.Append(
                $"""<text x="{x:0.#}" y="{y + 4.5:0.#}" text-anchor="middle" fill="{ink}">{bead.Place}</text>""");
        }

        body.AppendLine("</g>");
    }

    private void Write(string? text, double x, double y, string anchor, int mostLetters)
    {
        if (text is not null)
        {
            string label = Escape.ForMarkup(Escape.Brief(text, mostLetters));
            body.AppendLine($"""<text x="{x:0.#}" y="{y:0.#}" text-anchor="{anchor}">{label}</text>""");
        }
    }

    private sealed record Bead(string Place, string? Name, WideDouble Value);
}
