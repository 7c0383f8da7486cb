using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

/// <summary>A time such as <c>6.5d</c>, kept exactly. One without a unit is in the unit of the lifetimes.</summary>
/// <param name="Value">The number.</param>
/// <param name="Unit">What it counts, if that is given.</param>
[JsonConverter(typeof(JsonValueConverter<TimeAmount>))]
public readonly record struct TimeAmount(Rational Value, TimeUnit? Unit = null)
    : IParsable<TimeAmount>, IJsonValue<TimeAmount>
{
    // In the order of TimeUnit.
    private static readonly (string Symbol, int? Seconds)[] Units =
    [
        ("s", 1),
        ("min", 60),
        ("h", 3600),
        ("d", 24 * 3600),
        ("w", 7 * 24 * 3600),
        ("mo", 730 * 3600),
        ("y", 8760 * 3600),
        ("cycles", null),
    ];

    static JsonForm<TimeAmount> IJsonValue<TimeAmount>.Form =>
        JsonForm<TimeAmount>.Text(time => time.ToString(), Parse);

    /// <summary>A time without a unit: the shortest decimal that rounds to the double.</summary>
    public static implicit operator TimeAmount(double value) => double.IsFinite(value)
        ? new(Numeral.Shortest(value).ToRational())
        : throw Require.OutOfRange(nameof(value), value, "a finite time");

    /// <summary>A time without a unit.</summary>
    public static implicit operator TimeAmount(Rational value) => new(value);

    /// <summary>The same time in hours.</summary>
    public static implicit operator TimeAmount(TimeSpan value) =>
        new(new(value.Ticks, TimeSpan.TicksPerHour), TimeUnit.Hours);

    /// <summary>Reads a number, which may be followed by s, min, h, d, w, mo or y.</summary>
    /// <exception cref="FormatException">The text is no time.</exception>
    public static TimeAmount Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return TryParse(text, out TimeAmount time)
            ? time
            : throw new FormatException(
                $"'{Phrase.Brief(text)}' is not a time. Write it as 100 or 6.5d; the units are s, min, h, d, "
                + "w, mo, y.");
    }

    /// <summary>As <see cref="Parse"/>, but returns false where that would refuse the text.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out TimeAmount value)
    {
        ReadOnlySpan<char> rest = text.AsSpan().Trim();
        int end = rest.Length;
        while (end > 0 && char.IsAsciiLetter(rest[end - 1]))
        {
            end--;
        }

        string symbol = rest[end..].ToString();
        int index = Array.FindIndex(Units, unit => unit.Symbol.Equals(symbol, StringComparison.OrdinalIgnoreCase));
        bool isTime = Numeral.TryParse(index < 0 ? rest : rest[..end], out Numeral number) && number.Exponent == 0;
        value = isTime ? new(number.Coefficient, index < 0 ? null : (TimeUnit)index) : default;
        return isTime;
    }

    static TimeAmount IParsable<TimeAmount>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<TimeAmount>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, out TimeAmount result) => TryParse(s, out result);

    /// <summary>The number in another unit. A time without a unit is taken to be in it already.</summary>
    /// <param name="unit">The unit of the lifetimes. Where they have none, they are taken to be in hours.</param>
    /// <exception cref="ArgumentException">One of the two units is cycles, and the other is not.</exception>
    public Rational In(TimeUnit? unit)
    {
        TimeUnit wanted = unit ?? TimeUnit.Hours;
        if (Unit is not { } own || own == wanted)
        {
            return Value;
        }

        return (Of(own).Seconds, Of(wanted).Seconds) is (int from, int to)
            ? Value * from / to
            : throw new ArgumentException(
                $"{this} cannot be counted in {wanted.ToString().ToLowerInvariant()}. Give it without a unit.");
    }

    /// <summary>The text that <see cref="Parse"/> reads back.</summary>
    public override string ToString() => $"{(Numeral)Value}{(Unit is { } unit ? Of(unit).Symbol : "")}";

    private static (string Symbol, int? Seconds) Of(TimeUnit unit) =>
        Enum.IsDefined(unit) ? Units[(int)unit] : throw Require.OutOfRange(nameof(unit), unit, "a unit of time");
}
