using System.Diagnostics;
using System.Text;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Writing;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace ConsecutiveReliability.Tool.Charts;

/// <summary>Draws a chart as one SVG image: the title, a legend, and the panels two abreast, each by OxyPlot.</summary>
internal static class ChartSvg
{
    private const string Font = "Helvetica, Arial, sans-serif";
    private const string Ink = "#202124";
    private const int Width = 960;
    private const int PanelHeight = 340;
    private const int LineHeight = 22;
    private const int LetterWidth = 7;
    private const int MostCurves = 24;
    private const int MostBars = 120;
    private const int MostMarkers = 30;
    private const int MostPoints = 2000;

    // Okabe and Ito's colours, which readers with colour blindness can tell apart.
    private static readonly string[] Colours =
        ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999"];
    private static readonly double[]?[] Dashes = [null, [4, 2], [1, 1.5]];

    public static string Of(Chart chart)
    {
        Panel[] panels = [.. chart.Panels.Where(panel => panel.Curves.Any(curve => curve.Points.Count > 0))];
        if (panels.Length == 0)
        {
            throw new RefusalException("These options give no points to plot. Leave out --plot.");
        }

        if (panels.Max(panel => panel.Curves.Count) is > MostCurves and int curves)
        {
            throw new RefusalException(
                $"The plot would have {curves} curves, past the limit of {MostCurves}. Narrow the ranges.",
                ExitCode.PastLimit);
        }

        StringBuilder body = new();
        body.Append($"""<text x="{Width / 2}" y="22" text-anchor="middle" font-size="15" font-weight="bold">""")
            .AppendLine($"{Brief(chart.Title, 110)}</text>");
        int top = Legend(panels[0].Curves, chart.Title.Length > 0 ? LineHeight : 0, body);
        int abreast = Math.Min(2, panels.Length);
        for (int i = 0; i < panels.Length; i++)
        {
            string drawing =
                SvgExporter.ExportToString(Plot(panels[i]), Width / abreast, PanelHeight, isDocument: false);
            body.AppendLine(
                $"""<g transform="translate({i % abreast * Width / abreast},{top + (i / abreast * PanelHeight)})">""")
                .AppendLine(Inside(drawing, $"{panels[i].Y}-{panels[i].X.Split(',')[0]}-"))
                .AppendLine("</g>");
        }

        int height = top + ((panels.Length + abreast - 1) / abreast * PanelHeight);
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{height}"
                viewBox="0 0 {Width} {height}" font-family="{Font}" fill="{Ink}">
            <rect width="{Width}" height="{height}" fill="white"/>
            {body}</svg>

            """;
    }

    private static string Brief(string text, int length) => Escape.ForMarkup(Escape.Brief(text, length));

    // The content of OxyPlot's own svg element. Its clip paths are renamed, since every panel numbers them from 1.
    private static string Inside(string drawing, string prefix)
    {
        int start = drawing.IndexOf('>', drawing.IndexOf("<svg", StringComparison.Ordinal)) + 1;
        return drawing[start..drawing.LastIndexOf("</svg>", StringComparison.Ordinal)]
            .Replace("id=\"clipPath", $"id=\"{prefix}", StringComparison.Ordinal)
            .Replace("url(#clipPath", $"url(#{prefix}", StringComparison.Ordinal);
    }

    /// <summary>
    /// Writes the legend in as many lines as it needs, and returns the height at which the panels start.
    /// </summary>
    private static int Legend(IReadOnlyList<Curve> curves, int top, StringBuilder body)
    {
        const int Left = 70, Sample = 26, Longest = 110;
        (int x, int y) = (Left, curves.Count > 1 ? top + LineHeight : top);
        for (int i = 0; curves.Count > 1 && i < curves.Count; i++)
        {
            int length = Sample + (LetterWidth * Math.Min(Longest, curves[i].Label.Length)) + 30;
            (x, y) = x > Left && x + length > Width ? (Left, y + LineHeight) : (x, y);
            string dashes = string.Join(' ', (Dashes[i / Colours.Length] ?? []).Select(dash => 2 * dash));
            string colour = Colours[i % Colours.Length];
            body.AppendLine(
                $"""<path d="M{x} {y}h{Sample}" stroke="{colour}" stroke-width="3" stroke-dasharray="{dashes}"/>""")
                .Append($"""<text x="{x + Sample + 6}" y="{y + 4}" font-size="13">""")
                .AppendLine($"{Brief(curves[i].Label, Longest)}</text>");
            x += length;
        }

        return y + 10;
    }

    private static PlotModel Plot(Panel panel)
    {
        Point[] all = [.. panel.Curves.SelectMany(curve => curve.Points)];
        bool hasBars = panel.IsDiscrete && all.Length <= MostBars && panel.Curves.Count <= Colours.Length;
        bool isRisk =
            panel.Y is "unreliability" or "failure" || (panel.Y is "hazard" && all.All(point => point.Y.Sign > 0));
        AxisScale up = new(
            [.. all.Select(point => point.Y)],
            mayBeLog: isRisk,
            showsZero: panel.IsDiscrete || panel.Y is "hazard",
            panel.PrefersLog);
        AxisScale across = new(
            [.. all.Select(point => point.X)],
            mayBeLog: !panel.IsWhole && panel.Y is "unreliability",
            showsZero: false);
        PlotModel plot = new()
        {
            DefaultFont = Font,
            DefaultFontSize = 12,
            TextColor = OxyColor.Parse(Ink),
            PlotAreaBorderThickness = new(0),
            Padding = new(12, 10, 20, 10),
            Axes =
            {
                across.Axis(AxisPosition.Bottom, panel.XTitle ?? panel.X, panel.IsWhole),
                up.Axis(AxisPosition.Left, panel.YTitle ?? panel.Y, isWhole: false),
            },
        };
        for (int i = 0; i < panel.Curves.Count; i++)
        {
            DataPoint[] points = [.. panel.Curves[i].Points.Where(point => across.Shows(point.X) && up.Shows(point.Y))
                .Select(point => new DataPoint(across.Place(point.X), up.Place(point.Y)))];
            plot.Series.Add(hasBars && !up.IsLog ? Bars(points, i, panel.Curves.Count) : Line(points, i));
        }

        return plot;
    }

    private static RectangleBarSeries Bars(DataPoint[] points, int index, int count)
    {
        Debug.Assert(count <= Colours.Length, "Bars have no dashes to tell them apart.");
        RectangleBarSeries bars =
            new() { FillColor = OxyColor.Parse(Colours[index]), StrokeThickness = 0, LabelFormatString = null };
        double width = 0.8 / count, offset = (index * width) - 0.4;
        foreach (DataPoint point in points)
        {
            bars.Items.Add(new(point.X + offset, 0, point.X + offset + width, point.Y));
        }

        return bars;
    }

    private static LineSeries Line(DataPoint[] points, int index)
    {
        OxyColor colour = OxyColor.Parse(Colours[index % Colours.Length]);
        LineSeries line = new()
        {
            Color = colour,
            StrokeThickness = 2,
            Dashes = Dashes[index / Colours.Length],
            MarkerType = points.Length <= MostMarkers ? MarkerType.Circle : MarkerType.None,
            MarkerFill = colour,
            MarkerSize = 3,
        };

        // A long series keeps the lowest and highest point of each stretch, so that no peak is lost.
        line.Points.AddRange(points.Length <= MostPoints ? points : points.Chunk((2 * points.Length / MostPoints) + 1)
            .SelectMany(stretch =>
                new[] { stretch.MinBy(point => point.Y), stretch.MaxBy(point => point.Y) }.OrderBy(point => point.X)));
        return line;
    }
}
