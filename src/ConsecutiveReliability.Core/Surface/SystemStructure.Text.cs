using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<SystemStructure>))]
public sealed partial class SystemStructure : IParsable<SystemStructure>, IJsonValue<SystemStructure>
{
    static JsonForm<SystemStructure> IJsonValue<SystemStructure>.Form =>
        JsonForm<SystemStructure>.Text(system => Parsing.Storable(system.ToString(), Parse), Parse);

    /// <summary>As <see cref="Parse"/>, but returns false where that would refuse the text.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out SystemStructure? value) =>
        Parsing.Try(text, Parse, out value);

    static SystemStructure IParsable<SystemStructure>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<SystemStructure>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [NotNullWhen(true)] out SystemStructure? result) =>
        TryParse(s, out result);
}
