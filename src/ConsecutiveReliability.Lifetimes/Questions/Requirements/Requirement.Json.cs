using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<Requirement>))]
public sealed partial class Requirement : IJsonValue<Requirement>
{
    static JsonForm<Requirement> IJsonValue<Requirement>.Form => JsonForm<Requirement>.Fields(
        (requirement, json) => json
            .Text(nameof(Kind), requirement.Kind.ToString())
            .Value(nameof(Level), requirement.Kind == Measure.Mttf ? (Rational?)null : requirement.Level)
            .Value(nameof(Time), requirement.Time),
        json => json.Member<Measure>(nameof(Kind)) switch
        {
            Measure.Reliability => Reliability(json.Value<Rational>(nameof(Level)), OptionalTime(json)),
            Measure.Unreliability => Unreliability(json.Value<Rational>(nameof(Level)), OptionalTime(json)),
            Measure.Unavailability => Unavailability(json.Value<Rational>(nameof(Level))),
            _ => Mttf(json.Value<TimeAmount>(nameof(Time))),
        });

    private static TimeAmount? OptionalTime(FieldReader json) =>
        json.IsNull(nameof(Time)) ? (TimeAmount?)null : json.Value<TimeAmount>(nameof(Time));
}
