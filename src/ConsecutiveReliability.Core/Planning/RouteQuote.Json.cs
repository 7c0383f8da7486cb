using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<RouteQuote>))]
public sealed partial class RouteQuote : IJsonValue<RouteQuote>
{
    static JsonForm<RouteQuote> IJsonValue<RouteQuote>.Form => JsonForm<RouteQuote>.Fields(
        (quote, json) => json
            .Text(nameof(Route), quote.Route)
            .Real(nameof(States), quote.States)
            .Real(nameof(Cost), quote.Cost)
            .Text(nameof(Obstacle), quote.Obstacle),
        json => new(json.Text(nameof(Route)), ReadQuote(json)));

    private static Quote ReadQuote(FieldReader json) => json.IsNull(nameof(Obstacle))
        ? new(json.Real(nameof(Cost)), json.Real(nameof(States)))
        : new(json.Text(nameof(Obstacle)));
}
