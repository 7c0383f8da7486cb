using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<MaintainedSystem>))]
public sealed partial class MaintainedSystem : IJsonValue<MaintainedSystem>
{
    static JsonForm<MaintainedSystem> IJsonValue<MaintainedSystem>.Form => JsonForm<MaintainedSystem>.Fields(
        (plant, json) => json
            .Value(nameof(System), plant.System)
            .Value(nameof(Model), plant.Model)
            .Value(nameof(Maintenance), plant.Maintenance),
        json => json.Value<SystemStructure>(nameof(System))
            .Maintained(json.Value<LifetimeModel>(nameof(Model)), json.Value<Maintenance>(nameof(Maintenance))));
}
