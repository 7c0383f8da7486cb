using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<SystemLifetime>))]
public sealed partial class SystemLifetime : IJsonValue<SystemLifetime>
{
    static JsonForm<SystemLifetime> IJsonValue<SystemLifetime>.Form => JsonForm<SystemLifetime>.Fields(
        (lifetime, json) => json
            .Value(nameof(System), lifetime.System)
            .Value(nameof(Model), lifetime.Model),
        json => json.Value<SystemStructure>(nameof(System)).Lifetime(json.Value<LifetimeModel>(nameof(Model))));
}
