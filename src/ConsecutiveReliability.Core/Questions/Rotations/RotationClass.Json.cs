using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<RotationClass>))]
public sealed partial class RotationClass : IJsonValue<RotationClass>
{
    static JsonForm<RotationClass> IJsonValue<RotationClass>.Form => JsonForm<RotationClass>.Fields(
        (rotations, json) => json
            .Integers(nameof(Failed), rotations.Failed)
            .Integers(nameof(Gaps), rotations.Gaps)
            .Integer(nameof(Size), rotations.Size)
            .Integers(nameof(FailingRotations), rotations.FailingRotations),
        json => new(
            json.Integers(nameof(Failed)),
            json.Integers(nameof(Gaps)),
            json.Integer(nameof(Size)),
            json.Integers(nameof(FailingRotations))));
}
