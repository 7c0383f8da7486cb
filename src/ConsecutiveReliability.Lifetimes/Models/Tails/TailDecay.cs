namespace ConsecutiveReliability.Models.Tails;

/// <summary>How a survival function falls far out, which decides what moments are finite.</summary>
/// <param name="Index">
/// The α with S(t) ~ t^−α, so that the moments below α are finite. Infinite for a lighter tail, and null where it
/// must be measured.
/// </param>
/// <param name="FindExact">The same before rounding, for a finite index. It may take a sweep.</param>
/// <param name="Guess">The part of the tail that was extrapolated, if any.</param>
internal sealed record TailDecay(double? Index, Func<CancellationToken, ExactPower>? FindExact, TailGuess? Guess)
{
    /// <summary>Faster than any power.</summary>
    public static TailDecay Light { get; } = new(double.PositiveInfinity, null, null);

    public static TailDecay Unknown { get; } = new(null, null, null);

    public bool IsPower => Index < double.PositiveInfinity;

    /// <summary>The least that the index can be, given the guess.</summary>
    public double? LeastIndex => Guess?.LeastIndex ?? Index;

    public static TailDecay Power(double index, Func<CancellationToken, ExactPower> findExact) =>
        new(index, findExact, null);

    /// <summary>A power that was given as a double, with a gap as in <see cref="ExactPower"/>.</summary>
    public static TailDecay Power(double index, double gap) =>
        Power(index, _ => new(Rational.FromDouble(index), gap, IsRounded: true));

    /// <summary>The tail of a life that follows one of several laws.</summary>
    public static TailDecay Heaviest(TailDecay[] tails)
    {
        if (tails.Any(tail => tail.Index is null))
        {
            return Unknown;
        }

        return new(
            tails.Min(tail => tail.Index),
            token => tails.Where(tail => tail.IsPower).Select(tail => tail.Exact(token)).Aggregate(ExactPower.OfSum),
            TailGuess.Combined(tails, () => tails.Min(tail => tail.LeastIndex!.Value)));
    }

    /// <summary>The tail of a life that is light if all these are, and must be measured otherwise.</summary>
    public static TailDecay LightIfAll(IEnumerable<TailDecay> tails) =>
        Heaviest([.. tails]) is { Index: double.PositiveInfinity } light ? light : Unknown;

    public ExactPower Exact(CancellationToken cancellationToken) => FindExact!(cancellationToken);

    /// <summary>The tail of a system that needs at least so many of such components to work.</summary>
    public TailDecay Times(int count) => new(
        Index * count,
        token => Exact(token).Times(count),
        Guess is { } guess ? guess with { LeastIndex = guess.LeastIndex * count } : null);

    /// <summary>
    /// For a power tail, α − <paramref name="order"/>, or 0 if that moment is infinite; and a gap as in
    /// <see cref="ExactPower"/>. The moment grows as 1/(α − order), so near the order α is taken before rounding.
    /// </summary>
    public (WideDouble Excess, double Gap) Over(int order, CancellationToken cancellationToken)
    {
        Debug.Assert(IsPower, "Only a power has an excess.");
        double excess = Index!.Value - order;
        if (excess < -1e-6 * order || excess > 0.5)
        {
            return (Math.Max(0, excess), 0);
        }

        // A product of two doubles, such as 20·0.05, is within this of the number that it was meant to be.
        const double TwoRoundings = 2.3e-16;
        ExactPower power = Exact(cancellationToken);
        WideDouble exact = (power.Index - order).ToWideDouble();
        return (exact > (power.IsRounded ? TwoRoundings * order : 0) ? exact : 0, power.Gap);
    }

    /// <summary>Whether the moment of that order is known to be infinite.</summary>
    public bool Diverges(int order, CancellationToken cancellationToken) =>
        IsPower && Over(order, cancellationToken).Excess.Sign == 0;
}
