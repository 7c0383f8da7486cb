using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<SystemFamily>))]
public sealed partial class SystemFamily : IJsonValue<SystemFamily>
{
    static JsonForm<SystemFamily> IJsonValue<SystemFamily>.Form => JsonForm<SystemFamily>.Fields(
        (family, json) => json
            .Text(nameof(Name), family.Name)
            .Text(nameof(Usage), family.Usage)
            .Flag(nameof(AcceptsCircular), family.AcceptsCircular)
            .Text(nameof(Summary), family.Summary)
            .Text(nameof(Example), family.Example),
        json => All.FirstOrDefault(family => family.Name == json.Text(nameof(Name)))
            ?? throw json.Invalid(nameof(Name), "the name of a family"));
}
