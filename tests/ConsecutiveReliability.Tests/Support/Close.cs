namespace ConsecutiveReliability.Tests;

/// <summary>Comparison by relative error, which a wrong zero cannot pass.</summary>
internal static class Close
{
    public static void To(WideDouble expected, WideDouble actual, double tolerance = 1e-12) =>
        Assert.True(
            expected == actual
            || (expected.IsFinite && WideDouble.Abs(actual - expected) <= WideDouble.Abs(expected) * tolerance),
            $"Expected {expected} within {tolerance}, but got {actual}.");

    /// <summary>Checks both tails.</summary>
    public static void To(Rational expected, Probability actual, double tolerance = 1e-12) =>
        To(Probability.FromRational(expected), actual, tolerance);

    /// <summary>Checks both tails.</summary>
    public static void To(Probability expected, Probability actual, double tolerance = 1e-12)
    {
        To(expected.WideValue, actual.WideValue, tolerance);
        To(expected.Complement.WideValue, actual.Complement.WideValue, tolerance);
    }
}
