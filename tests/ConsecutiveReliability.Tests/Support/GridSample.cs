namespace ConsecutiveReliability.Tests;

/// <summary>A grid system by its numbers. It is a <c>lattice</c> unless it has a count.</summary>
internal sealed record GridSample(int Rows, int Columns, int R, int S, int? K, bool Turned, string Seams)
{
    public static readonly string[] AllSeams = ["", ",circular", ",torus"];

    public int N => Rows * Columns;

    public SystemStructure System => SystemStructure.Parse(ToString());

    /// <summary>A grid of the given size with a block of sides up to <paramref name="longest"/> that fits it.</summary>
    public static GridSample Draw(int rows, int columns, int longest, Random random)
    {
        int r = random.Next(1, Math.Min(rows, longest) + 1), s = random.Next(1, Math.Min(columns, longest) + 1);
        int kind = random.Next(3);
        int? k = kind == 0 ? random.Next(1, (r * s) + 1) : null;
        return new(rows, columns, r, s, k, kind == 1, random.GetItems(AllSeams, 1)[0]);
    }

    public bool Fails(bool[] x)
    {
        (bool, bool) wraps = (Seams == ",torus", Seams != "");
        return Plain.Block(x, wraps, Columns, R, S, K ?? (R * S))
            || (Turned && Plain.Block(x, wraps, Columns, S, R, R * S));
    }

    public override string ToString() => K is null
        ? $"lattice(rows={Rows},columns={Columns},r={R},s={S}{(Turned ? ",turned" : "")}{Seams})"
        : $"grid-within(rows={Rows},columns={Columns},k={K},r={R},s={S}{Seams})";
}
