namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>A non-negative result of integration with its absolute error, both with wide exponents.</summary>
internal readonly record struct Integral(WideDouble Value, WideDouble Error)
{
    // What a result must reach where the caller cannot be told its error.
    private const double Acceptable = 1e-7;

    public static Integral Infinite => new(WideDouble.PositiveInfinity, 0);

    public static Integral operator +(Integral left, Integral right) =>
        new(left.Value + right.Value, left.Error + right.Error);

    public static Integral operator *(Integral integral, WideDouble factor) =>
        new(integral.Value * factor, integral.Error * factor);

    /// <summary>The error for a result that no double can hold.</summary>
    public static LimitExceededException OutOfRange(string subject) =>
        new("range", double.MaxValue, double.PositiveInfinity,
            $"{subject} is outside the range of a double, about 1e-305 to 1e305. Use another unit of time, "
            + "or a less extreme law.");

    /// <summary>Throws unless integrals that must add up to 1 do so.</summary>
    public static void RequireOne(WideDouble sum, string subject) =>
        new Integral(sum, WideDouble.Abs(sum - 1)).Converged(subject);

    /// <summary>Adds a relative error.</summary>
    public Integral Widened(double noise) => this with { Error = Error + (Value * noise) };

    public Estimate ToEstimate(string subject = "The result") => !Value.IsFinite ? new(double.PositiveInfinity, 0)
        : Value.FitsDouble ? new(Value.ToDouble(), Error.ToDouble())
        : throw OutOfRange($"{subject}, about {Value:G3},");

    /// <summary>
    /// The value, unless its error is too large to go unmentioned.
    /// A tail as deep as e^−H loses H roundings, however it is found.
    /// </summary>
    /// <param name="subject">What was integrated, as the subject of a sentence.</param>
    /// <param name="floor">An absolute error that does not matter.</param>
    public WideDouble Converged(string subject, WideDouble floor = default) =>
        Error <= floor || Error <= Value * (Acceptable + (1e-13 * Math.Abs(Value.Log)))
            ? Value
            : throw new InvalidOperationException(
                $"{subject} did not converge: it is {Value:G6} ± {Error:G2}. " +
                "A density has a pole, is too rough to integrate, or matters outside the range of a double.");
}
