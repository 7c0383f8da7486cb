namespace ConsecutiveReliability.Sweeps;

/// <summary>
/// When a backward sweep in plain doubles can be trusted. Each step is an average, so underflow adds an absolute
/// error of at most n·1e-307 to the result. A result far above that is good, and any other is computed again
/// with wide exponents.
/// </summary>
internal static class PlainRange
{
    /// <summary>The value of the sink that counts. It stands for 1.</summary>
    public const double Hit = 1.0715086071862673e301;

    /// <summary>
    /// The value of the other sink. It is not 0, which keeps all values clear of the slow subnormal range.
    /// </summary>
    public const double Miss = 9.332636185032189e-302 * (1L << 60) * (1L << 60);

    public const double LeastTrusted = 1e-280;

    /// <summary>Past this, the other tail cannot be had by subtraction.</summary>
    public const double MostSubtracted = 0.6;

    /// <summary>The probability that a swept value stands for.</summary>
    public static double Tail(double value) => value * (1 / Hit);
}
