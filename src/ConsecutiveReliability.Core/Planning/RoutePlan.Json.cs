using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<RoutePlan>))]
public sealed partial class RoutePlan : IJsonValue<RoutePlan>
{
    static JsonForm<RoutePlan> IJsonValue<RoutePlan>.Form => JsonForm<RoutePlan>.Fields(
        (plan, json) => json
            .Text(nameof(Question), plan.Question)
            .Text(nameof(System), plan.System)
            .Value(nameof(Taken), plan.Taken)
            .Values(nameof(PassedOver), plan.PassedOver)
            .Integer(nameof(Times), plan.Times),
        json => new(
            json.Text(nameof(Question)),
            json.Text(nameof(System)),
            json.IsNull(nameof(Taken)) ? null : json.Value<RouteQuote>(nameof(Taken)),
            json.Values<RouteQuote>(nameof(PassedOver)),
            json.LongInteger(nameof(Times))));
}
