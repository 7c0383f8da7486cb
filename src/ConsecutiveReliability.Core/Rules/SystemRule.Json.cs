using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<SystemRule>))]
public abstract partial class SystemRule : IJsonValue<SystemRule>
{
    static JsonForm<SystemRule> IJsonValue<SystemRule>.Form =>
        JsonForm<SystemRule>.None("Store the system that FailsWhen or WorksWhen makes of it.");
}
