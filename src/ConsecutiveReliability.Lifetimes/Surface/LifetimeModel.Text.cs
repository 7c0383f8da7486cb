using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<LifetimeModel>))]
public sealed partial class LifetimeModel : IParsable<LifetimeModel>, IJsonValue<LifetimeModel>
{
    static JsonForm<LifetimeModel> IJsonValue<LifetimeModel>.Form =>
        JsonForm<LifetimeModel>.Text(model => Parsing.Storable(model.Text.InFull().ToString(), Parse), Parse);

    /// <summary>As <see cref="Parse"/>, but returns false where that would refuse the text.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out LifetimeModel? value) =>
        Parsing.Try(text, Parse, out value);

    static LifetimeModel IParsable<LifetimeModel>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<LifetimeModel>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [NotNullWhen(true)] out LifetimeModel? result) =>
        TryParse(s, out result);
}
