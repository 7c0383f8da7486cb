using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Reports;

internal sealed partial class SystemDrawing
{
    private const int MostTilesAcross = 100;
    private const int MostTilesDown = 64;
    private const int GridMargin = 64;
    private const int GridTop = 28;
    private const int TallestGrid = 640;
    private const int LargestTile = 72;
    private const string Seam = "fill=\"none\" stroke=\"#1a73e8\" stroke-width=\"2.5\" stroke-dasharray=\"6 4\"";

    /// <summary>The bare grid, for one that is too large to have a measure; null for any other system.</summary>
    public static string? OfBareGrid(GivenSystem subject)
    {
        if (subject.Template.Grids is not [(int rows, int columns)])
        {
            return null;
        }

        SystemDrawing drawing = new([new("", null, 0)], stretch: 1);
        Tiling tiling = new(rows, columns);
        IEnumerable<string> lines = Enumerable.Range(0, tiling.Down.Count + 1)
            .Select(row => $"M{tiling.Left} {GridTop + (row * tiling.Down.Pitch)}h{tiling.Across.Length}")
            .Concat(Enumerable.Range(0, tiling.Across.Count + 1)
                .Select(column => $"M{tiling.Left + (column * tiling.Across.Pitch)} {GridTop}v{tiling.Down.Length}"));
        drawing.body.AppendLine($"""<path d="{string.Concat(lines)}" fill="none" stroke="#bdc1c6"/>""");
        int bottom = drawing.Edges(subject, tiling);
        string caption = $"{rows} by {columns} cells{(tiling.HasPatches ? $", in patches of {tiling.Patch}" : "")}";
        drawing.Write(caption, Width / 2, bottom + 16, "middle", 140);
        return drawing.Svg(bottom + 28);
    }

    // A large grid gets a tile for each patch of cells, which shows its most important one.
    private static string OfGrid(
        GivenSystem subject, Tiling tiling, IReadOnlyList<WideDouble> values, Func<int, string?> name, string measure)
    {
        (TileSide down, TileSide across) = (tiling.Down, tiling.Across);
        SystemDrawing drawing = new([.. Enumerable.Range(0, down.Count * across.Count).Select(Tile)], stretch: 1);
        foreach ((int index, Bead tile) in drawing.beads.Index())
        {
            (int row, int column) = Math.DivRem(index, across.Count);
            drawing.DrawTile(tile, tiling.Left + (column * across.Pitch), GridTop + (row * down.Pitch), tiling);
        }

        string caption = tiling.HasPatches ? $"{measure}: the highest in each patch of {tiling.Patch} cells" : measure;
        return drawing.Svg(drawing.Legend(drawing.Edges(subject, tiling), caption));

        Bead Tile(int index)
        {
            (int[] rows, int[] columns) = (down.CellsOf(index / across.Count), across.CellsOf(index % across.Count));
            return !tiling.HasPatches ? BeadOf(values, name, index, 1) : new(
                $"{Span("row", rows)}, {Span("column", columns)}",
                null,
                rows.Max(row => columns.Max(column => values[(row * across.Cells) + column])));
        }

        static string Span(string noun, int[] patch) =>
            patch.Length == 1 ? $"{noun} {patch[0] + 1}" : $"{noun}s {patch[0] + 1}–{patch[^1] + 1}";
    }

    // The numbers of the rows and columns, and the seams.
    private int Edges(GivenSystem subject, Tiling tiling)
    {
        (int left, int wide, int high) = (tiling.Left, tiling.Across.Length, tiling.Down.Length);
        foreach ((int number, double at) in tiling.Across.Labels(room: 20 + (8 * $"{tiling.Across.Cells}".Length)))
        {
            Write($"{number}", left + at, GridTop - 11, "middle", 10);
        }

        foreach ((int number, double at) in tiling.Down.Labels(room: 24))
        {
            Write($"{number}", left - 10, GridTop + at + 4.5, "end", 10);
        }

        if (!subject.System.IsCircular)
        {
            return GridTop + high + 6;
        }

        string sides = $"M{left - 4} {GridTop}v{high}M{left + wide + 4} {GridTop}v{high}";
        string ends = $"M{left} {GridTop - 4}h{wide}M{left} {GridTop + high + 4}h{wide}";
        body.AppendLine($"""<path d="{sides}{(subject.Template.Has("torus") ? ends : "")}" {Seam}/>""");
        Write("Opposite dashed edges are joined.", Width / 2, GridTop + high + 24, "middle", 40);
        return GridTop + high + 30;
    }

    private void DrawTile(Bead tile, int x, int y, Tiling tiling)
    {
        (int wide, int high, double share) = (tiling.Across.Pitch, tiling.Down.Pitch, Share(tile));
        body.Append($"<g>{Tooltip(tile)}").Append(
            $"""<rect x="{x}" y="{y}" width="{wide}" height="{high}" fill="{Colour(share)}" stroke="white"/>""");
        bool isNamed = !tiling.HasPatches && wide >= 56 && high >= 40 && tile.Name is not null;
        if (!tiling.HasPatches && high >= 18 && wide >= 10 + (8 * $"{beads.Length}".Length))
        {
            Label(tile.Place, isNamed ? -4 : 4.5);
        }

        if (isNamed)
        {
            Label(Escape.Brief(tile.Name!, (int)(wide / 7.5)), 14);
        }

        body.AppendLine("</g>");

        void Label(string text, double below) => body
            .Append($"""<text x="{x + (wide / 2.0):0.#}" y="{y + (high / 2.0) + below:0.#}" text-anchor="middle" """)
            .Append($"""fill="{Ink(share)}">{Escape.ForMarkup(text)}</text>""");
    }

    /// <summary>The tiles along one side: how many cells each holds, and how many pixels it takes.</summary>
    private sealed record TileSide(int Cells, int Each, int Pitch = 0)
    {
        public int Count => ((Cells - 1) / Each) + 1;

        public int Length => Count * Pitch;

        public int[] CellsOf(int tile) => [.. Enumerable.Range(tile * Each, Math.Min(Each, Cells - (tile * Each)))];

        public IEnumerable<(int Number, double At)> Labels(int room) => Enumerable.Range(0, Count)
            .Where(tile => tile % (((room - 1) / Pitch) + 1) == 0)
            .Select(tile => ((tile * Each) + 1, (tile + 0.5) * Pitch));
    }

    private sealed class Tiling
    {
        // The tiles of a thin strip are stretched across it, so that it can still be read.
        private const int MostStretch = 3;

        public Tiling(int rows, int columns)
        {
            TileSide down = new(rows, ((rows - 1) / MostTilesDown) + 1);
            TileSide across = new(columns, ((columns - 1) / MostTilesAcross) + 1);
            int high = Math.Min(LargestTile, TallestGrid / down.Count);
            int wide = Math.Min(LargestTile, (Width - (2 * GridMargin)) / across.Count);
            int side = Math.Min(high, wide);
            Down = down with { Pitch = Math.Min(high, across.Each > down.Each ? MostStretch * side : side) };
            Across = across with { Pitch = Math.Min(wide, down.Each > across.Each ? MostStretch * side : side) };
        }

        public TileSide Down { get; }

        public TileSide Across { get; }

        public int Left => (Width - Across.Length) / 2;

        public bool HasPatches => Down.Each > 1 || Across.Each > 1;

        public string Patch => $"{Down.Each} by {Across.Each}";
    }
}
