namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// The chances of working and of failing, each computed on its own.
/// A bound may stray outside [0, 1] until it is clamped.
/// </summary>
internal readonly record struct BoundTails(DoubleDouble Works, DoubleDouble Fails)
{
    public static BoundTails Perfect => new(DoubleDouble.One, DoubleDouble.Zero);

    public BoundTails Swapped => new(Fails, Works);

    public BoundTails Clamped =>
        Works.ToWideDouble().Sign <= 0 ? Perfect.Swapped : Fails.ToWideDouble().Sign <= 0 ? Perfect : this;

    /// <summary>Two independent parts in series.</summary>
    public static BoundTails operator *(BoundTails left, BoundTails right) =>
        new(left.Works * right.Works, left.Fails + (left.Works * right.Fails));

    /// <summary>
    /// The chances given that one of two events occurs. Where neither can, the system has already failed.
    /// </summary>
    public static BoundTails Given(DoubleDouble works, DoubleDouble fails) =>
        works.IsZero ? Perfect.Swapped : new(works / (works + fails), fails / (works + fails));

    /// <summary>So many independent copies in series.</summary>
    public BoundTails Pow(long copies) => copies switch
    {
        0 => Perfect,
        1 => this,
        _ => (this * this).Pow(copies / 2) * Pow(copies % 2),
    };

    public Probability ToProbability() => Probability.Share(Clamped.Works.ToWideDouble(), Clamped.Fails.ToWideDouble());
}
