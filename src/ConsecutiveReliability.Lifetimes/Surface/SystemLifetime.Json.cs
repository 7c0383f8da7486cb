using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<SystemLifetime>))]
public sealed partial class SystemLifetime : IJsonValue<SystemLifetime>
{
    static JsonForm<SystemLifetime> IJsonValue<SystemLifetime>.Form => JsonForm<SystemLifetime>.Fields(
        (lifetime, json) => json
            .Value(nameof(System), lifetime.System)
            .Value(nameof(Model), lifetime.Model)
            .Value(nameof(Maintenance), lifetime.Maintenance),
        Read);

    private static SystemLifetime Read(FieldReader json)
    {
        SystemStructure system = json.Value<SystemStructure>(nameof(System));
        LifetimeModel model = json.Value<LifetimeModel>(nameof(Model));
        return json.IsNull(nameof(Maintenance))
            ? system.Lifetime(model)
            : system.Maintained(model, json.Value<Maintenance>(nameof(Maintenance))).FirstOutage;
    }
}
