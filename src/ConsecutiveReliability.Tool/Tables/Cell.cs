using ConsecutiveReliability.Tool.Given;

namespace ConsecutiveReliability.Tool.Tables;

/// <summary>One value of a table, which keeps its type until a format prints it. The default is empty.</summary>
internal readonly record struct Cell
{
    private Cell(object? value) => Value = value;

    public static Cell Empty => default;

    /// <summary>Null, or one of the types that convert to a cell.</summary>
    public object? Value { get; }

    /// <summary>
    /// The significant digits that mean something, where rounding has cost the rest. No format prints more.
    /// </summary>
    public int? KnownDigits { get; init; }

    /// <summary>The most digits that people are shown of an estimate. Formats for programs keep them all.</summary>
    public int? UsefulDigits { get; private init; }

    public bool IsEmpty => Value is null;

    public bool IsNumber => Value is long or Rational or double or WideDouble or Probability;

    /// <summary>The value as a plot takes it.</summary>
    public WideDouble? Size => Value switch
    {
        long count => (WideDouble)count,
        Rational fraction => fraction.ToWideDouble(),
        double given => (WideDouble)given,
        WideDouble real => real,
        Probability probability => probability.WideValue,
        _ => default(WideDouble?),
    };

    public static implicit operator Cell(string? text) => new(text);

    public static implicit operator Cell(bool flag) => new(flag);

    public static implicit operator Cell(int count) => new((long)count);

    public static implicit operator Cell(int? count) => new((long?)count);

    public static implicit operator Cell(long count) => new(count);

    public static implicit operator Cell(BigInteger integer) => new((Rational)integer);

    public static implicit operator Cell(Rational fraction) => new(fraction);

    public static implicit operator Cell(double real) => new((WideDouble)real);

    public static implicit operator Cell(WideDouble real) => new(real);

    /// <summary>A probability on its own. Where it would round to 1, people are shown its distance from 1.</summary>
    public static implicit operator Cell(Probability probability) => new(probability);

    public static implicit operator Cell(PolynomialInP formula) => new(formula);

    public static implicit operator Cell(GivenSystem subject) => new(subject);

    public static implicit operator Cell(GivenModel model) => new(model);

    public static implicit operator Cell(GivenLife life) => new(life);

    /// <summary>An input such as a time. It is never rounded, which could make two rows look the same.</summary>
    public static Cell Given(double input) => new(input);

    /// <summary>A probability and its complement, side by side.</summary>
    public static Cell[] Tails(Probability probability) => [probability.WideValue, probability.Complement.WideValue];

    /// <inheritdoc cref="Tails(Probability)"/>
    public static Cell[] Tails(Rational probability) => [probability, 1 - probability];

    /// <summary>An estimate, which people are shown down to the second digit of its error.</summary>
    public static Cell Near(WideDouble value, WideDouble error) =>
        value.Sign > 0 && error.Sign > 0 && Math.Floor(value.Log10) - Math.Floor(error.Log10) is < 15 and var apart
            ? new Cell(value) { UsefulDigits = (int)Math.Max(0, apart) + 2 }
            : value;

    /// <summary>An estimated probability and its complement, side by side.</summary>
    public static Cell[] Tails(Estimated<Probability> chance) =>
        [Near(chance.Value.WideValue, chance.Error), Near(chance.Value.Complement.WideValue, chance.Error)];

    /// <summary>The cells under <c>error</c> and <c>method</c>.</summary>
    public static Cell[] ErrorAndMethod<T>(Estimated<T> estimate) =>
        [Near(estimate.Error, estimate.Error), estimate.Method];

    /// <summary>
    /// The text that reads back as the value, rounded to <paramref name="digits"/> if they are given.
    /// </summary>
    public string Text(int? digits = null) => Value switch
    {
        null => "",
        string text => text,
        bool flag => flag ? "true" : "false",
        long count => count.ToString(CultureInfo.InvariantCulture),
        Rational fraction => fraction.ToString(),
        PolynomialInP formula => formula.ToString(),
        GivenSystem subject => subject.Text,
        GivenModel model => model.Label,
        GivenLife life => life.Label,
        Probability { Complement.WideValue: { Log10: > -400 and < -9 } rest } when digits is null => OneMinus(rest),
        WideDouble real when KnownDigits is { } known => real.ToString($"G{Math.Min(known, digits ?? known)}", null),
        _ => Size!.Value.ToString(digits is null || Value is double ? null : $"G{digits}", null),
    };

    /// <summary>As <see cref="Text"/>, but a probability just below 1 reads <c>1-8e-18</c>.</summary>
    public string Display(int digits) => (Text(Math.Min(digits, UsefulDigits ?? digits)), Value) switch
    {
        ("1", Probability { Complement.WideValue: { Sign: > 0 } rest }) => $"1-{((Cell)rest).Text(digits)}",
        var (text, _) => text,
    };

    // So near 1, the digits of a double would lose those of the complement, which prints as d.ddde-n.
    private static string OneMinus(WideDouble rest)
    {
        string[] parts = rest.ToString().Replace(".", "", StringComparison.Ordinal).Split('e');
        int places = parts[0].Length - 1 - int.Parse(parts[1], CultureInfo.InvariantCulture);
        return $"0.{BigInteger.Pow(10, places) - BigInteger.Parse(parts[0], CultureInfo.InvariantCulture)}";
    }
}
