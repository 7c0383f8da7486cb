using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
public abstract partial class ComponentModel : IParsable<ComponentModel>, IJsonValue<ComponentModel>
{
    static JsonForm<ComponentModel> IJsonValue<ComponentModel>.Form =>
        JsonForm<ComponentModel>.Text(model => Parsing.Storable(model.Text.InFull().ToString(), Parse), Parse);

    /// <summary>As <see cref="Parse"/>, but returns false where that would refuse the text.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out ComponentModel? value) =>
        Parsing.Try(text, Parse, out value);

    static ComponentModel IParsable<ComponentModel>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<ComponentModel>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [NotNullWhen(true)] out ComponentModel? result) =>
        TryParse(s, out result);
}
