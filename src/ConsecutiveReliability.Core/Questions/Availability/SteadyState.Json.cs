using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<SteadyState>))]
public sealed partial class SteadyState : IJsonValue<SteadyState>
{
    static JsonForm<SteadyState> IJsonValue<SteadyState>.Form => JsonForm<SteadyState>.Fields(
        (state, json) => json
            .Value(nameof(Availability), state.Availability)
            .Value(nameof(FailureFrequency), state.FailureFrequency)
            .Value(nameof(MeanUpTime), state.MeanUpTime)
            .Value(nameof(MeanDownTime), state.MeanDownTime),
        json => new(json.Value<Probability>(nameof(Availability)), json.Value<WideDouble>(nameof(FailureFrequency))));
}
