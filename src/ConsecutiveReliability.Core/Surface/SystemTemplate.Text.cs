using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<SystemTemplate>))]
public sealed partial class SystemTemplate : IParsable<SystemTemplate>, IJsonValue<SystemTemplate>
{
    static JsonForm<SystemTemplate> IJsonValue<SystemTemplate>.Form =>
        JsonForm<SystemTemplate>.Text(template => template.ToString(), Parse);

    /// <summary>As <see cref="Parse"/>, but returns false where that would refuse the text.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out SystemTemplate? value) =>
        Parsing.Try(text, Parse, out value);

    static SystemTemplate IParsable<SystemTemplate>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<SystemTemplate>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [NotNullWhen(true)] out SystemTemplate? result) =>
        TryParse(s, out result);
}
