using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<ExactSteadyState>))]
public sealed partial class ExactSteadyState : IJsonValue<ExactSteadyState>
{
    static JsonForm<ExactSteadyState> IJsonValue<ExactSteadyState>.Form => JsonForm<ExactSteadyState>.Fields(
        (state, json) => json
            .Value(nameof(Availability), state.Availability)
            .Value(nameof(FailureFrequency), state.FailureFrequency)
            .Value(nameof(MeanUpTime), state.MeanUpTime)
            .Value(nameof(MeanDownTime), state.MeanDownTime),
        json => new(json.Value<Rational>(nameof(Availability)), json.Value<Rational>(nameof(FailureFrequency))));
}
