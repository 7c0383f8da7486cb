using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Reports;

/// <summary>A system, or a block of one, as a part of a block diagram. Wires meet it halfway up each side.</summary>
internal abstract class BlockDiagram(double width, double height)
{
    private const int MostBoxes = 48;
    private const double Gap = 18;
    private const double CaptionHeight = 20;
    private const double LetterWidth = 6.6;

    /// <summary>What a diagram is drawn on.</summary>
    public interface ICanvas
    {
        void Wire(params (double X, double Y)[] corners);

        void Frame(double left, double top, double width, double height, string caption, bool isFilled);

        /// <summary>One bead for so many components from <paramref name="first"/> on.</summary>
        void Bead(int first, int count, double x, double y, double radius);
    }

    public double Width => width;

    public double Height => height;

    /// <summary>The diagram of a system; null unless it has blocks, and few enough to draw.</summary>
    /// <param name="system">The system.</param>
    /// <param name="room">The width at which blocks in series go on in a new row.</param>
    public static BlockDiagram? Of(SystemStructure system, double room)
    {
        if (system.OuterSystem is not { } outer || Boxes(system).Skip(MostBoxes).Any())
        {
            return null;
        }

        return IsSeries(outer) ? new Folded(Rows(Inner(system, 0, room), room).ToArray()) : From(system, 0, room);

        static IEnumerable<SystemStructure> Boxes(SystemStructure system) =>
            system.OuterSystem is null ? [system] : system.InnerBlocks.SelectMany(Boxes);
    }

    /// <summary>
    /// Draws it with its left edge at <paramref name="left"/>, and its middle at <paramref name="y"/>.
    /// </summary>
    public abstract void Draw(ICanvas canvas, double left, double y);

    private static bool IsSeries(SystemStructure outer) => outer.MaxFailuresSurvived() == 0;

    private static BlockDiagram From(SystemStructure system, int first, double room) => system.OuterSystem switch
    {
        null => system.Equals(SystemStructure.Part) ? new Part(first) : new Box(system, first),
        var outer when IsSeries(outer) => new Row(Inner(system, first, room), isWired: true),
        var outer when outer.MinFailuresToFail() == outer.ComponentCount => new Branches(Inner(system, first, room)),
        var outer => new Framed(
            outer.ToString(),
            [.. Rows(Inner(system, first, room), room - (2 * Gap)).Select(row => new Row(row, isWired: false))]),
    };

    private static BlockDiagram[] Inner(SystemStructure system, int first, double room)
    {
        List<BlockDiagram> blocks = [];
        foreach (SystemStructure block in system.InnerBlocks)
        {
            blocks.Add(From(block, first, room));
            first += block.ComponentCount;
        }

        return [.. blocks];
    }

    private static IEnumerable<BlockDiagram[]> Rows(BlockDiagram[] blocks, double room)
    {
        List<BlockDiagram> row = [];
        foreach (BlockDiagram block in blocks)
        {
            if (row.Count > 0 && row.Sum(each => each.Width + Gap) + block.Width > room)
            {
                yield return [.. row];
                row.Clear();
            }

            row.Add(block);
        }

        yield return [.. row];
    }

    private static double Stacked(IEnumerable<double> sizes, double gap) => sizes.Sum(size => size + gap) - gap;

    private sealed class Part(int index) : BlockDiagram(2 * Radius, 2 * Radius)
    {
        private const double Radius = 17;

        public override void Draw(ICanvas canvas, double left, double y) =>
            canvas.Bead(index, 1, left + Radius, y, Radius);
    }

    /// <summary>A block with a rule of its own: its text, over its components or stretches of them.</summary>
    private sealed class Box(SystemStructure system, int first) : BlockDiagram(WidthOf(system), BoxHeight)
    {
        private const int MostNumbered = 10;
        private const int MostBeads = 20;
        private const int MostLetters = 46;
        private const double BoxHeight = 64;
        private const double NumberedPitch = 34;
        private const double SmallPitch = 13;

        public override void Draw(ICanvas canvas, double left, double y)
        {
            canvas.Frame(left, y - (Height / 2), Width, Height, Caption(system, first), isFilled: true);
            (int n, (int size, int beads, double pitch)) = (system.ComponentCount, Beads(system));
            double start = left + ((Width - (pitch * (beads - 1))) / 2);
            for (int bead = 0; bead < beads; bead++)
            {
                int count = Math.Min(size, n - (bead * size));
                canvas.Bead(
                    first + (bead * size), count, start + (bead * pitch), y + (CaptionHeight / 2), 0.45 * pitch);
            }
        }

        // Where the beads are too small for numbers, the caption has them.
        private static string Caption(SystemStructure system, int first) => system.ComponentCount <= MostNumbered
            ? Escape.Brief(system.ToString(), MostLetters)
            : Escape.Brief($"{first + 1}–{first + system.ComponentCount}: {system}", MostLetters);

        private static (int Size, int Count, double Pitch) Beads(SystemStructure system)
        {
            int n = system.ComponentCount;
            int size = ((n - 1) / MostBeads) + 1;
            return (size, ((n - 1) / size) + 1, n <= MostNumbered ? NumberedPitch : SmallPitch);
        }

        // Equal blocks get equal boxes, wherever their numbers start.
        private static double WidthOf(SystemStructure system) =>
            Gap + Math.Max(Beads(system).Count * Beads(system).Pitch, LetterWidth * Caption(system, 1000).Length);
    }

    private sealed class Row(BlockDiagram[] blocks, bool isWired)
        : BlockDiagram(Stacked(blocks.Select(block => block.Width), Gap), blocks.Max(block => block.Height))
    {
        public override void Draw(ICanvas canvas, double left, double y)
        {
            foreach (BlockDiagram block in blocks)
            {
                if (isWired && block != blocks[0])
                {
                    canvas.Wire((left - Gap, y), (left, y));
                }

                block.Draw(canvas, left, y);
                left += block.Width + Gap;
            }
        }
    }

    private sealed class Branches(BlockDiagram[] blocks)
        : BlockDiagram(
            blocks.Max(block => block.Width) + (2 * Gap), Stacked(blocks.Select(block => block.Height), Gap / 2))
    {
        public override void Draw(ICanvas canvas, double left, double y)
        {
            double top = y - (Height / 2);
            foreach (BlockDiagram block in blocks)
            {
                (double middle, double margin) = (top + (block.Height / 2), (Width - block.Width) / 2);
                canvas.Wire((left, y), (left, middle), (left + margin, middle));
                canvas.Wire((left + Width, y), (left + Width, middle), (left + Width - margin, middle));
                block.Draw(canvas, left + margin, middle);
                top += block.Height + (Gap / 2);
            }
        }
    }

    /// <summary>Blocks under any other outer system, which wires cannot show: a frame with its text.</summary>
    private sealed class Framed(string outer, Row[] rows) : BlockDiagram(
        Math.Max(rows.Max(row => row.Width), LetterWidth * Caption(outer).Length) + Gap,
        Stacked(rows.Select(row => row.Height), Gap / 2) + CaptionHeight + Gap)
    {
        public override void Draw(ICanvas canvas, double left, double y)
        {
            double top = y - (Height / 2);
            canvas.Frame(left, top, Width, Height, Caption(outer), isFilled: false);
            top += CaptionHeight + (Gap / 2);
            foreach (Row row in rows)
            {
                row.Draw(canvas, left + ((Width - row.Width) / 2), top + (row.Height / 2));
                top += row.Height + (Gap / 2);
            }
        }

        private static string Caption(string outer) => Escape.Brief($"{outer} of these blocks", 80);
    }

    /// <summary>A whole system in series, in rows that a wire leads from one to the next.</summary>
    private sealed class Folded(Row[] rows)
        : BlockDiagram(rows.Max(row => row.Width) + (2 * Gap), Stacked(rows.Select(row => row.Height), 1.5 * Gap))
    {
        public Folded(BlockDiagram[][] blocks)
            : this(Array.ConvertAll(blocks, row => new Row(row, isWired: true)))
        {
        }

        public override void Draw(ICanvas canvas, double left, double y)
        {
            double top = y - (Height / 2);
            for (int i = 0; i < rows.Length; i++)
            {
                (double middle, double end) = (top + (rows[i].Height / 2), left + Gap + rows[i].Width);
                canvas.Wire((left, middle), (left + Gap, middle));
                canvas.Wire((end, middle), (end + Gap, middle));
                rows[i].Draw(canvas, left + Gap, middle);
                top += rows[i].Height + (1.5 * Gap);
                if (i + 1 < rows.Length)
                {
                    double between = top - (0.75 * Gap);
                    canvas.Wire(
                        (end + Gap, middle),
                        (end + Gap, between),
                        (left, between),
                        (left, top + (rows[i + 1].Height / 2)));
                }
            }
        }
    }
}
