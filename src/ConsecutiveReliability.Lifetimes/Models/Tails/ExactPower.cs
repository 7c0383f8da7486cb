namespace ConsecutiveReliability.Models.Tails;

/// <summary>S(t) = c·t^−index·(1 + O(t^−gap)).</summary>
/// <param name="Index">The power, exactly.</param>
/// <param name="Gap">How fast S settles to that power, at least. It is 0 where that is not known.</param>
/// <param name="IsRounded">Whether the power comes from a double, and so may be a rounding off what was meant.</param>
internal readonly record struct ExactPower(Rational Index, double Gap, bool IsRounded)
{
    /// <summary>The power of a sum of two survivals.</summary>
    public static ExactPower OfSum(ExactPower left, ExactPower right)
    {
        (ExactPower heavy, ExactPower light) = left.Index <= right.Index ? (left, right) : (right, left);
        return heavy.Index == light.Index
            ? new(heavy.Index, Math.Min(heavy.Gap, light.Gap), heavy.IsRounded || light.IsRounded)
            : heavy with { Gap = Math.Min(heavy.Gap, (light.Index - heavy.Index).ToDouble()) };
    }

    /// <summary>The power of a product of two survivals.</summary>
    public static ExactPower OfProduct(ExactPower left, ExactPower right) =>
        new(left.Index + right.Index, Math.Min(left.Gap, right.Gap), left.IsRounded || right.IsRounded);

    /// <summary>The power of a polynomial in S whose lowest term has the degree <paramref name="count"/>.</summary>
    public ExactPower Times(int count) => new(Index * count, Math.Min(Gap, Index.ToDouble()), IsRounded);
}
