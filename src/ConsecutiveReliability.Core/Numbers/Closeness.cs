namespace ConsecutiveReliability.Numbers;

/// <summary>Differences between probabilities, taken in the smaller tail, where the digits are.</summary>
internal static class Closeness
{
    /// <summary>How much <paramref name="value"/> exceeds <paramref name="other"/>.</summary>
    public static WideDouble Excess(Probability value, Probability other) =>
        other.IsLikely ? other.Complement.WideValue - value.Complement.WideValue : value.WideValue - other.WideValue;

    /// <summary>Whether the two differ by at most a share of the smaller tail of <paramref name="other"/>.</summary>
    public static bool Within(Probability value, Probability other, double tolerance) =>
        WideDouble.Abs(Excess(value, other)) <= (other.IsLikely ? other.Complement : other).WideValue * tolerance;
}
