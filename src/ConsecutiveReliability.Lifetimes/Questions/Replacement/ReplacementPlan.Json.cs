using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<ReplacementPlan>))]
public sealed partial class ReplacementPlan : IJsonValue<ReplacementPlan>
{
    // JSON has no number for an infinite age.
    static JsonForm<ReplacementPlan> IJsonValue<ReplacementPlan>.Form => JsonForm<ReplacementPlan>.Fields(
        (plan, json) => json
            .Value(nameof(Age), (WideDouble)plan.Age)
            .Real(nameof(CostRate), plan.CostRate)
            .Real(nameof(NeverRate), plan.NeverRate),
        json => new(
            json.Value<WideDouble>(nameof(Age)).ToDouble(), json.Real(nameof(CostRate)), json.Real(nameof(NeverRate))));
}
