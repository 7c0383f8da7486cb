using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<Arrangement>))]
public sealed partial class Arrangement : IJsonValue<Arrangement>
{
    static JsonForm<Arrangement> IJsonValue<Arrangement>.Form => JsonForm<Arrangement>.Fields(
        (best, json) => json
            .Integers(nameof(Order), best.Order)
            .Value(nameof(Model), best.Model)
            .Value(nameof(Reliability), best.Reliability)
            .Value(nameof(Gain), best.Gain)
            .Flag(nameof(IsProven), best.IsProven),
        json => new(
            json.Integers(nameof(Order)),
            json.Value<ComponentModel>(nameof(Model)),
            json.Value<Probability>(nameof(Reliability)),
            json.Value<WideDouble>(nameof(Gain)),
            json.Flag(nameof(IsProven))));
}
