using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using ConsecutiveReliability.Rules.Charts;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<ControlChart>))]
public sealed partial class ControlChart : IParsable<ControlChart>, IJsonValue<ControlChart>
{
    /// <summary>One point beyond 3σ, two of three beyond 2σ, four of five beyond σ, or eight on one side.</summary>
    public static ControlChart WesternElectric => Parse("western-electric");

    /// <summary>Nelson's eight rules. Two look at the order of the points, so the run length is estimated.</summary>
    public static ControlChart Nelson => Parse("nelson");

    /// <summary>Westgard's multirule, on one stream of controls.</summary>
    public static ControlChart Westgard => Parse("westgard");

    static JsonForm<ControlChart> IJsonValue<ControlChart>.Form =>
        JsonForm<ControlChart>.Text(chart => chart.ToString(), Parse);

    /// <summary>Reads text such as <c>nelson</c> or <c>any(zone(sigma=3),zone(r=2,window=3,sigma=?))</c>.</summary>
    /// <exception cref="FormatException">
    /// The text is malformed, has an unknown name, or has a value that is not allowed.
    /// </exception>
    public static ControlChart Parse(string text) => new(ChartCatalogue.Parse(text));

    /// <summary>As <see cref="Parse"/>, but returns false where that would refuse the text.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out ControlChart? value) =>
        Parsing.Try(text, Parse, out value);

    /// <summary>Signals when <paramref name="r"/> of the last points lie beyond a limit on one side.</summary>
    /// <param name="sigma">The limit.</param>
    /// <param name="r">How many points.</param>
    /// <param name="window">Of how many in a row; by default <paramref name="r"/>.</param>
    /// <param name="side">The side that counts.</param>
    public static ControlChart Zone(double sigma, int r = 1, int? window = null, ChartSide side = ChartSide.Either)
    {
        Call rule = Call.Of(
            "zone",
            ("r", Require.AtLeast(r, 1)),
            ("window", Require.AtLeast(window ?? r, r, nameof(window))),
            ("sigma", Limit(sigma)));
        return new(side switch
        {
            ChartSide.Either => rule,
            ChartSide.Upper => rule.With("side", new WordSyntax("upper")),
            ChartSide.Lower => rule.With("side", new WordSyntax("lower")),
            _ => throw Require.OutOfRange(nameof(side), side, "Either, Upper or Lower"),
        });
    }

    /// <summary>Signals when <paramref name="k"/> points in a row lie within ±<paramref name="sigma"/>.</summary>
    public static ControlChart Inside(int k, double sigma) =>
        new(Call.Of("inside", ("k", Require.AtLeast(k, 1)), ("sigma", Limit(Require.Positive(sigma)))));

    /// <summary>Signals when <paramref name="k"/> points in a row lie beyond a limit, on whichever sides.</summary>
    public static ControlChart Outside(int k, double sigma) =>
        new(Call.Of("outside", ("k", Require.AtLeast(k, 1)), ("sigma", Limit(sigma))));

    /// <summary>Signals when two points in a row lie beyond <paramref name="sigma"/> on opposite sides.</summary>
    public static ControlChart Swing(double sigma) => new(Call.Of("swing", ("sigma", Limit(sigma))));

    /// <summary>Signals when <paramref name="k"/> points in a row all rise or all fall.</summary>
    public static ControlChart Trend(int k) => new(Call.Of("trend", ("k", Require.AtLeast(k, 2))));

    /// <summary>Signals when <paramref name="k"/> points in a row go up and down in turn.</summary>
    public static ControlChart Alternating(int k) => new(Call.Of("alternating", ("k", Require.AtLeast(k, 3))));

    /// <summary>Signals when one of these does.</summary>
    public static ControlChart Any(params ControlChart[] charts) => new(Call.Of(
        "any",
        Require.NotEmpty(charts).Select(chart => (chart ?? throw new ArgumentNullException(nameof(charts))).text)));

    static ControlChart IParsable<ControlChart>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<ControlChart>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, [NotNullWhen(true)] out ControlChart? result) =>
        TryParse(s, out result);

    /// <summary>The canonical text, which <see cref="Parse"/> reads back.</summary>
    public override string ToString() => text.ToString();
}
