using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<GeneratingFunction>))]
public sealed partial class GeneratingFunction : IJsonValue<GeneratingFunction>
{
    static JsonForm<GeneratingFunction> IJsonValue<GeneratingFunction>.Form => JsonForm<GeneratingFunction>.Fields(
        (function, json) => json
            .Values(nameof(Numerator), function.Numerator)
            .Values(nameof(Denominator), function.Denominator)
            .Value(nameof(Decay), function.Decay),
        json => new(
            json.Values<Rational>(nameof(Numerator)),
            json.Values<Rational>(nameof(Denominator)),
            json.Value<Probability>(nameof(Decay))));
}
