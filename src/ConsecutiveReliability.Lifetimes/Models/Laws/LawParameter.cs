using ConsecutiveReliability.Models.Tails;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>A parameter of a law: rounded for arithmetic, and as it was given for text and exact results.</summary>
/// <param name="Value">The nearest double.</param>
/// <param name="Given">The fraction, unless a double was given.</param>
internal readonly record struct LawParameter(double Value, Rational? Given)
{
    public const string PositiveRange = "a number from 1e-300 to 1e300";

    public Rational Exact => Given ?? Rational.FromDouble(Value);

    public SyntaxNode Text => Given ?? (SyntaxNode)Shortest(Value);

    public static implicit operator LawParameter(double value) => new(value, null);

    public static implicit operator LawParameter(Rational value) => new(value.ToDouble(), value);

    public static bool IsPositive(double value) => value is >= 1e-300 and <= 1e300;

    /// <summary>A tail that falls as t to minus this, with a gap as in <see cref="ExactPower"/>.</summary>
    public TailDecay AsTailIndex(double gap) => Given is { } exact
        ? TailDecay.Power(Value, _ => new(exact, gap, IsRounded: false))
        : TailDecay.Power(Value, gap);

    /// <summary>This parameter, once it is known to be in <see cref="PositiveRange"/>.</summary>
    public LawParameter Positive(string name) =>
        IsPositive(Value) ? this : throw Require.OutOfRange(name, (object?)Given ?? Value, PositiveRange);

    private static NumberSyntax Shortest(double value) =>
        new(Numeral.Shortest(value)) { Exact = () => Rational.FromDouble(value) };
}
