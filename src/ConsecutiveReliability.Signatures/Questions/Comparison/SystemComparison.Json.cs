using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<SystemComparison>))]
public sealed partial class SystemComparison : IJsonValue<SystemComparison>
{
    static JsonForm<SystemComparison> IJsonValue<SystemComparison>.Form => JsonForm<SystemComparison>.Fields(
        (comparison, json) => json
            .Integer(nameof(Stochastic), (int)comparison.Stochastic)
            .Integer(nameof(HazardRate), (int)comparison.HazardRate)
            .Integer(nameof(LikelihoodRatio), (int)comparison.LikelihoodRatio)
            .Values(nameof(Crossings), comparison.Crossings),
        json => new(
            json.Member<OrderRelation>(nameof(Stochastic)),
            json.Member<OrderRelation>(nameof(HazardRate)),
            json.Member<OrderRelation>(nameof(LikelihoodRatio)),
            json.Values<Probability>(nameof(Crossings))));
}
