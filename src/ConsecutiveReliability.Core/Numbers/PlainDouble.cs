namespace ConsecutiveReliability.Numbers;

/// <summary>
/// A double as a number system. It can underflow, so its results count only while they are far above that.
/// </summary>
internal readonly record struct PlainDouble(double Value) : ISemiring<PlainDouble>
{
    public static PlainDouble Zero => default;

    public static PlainDouble One => new(1);

    public bool IsZero => Value == 0;

    public int Cost => 1;

    public static PlainDouble operator +(PlainDouble left, PlainDouble right) => new(left.Value + right.Value);

    public static PlainDouble operator *(PlainDouble left, PlainDouble right) => new(left.Value * right.Value);

    public static PlainDouble Mix(in PlainDouble p, in PlainDouble a, in PlainDouble q, in PlainDouble b) =>
        new((p.Value * a.Value) + (q.Value * b.Value));
}
