namespace ConsecutiveReliability;

/// <summary>
/// The chances of working and of failing, each computed on its own. A bound may stray outside [0, 1] until it is clamped.
/// </summary>
internal readonly record struct Tails(DoubleDouble Works, DoubleDouble Fails)
{
    public static Tails Perfect => new(DoubleDouble.One, DoubleDouble.Zero);

    public Tails Swapped => new(Fails, Works);

    public Tails Clamped => Works.ToWideDouble().Sign <= 0 ? Perfect.Swapped : Fails.ToWideDouble().Sign <= 0 ? Perfect : this;

    /// <summary>Two independent parts in series.</summary>
    public static Tails operator *(Tails left, Tails right) => new(left.Works * right.Works, left.Fails + (left.Works * right.Fails));

    /// <summary>The chances given that one of two events occurs. Where neither can, the system has already failed.</summary>
    public static Tails Given(DoubleDouble works, DoubleDouble fails) =>
        works.IsZero ? Perfect.Swapped : new(works / (works + fails), fails / (works + fails));

    /// <summary>So many independent copies in series.</summary>
    public Tails Pow(long copies) => copies switch
    {
        0 => Perfect,
        1 => this,
        _ => (this * this).Pow(copies / 2) * Pow(copies % 2),
    };

    public Probability ToProbability() => Probability.Share(Clamped.Works.ToWideDouble(), Clamped.Fails.ToWideDouble());
}
