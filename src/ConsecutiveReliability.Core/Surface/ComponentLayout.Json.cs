using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<ComponentLayout>))]
public sealed partial class ComponentLayout : IJsonValue<ComponentLayout>
{
    static JsonForm<ComponentLayout> IJsonValue<ComponentLayout>.Form => JsonForm<ComponentLayout>.Fields(
        (layout, json) => json
            .Integer(nameof(topology.Count), layout.topology.Count)
            .Flag(nameof(topology.IsCircular), layout.topology.IsCircular),
        json => new(json.Integer(nameof(topology.Count)), json.Flag(nameof(topology.IsCircular))));
}
