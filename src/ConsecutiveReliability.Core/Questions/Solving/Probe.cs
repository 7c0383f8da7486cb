namespace ConsecutiveReliability.Questions.Solving;

/// <summary>Whether a candidate meets a target.</summary>
/// <param name="IsMet">Whether it does, or its estimate does.</param>
/// <param name="IsTight">Whether it does so by no more than the error, so that no search can come closer.</param>
internal readonly record struct Standing(bool IsMet, bool IsTight = false);

/// <summary>
/// Holds one candidate to a target by estimates, each finer than the last, until one tells the side. Where the target
/// lies within the error even at the full tolerance, that estimate's value decides.
/// </summary>
internal sealed class Probe<T>
{
    private const double RoughestShare = 0.25, Refinement = 4;

    // A target that is met but for rounding is met.
    private const double Rounding = 1e-12;

    private readonly Tolerance tolerance;
    private readonly Func<Tolerance, Outcome<Estimated<T>>> estimate;
    private Estimated<T>? full;

    /// <param name="tolerance">The user's.</param>
    /// <param name="size">The target, or its smaller tail.</param>
    /// <param name="firstError">The error that the first estimate may have.</param>
    /// <param name="marginOf">By how much a value meets the target.</param>
    /// <param name="estimate">The candidate's measure to a tolerance.</param>
    public Probe(
        Tolerance tolerance,
        WideDouble size,
        WideDouble firstError,
        Func<T, WideDouble> marginOf,
        Func<Tolerance, Outcome<Estimated<T>>> estimate)
    {
        (this.tolerance, this.estimate) = (tolerance, estimate);
        Estimated<T> found = Within(RoughestShare, firstError);
        for (double share = 1; full is null && !IsClear(found);)
        {
            share = Math.Min(share, (found.Error / size).ToDouble()) / Refinement;
            found = share >= Math.Min(RoughestShare, 1.5 * tolerance.Relative) ? Within(share, size * share) : Full();
        }

        bool isMet = marginOf(found.Value) >= -Rounding * size;
        (Value, Standing) = (found.Value, new(isMet, isMet && !IsClear(found)));

        bool IsClear(Estimated<T> near) => near.Error.Sign == 0 || WideDouble.Abs(marginOf(near.Value)) > near.Error;

        Estimated<T> Within(double share, WideDouble error) => tolerance.Demand(
            estimate(tolerance with { Relative = Math.Max(share, tolerance.Relative), Floor = error }));
    }

    /// <summary>The estimate that decided, which may be rough.</summary>
    public T Value { get; }

    public Standing Standing { get; }

    /// <summary>The estimate at the full tolerance.</summary>
    public Estimated<T> Full() => full ??= tolerance.Demand(estimate(tolerance));
}

internal static class Probe
{
    /// <summary>An error with which any method can tell a probability near 0 from one near 1.</summary>
    public const double RoughError = 0.1;

    /// <summary>That of a probability which is to be at least the target.</summary>
    public static Probe<Probability> OfChance(
        Probability target, Tolerance tolerance, Func<Tolerance, Outcome<Estimated<Probability>>> estimate) => new(
        tolerance,
        target.SmallerTail,
        RoughError,
        chance => target.IsLikely
            ? target.SmallerTail - chance.Complement.WideValue
            : chance.WideValue - target.SmallerTail,
        estimate);

    /// <summary>That of a mean which is to be at least the target.</summary>
    public static Probe<double> OfMean(
        double target, Tolerance tolerance, Func<Tolerance, Outcome<Estimated<double>>> estimate) =>
        new(tolerance, target, RoughError * target, mean => mean - target, estimate);
}
