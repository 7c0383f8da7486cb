using System.Text.Json;
using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

/// <summary>
/// Writes a <see cref="BigInteger"/>, such as a path count, as a string of digits. Add it to the serializer's options:
/// without a converter, System.Text.Json writes the properties of a <see cref="BigInteger"/> and loses its value.
/// </summary>
public sealed class BigIntegerJsonConverter : JsonConverter<BigInteger>
{
    private static readonly JsonForm<BigInteger> Form = JsonForm<BigInteger>.Text(IntegerText.Of, Parse);

    /// <inheritdoc/>
    public override BigInteger Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Form.Read(JsonElement.ParseValue(ref reader), options);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, BigInteger value, JsonSerializerOptions options) =>
        Form.Write(writer, value, options);

    private static BigInteger Parse(string text) => Rational.Parse(text) is { Denominator.IsOne: true } integer
        ? integer.Numerator
        : throw new FormatException(Require.Sentence("It", Phrase.Brief(text), "a whole number"));
}
