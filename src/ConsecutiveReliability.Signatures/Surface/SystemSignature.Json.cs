using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<SystemSignature>))]
public sealed partial class SystemSignature : IJsonValue<SystemSignature>
{
    // The lists are for other readers. Here they are computed again from the system.
    static JsonForm<SystemSignature> IJsonValue<SystemSignature>.Form => JsonForm<SystemSignature>.Fields(
        (signature, json) => json
            .Value("System", signature.system)
            .Integer(nameof(ComponentCount), signature.ComponentCount)
            .Integer(nameof(MinFailuresToFail), signature.MinFailuresToFail)
            .Integer(nameof(MaxFailuresSurvived), signature.MaxFailuresSurvived)
            .Values(nameof(Samaniego), signature.Samaniego)
            .Values(nameof(Minimal), signature.Minimal.Select(entry => (Rational)entry))
            .Values(nameof(Maximal), signature.Maximal.Select(entry => (Rational)entry)),
        json => json.Value<SystemStructure>("System").Signature());
}
