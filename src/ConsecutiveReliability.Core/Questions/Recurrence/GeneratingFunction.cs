namespace ConsecutiveReliability;

/// <summary>
/// The generating function Σ Rₙ·zⁿ of the reliabilities of one rule at every n from 0,
/// as a ratio of polynomials with no common factor.
/// </summary>
/// <remarks>
/// It is the shortest recurrence: Σⱼ Denominator[j]·Rₙ₋ⱼ is Numerator[n], or 0 once the numerator has ended.
/// </remarks>
public sealed partial class GeneratingFunction
{
    internal GeneratingFunction(
        ImmutableArray<Rational> numerator, ImmutableArray<Rational> denominator, Probability decay) =>
        (Numerator, Denominator, Decay) = (numerator, denominator, decay);

    /// <summary>Entry j is the coefficient of zʲ. The last is not 0, unless it is the only one.</summary>
    public ImmutableArray<Rational> Numerator { get; }

    /// <summary>Entry j is the coefficient of zʲ. The first is 1, and the last is not 0.</summary>
    public ImmutableArray<Rational> Denominator { get; }

    /// <summary>
    /// The limit of Rₙ₊₁/Rₙ. Its complement is the risk that each further component adds. Where that ratio goes up and
    /// down for ever, as it can under a cycle, this is its geometric mean.
    /// </summary>
    public Probability Decay { get; }
}
