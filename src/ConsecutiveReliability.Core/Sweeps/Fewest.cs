namespace ConsecutiveReliability;

/// <summary>The min-plus number system. A sweep in it finds the least cost of a way to a sink.</summary>
/// <param name="Stored">The cost's complement in <see cref="Never"/>, so that the default value is the zero, no way at all.</param>
internal readonly record struct Fewest(long Stored) : ISemiring<Fewest>
{
    private const long Never = 1L << 40;

    public static Fewest Zero => default;

    public static Fewest One => Of(0);

    public bool IsZero => Stored == 0;

    public int Cost => 1;

    public int? Count => IsZero ? null : (int)(Never - Stored);

    public static Fewest operator +(Fewest left, Fewest right) => new(Math.Max(left.Stored, right.Stored));

    public static Fewest operator *(Fewest left, Fewest right) => new(Math.Max(0, left.Stored + right.Stored - Never));

    public static Fewest Of(long cost) => new(Never - cost);
}
