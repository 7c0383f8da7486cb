using System.Text.Json.Serialization;
using static System.FormattableString;

namespace ConsecutiveReliability;

/// <summary>An answer to a question that was asked with a tolerance. It cannot pass for an exact value.</summary>
/// <typeparam name="T">What the exact form of the question returns.</typeparam>
/// <param name="Value">The estimate.</param>
/// <param name="Error">
/// A bound on its distance to the truth; for a sampled result, four standard errors.
/// That of a probability holds for both tails.
/// </param>
/// <param name="Method">The route that gave it, such as <c>plain-sampling</c>. It may be an exact one.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals | JsonNumberHandling.AllowReadingFromString)]
public sealed record Estimated<T>(T Value, WideDouble Error, string Method)
{
    /// <summary>The three, as <c>1-2.07e-10 ± 3e-17 by extrapolation</c>.</summary>
    public override string ToString() => Value is Probability chance
        ? Invariant($"{chance:O} ± {Error:G2} by {Method}")
        : Invariant($"{Value} ± {Error:G2} by {Method}");
}
