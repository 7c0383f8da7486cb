namespace ConsecutiveReliability.Numbers;

/// <summary>The min-plus number system. A sweep in it finds the least cost of a way to a sink.</summary>
/// <param name="Stored">
/// The cost's complement in <see cref="Never"/>, so that the default value is the zero, no way at all.
/// </param>
internal readonly record struct MinPlus(long Stored) : ISemiring<MinPlus>
{
    private const long Never = 1L << 40;

    public static MinPlus Zero => default;

    public static MinPlus One => Of(0);

    public bool IsZero => Stored == 0;

    public int Cost => 1;

    public int? Count => IsZero ? null : (int)(Never - Stored);

    public static MinPlus operator +(MinPlus left, MinPlus right) => new(Math.Max(left.Stored, right.Stored));

    public static MinPlus operator *(MinPlus left, MinPlus right) =>
        new(Math.Max(0, left.Stored + right.Stored - Never));

    public static MinPlus Of(long cost) => new(Never - cost);
}
