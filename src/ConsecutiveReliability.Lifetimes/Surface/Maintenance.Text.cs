using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<Maintenance>))]
public sealed partial class Maintenance : IParsable<Maintenance>, IJsonValue<Maintenance>
{
    static JsonForm<Maintenance> IJsonValue<Maintenance>.Form =>
        JsonForm<Maintenance>.Text(maintenance => maintenance.ToString(), Parse);

    /// <summary>As <see cref="Parse"/>, but returns false where that would refuse the text.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out Maintenance? value) =>
        Parsing.Try(text, Parse, out value);

    static Maintenance IParsable<Maintenance>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<Maintenance>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [NotNullWhen(true)] out Maintenance? result) =>
        TryParse(s, out result);
}
