using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<WaitingTime>))]
public sealed partial class WaitingTime : IJsonValue<WaitingTime>
{
    static JsonForm<WaitingTime> IJsonValue<WaitingTime>.Form =>
        JsonForm<WaitingTime>.None("Store its results, or the templates and the model that it was made from.");
}
