using System.Text.Json.Serialization;

namespace ConsecutiveReliability;

/// <summary>A result of numerical integration or simulation, with how far off it may be.</summary>
/// <param name="Value">The result. An infinite quantity is <see cref="double.PositiveInfinity"/>.</param>
/// <param name="Error">An estimate of the absolute error; for a simulation, the standard error.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals | JsonNumberHandling.AllowReadingFromString)]
public readonly record struct Estimate(double Value, double Error)
{
    /// <summary>The value and its error, as <c>1.25 ± 3e-14</c>.</summary>
    public override string ToString() => $"{(WideDouble)Value} ± {(WideDouble)Error:G2}";
}
