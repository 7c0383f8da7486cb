namespace ConsecutiveReliability.Tool.Given;

/// <summary>
/// A number as the user wrote it. It becomes a fraction only on request, which 1e-999999999 could never be.
/// </summary>
internal sealed record GivenNumber(string Text)
{
    public WideDouble Wide { get; } = WideDouble.Parse(Text);

    public Rational Exact => Rational.Parse(Text);

    /// <summary>The fraction as a decimal where a short one is exact.</summary>
    public static GivenNumber Of(Rational value) =>
        value.ToWideDouble().ToString() is var brief && Rational.Parse(brief) == value
            ? new(brief)
            : new(value.ToString());

    public override string ToString() => Text;
}
