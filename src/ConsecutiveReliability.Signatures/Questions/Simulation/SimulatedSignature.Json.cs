using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<SimulatedSignature>))]
public sealed partial class SimulatedSignature : IJsonValue<SimulatedSignature>
{
    static JsonForm<SimulatedSignature> IJsonValue<SimulatedSignature>.Form => JsonForm<SimulatedSignature>.Fields(
        (signature, json) => json
            .Integer(nameof(ComponentCount), signature.ComponentCount)
            .Integer(nameof(Samples), signature.Samples)
            .Integer(nameof(Seed), signature.Seed)
            .Integers(nameof(Counts), signature.Counts)
            .Objects(nameof(Samaniego), signature.Samaniego, Write),
        Read);

    private static void Write(Estimate share, FieldWriter json) =>
        json.Real(nameof(share.Value), share.Value).Real(nameof(share.Error), share.Error);

    private static SimulatedSignature Read(FieldReader json)
    {
        int samples = Require.AtLeast(json.Integer(nameof(Samples)), 1, nameof(Samples));
        int[] counts = [.. json.Integers(nameof(Counts))];
        return counts is [0, ..] && counts.Min() >= 0 && counts.Sum(count => (long)count) == samples
            ? new(samples, json.LongInteger(nameof(Seed)), counts)
            : throw json.Invalid(nameof(Counts), "counts that start with 0 and sum to the samples");
    }
}
