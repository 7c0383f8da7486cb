using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<SystemAgeing>))]
public sealed partial class SystemAgeing : IJsonValue<SystemAgeing>
{
    static JsonForm<SystemAgeing> IJsonValue<SystemAgeing>.Form => JsonForm<SystemAgeing>.Fields(
        (ageing, json) => json.Flag(nameof(PreservesIfr), ageing.PreservesIfr).Value(nameof(Witness), ageing.Witness),
        json => new(json.IsNull(nameof(Witness)) ? default(Rational?) : json.Value<Rational>(nameof(Witness))));
}
