using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

/// <summary>
/// A <see cref="GeneratingFunction"/> for identical, independent components with p left open:
/// each coefficient is a polynomial in p.
/// </summary>
[JsonConverter(typeof(JsonValueConverter<SymbolicGeneratingFunction>))]
public sealed class SymbolicGeneratingFunction : IJsonValue<SymbolicGeneratingFunction>
{
    internal SymbolicGeneratingFunction(
        ImmutableArray<PolynomialInP> numerator, ImmutableArray<PolynomialInP> denominator) =>
        (Numerator, Denominator) = (numerator, denominator);

    /// <inheritdoc cref="GeneratingFunction.Numerator"/>
    public ImmutableArray<PolynomialInP> Numerator { get; }

    /// <inheritdoc cref="GeneratingFunction.Denominator"/>
    public ImmutableArray<PolynomialInP> Denominator { get; }

    static JsonForm<SymbolicGeneratingFunction> IJsonValue<SymbolicGeneratingFunction>.Form =>
        JsonForm<SymbolicGeneratingFunction>.Fields(
            (function, json) =>
                json.Values(nameof(Numerator), function.Numerator).Values(nameof(Denominator), function.Denominator),
            json => new(
                json.Values<PolynomialInP>(nameof(Numerator)), json.Values<PolynomialInP>(nameof(Denominator))));
}
