namespace ConsecutiveReliability.Numbers;

/// <summary>The mean of independent samples, and how far off it may be.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="Squares">The sum of their squared distances from it.</param>
/// <param name="Range">The largest that one was, or is known to be able to be. None is negative.</param>
internal readonly record struct Tally(double Count, double Mean, double Squares, double Range)
{
    private const double Sigmas = 4;

    public double Variance => Squares / (Count - 1);

    /// <summary>Four standard errors.</summary>
    public double Error => ErrorAfter(Count);

    /// <summary>How much the values that have not come yet could add to the variance.</summary>
    public double Hidden => Range * Error;

    /// <summary>Chan, Golub and LeVeque, "Algorithms for computing the sample variance".</summary>
    public static Tally operator +(Tally left, Tally right)
    {
        (double count, double gap) = (left.Count + right.Count, right.Mean - left.Mean);
        return new(
            count,
            left.Mean + (gap * (right.Count / count)),
            left.Squares + right.Squares + (gap * gap * left.Count * (right.Count / count)),
            Math.Max(left.Range, right.Range));
    }

    public Tally With(double sample) => this + new Tally(1, sample, 0, sample);

    /// <summary>The <see cref="Error"/> that so many samples like these would have.</summary>
    /// <remarks>
    /// The standard error is that at the far end of the interval, as in Wilson, "Probable inference, the law of
    /// succession, and statistical inference": e² = 16·(variance + range·e)/count. The plain one is too small for
    /// skewed samples, and is 0 while a rare value has not come yet.
    /// </remarks>
    public double ErrorAfter(double count)
    {
        double unseen = Sigmas * Sigmas * Range / (2 * count);
        return unseen + Math.Sqrt((unseen * unseen) + (Sigmas * Sigmas * Variance / count));
    }

    /// <summary>How many samples like these would have that <see cref="Error"/>.</summary>
    public double CountFor(double error) => Sigmas * Sigmas * ((Variance / error) + Range) / error;
}
