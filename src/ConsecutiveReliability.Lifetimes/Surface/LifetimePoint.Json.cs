using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<LifetimePoint>))]
public sealed partial class LifetimePoint : IJsonValue<LifetimePoint>
{
    static JsonForm<LifetimePoint> IJsonValue<LifetimePoint>.Form => JsonForm<LifetimePoint>.Fields(
        (point, json) => json
            .Real(nameof(Time), point.Time)
            .Value(nameof(Survival), point.Survival)
            .Value(nameof(Density), point.Density)
            .Value(nameof(Hazard), point.Hazard)
            .Integer(nameof(SurvivalDigits), point.SurvivalDigits)
            .Integer(nameof(FailureDigits), point.FailureDigits)
            .Integer(nameof(DensityDigits), point.DensityDigits)
            .Integer(nameof(HazardDigits), point.HazardDigits),
        json => new(
            json.Real(nameof(Time)),
            json.Value<Probability>(nameof(Survival)),
            Optional(json, nameof(Density)),
            Optional(json, nameof(Hazard))));

    private static WideDouble? Optional(FieldReader json, string name) =>
        json.IsNull(name) ? null : json.Value<WideDouble>(name);
}
