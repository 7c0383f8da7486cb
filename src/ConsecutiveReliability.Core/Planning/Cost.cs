namespace ConsecutiveReliability.Planning;

/// <summary>The unit that all routes quote in: about a nanosecond of one core. Only the ratios matter.</summary>
internal static class Cost
{
    /// <summary>One sum of two products, in plain doubles.</summary>
    public const double Plain = 1.5;

    /// <summary>The same with wide exponents.</summary>
    public const double Wide = 8;

    /// <summary>The same in double-double.</summary>
    public const double Precise = 14;

    /// <summary>The same in 32 lanes at once.</summary>
    public const double InLanes = 7;

    // Fetching a position's arcs and layer takes about as long as this many states.
    private const double StatesPerPosition = 12;

    /// <summary>The same in integers of so many bits, where the factors are short.</summary>
    public static double Exact(double bits) => 60 + (bits / 16);

    /// <summary>One general sweep, given what one state costs under all the hidden states.</summary>
    public static double OfSweep(AutomatonSize size, int length, double perState) =>
        perState * (size.Visits + (StatesPerPosition * length));

    public static double OfCompiling(AutomatonSize size) =>
        2000 + (size.IsUniform ? 300 * size.States : 100 * size.Visits);
}
