using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

/// <summary>A polynomial in p, the probability that a component works, with whole coefficients.</summary>
[JsonConverter(typeof(JsonValueConverter<PolynomialInP>))]
public sealed class PolynomialInP : IJsonValue<PolynomialInP>
{
    private PolynomialInP(ImmutableArray<BigInteger> coefficients) => Coefficients = coefficients;

    /// <summary>Entry i is the coefficient of pⁱ. The last is not 0, so the polynomial 0 has none.</summary>
    public ImmutableArray<BigInteger> Coefficients { get; }

    static JsonForm<PolynomialInP> IJsonValue<PolynomialInP>.Form => JsonForm<PolynomialInP>.Fields(
        (polynomial, json) =>
            json.Values(nameof(Coefficients), polynomial.Coefficients.Select(value => (Rational)value)),
        json => new([.. json.Values<Rational>(nameof(Coefficients)).Select(value => value.Numerator)]));

    /// <summary>The terms from the lowest power up, such as <c>p - p^2</c>.</summary>
    public override string ToString() =>
        PolynomialText.Of(
            Coefficients.Select((coefficient, power) => (coefficient, PolynomialText.Power('p', power))), default);

    /// <summary>The same for LaTeX's math mode: <c>p - p^{2}</c>.</summary>
    public string ToLatex() => PolynomialText.ForLatex(ToString());

    /// <summary>
    /// The polynomial whose value at 2^bits is given, and whose coefficients are less than half of that in size.
    /// </summary>
    internal static PolynomialInP FromDigits(BigInteger value, int bits)
    {
        List<BigInteger> digits = [];
        while (!value.IsZero)
        {
            BigInteger rest = (value + (BigInteger.One << (bits - 1))) >> bits;
            digits.Add(value - (rest << bits));
            value = rest;
        }

        return new([.. digits]);
    }

    internal BigInteger At(BigInteger p) =>
        Coefficients.Reverse().Aggregate(BigInteger.Zero, (sum, coefficient) => (sum * p) + coefficient);
}
