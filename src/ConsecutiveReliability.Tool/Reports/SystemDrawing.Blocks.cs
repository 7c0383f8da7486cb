using System.Text;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Reports;

internal sealed partial class SystemDrawing
{
    private const int BlockMargin = 20;

    private static string OfBlocks(
        BlockDiagram diagram, IReadOnlyList<WideDouble> values, Func<int, string?> name, string measure)
    {
        BlockCanvas canvas = new(values, name);
        diagram.Draw(canvas, 0, diagram.Height / 2);
        SystemDrawing drawing = new([.. canvas.Beads.Select(placed => placed.Bead)], stretch: 1);

        // Deep nesting can be wider than the page.
        double scale = Math.Min(1, (Width - BlockMargin) / diagram.Width);
        double left = (Width - (scale * diagram.Width)) / 2;
        drawing.body.AppendLine($"""<g transform="translate({left:0.#} {BlockMargin / 2}) scale({scale:0.####})">""");
        drawing.body.Append(canvas.Lines);
        canvas.Beads.ForEach(placed => drawing.Draw(placed.Bead, placed.X, placed.Y, placed.Radius));
        drawing.body.AppendLine("</g>");
        string caption = canvas.HasStretches ? $"{measure}: in a long block, the highest in each stretch" : measure;
        return drawing.Svg(drawing.Legend((int)(scale * diagram.Height) + BlockMargin, caption));
    }

    /// <summary>Keeps the beads for later, since their colours depend on all of them.</summary>
    private sealed class BlockCanvas(IReadOnlyList<WideDouble> values, Func<int, string?> name) : BlockDiagram.ICanvas
    {
        public StringBuilder Lines { get; } = new();

        public List<(Bead Bead, double X, double Y, double Radius)> Beads { get; } = [];

        public bool HasStretches { get; private set; }

        public void Wire(params (double X, double Y)[] corners) => Lines.AppendLine(
            $"""<path d="M{string.Join('L', corners.Select(at => $"{at.X:0.#} {at.Y:0.#}"))}" {Thread}/>""");

        public void Frame(double left, double top, double width, double height, string caption, bool isFilled)
        {
            string look = isFilled ? "fill=\"#f8f9fa\"" : "fill=\"none\" stroke-dasharray=\"5 3\"";
            Lines.Append($"""<rect x="{left:0.#}" y="{top:0.#}" width="{width:0.#}" height="{height:0.#}" rx="6" """)
                .AppendLine($"""stroke="#5f6368" {look}/>""")
                .Append(
                    $"""<text x="{left + (width / 2):0.#}" y="{top + 17:0.#}" text-anchor="middle" font-size="12">""")
                .AppendLine($"{Escape.ForMarkup(caption)}</text>");
        }

        public void Bead(int first, int count, double x, double y, double radius)
        {
            HasStretches |= count > 1;
            Beads.Add((BeadOf(values, name, first, count), x, y, radius));
        }
    }
}
