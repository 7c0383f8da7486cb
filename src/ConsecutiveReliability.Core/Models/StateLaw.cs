namespace ConsecutiveReliability.Models;

/// <summary>The chance of each state of one component, kept exactly. Each number system rounds it once.</summary>
internal sealed class StateLaw(ImmutableArray<Rational> chances)
{
    public ImmutableArray<Rational> Chances => chances;

    public int Count => chances.Length;

    public SyntaxNode Text => SyntaxNode.ListOf(chances);

    public BigInteger Denominator => Rational.CommonDenominator(chances);

    public WideDouble[] Rounded => field ??= [.. chances.Select(chance => chance.ToWideDouble())];

    public PlainDouble[] Plain => field ??= Array.ConvertAll(Rounded, chance => new PlainDouble(chance.ToDouble()));

    public DoubleDouble[] Precise => field ??= [.. chances.Select(DoubleDouble.From)];

    /// <summary>The numerators over a multiple of the <see cref="Denominator"/>.</summary>
    public ExactWeight[] Over(BigInteger denominator) =>
        [.. chances.Select(chance => new ExactWeight(chance.NumeratorOver(denominator)))];

    /// <summary>The chance of all the states that mean working.</summary>
    public Rational ChanceOfWorking(int[] meanings) =>
        Sum(chances.Where((_, state) => meanings[state] == Symbol.Working));

    /// <summary>Why it is no law on so many states, as the rest of a sentence; null if it is one.</summary>
    public string? Problem(int states) =>
        Count < Symbol.Binary ? $"has {Phrase.Count(Count, "value")}, but must have one for each of at least 2 states"
        : Count != states ? $"has {Count} values, but must have {states} as the first row has"
        : chances.Min() is { Sign: < 0 } least ? $"holds {Shown(least)}, but must hold probabilities from 0 to 1"
        : Sum(chances) is var sum && sum != Rational.One ? $"sums to {Shown(sum)}, but must sum to exactly 1"
        : null;

    private static Rational Sum(IEnumerable<Rational> values) => values.Aggregate(Rational.Zero, (a, b) => a + b);

    private static string Shown(Numeral value) => Phrase.Brief(value.ToString());
}
