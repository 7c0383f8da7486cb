namespace ConsecutiveReliability.Sweeps.Counts;

/// <summary>
/// Finds the factor on every component's odds of failing that brings the mean number of failures to a target.
/// </summary>
internal static class Tilt
{
    private const int MostSteps = 200;

    // Odds within about 2^±1,000,000 keep every sum of exponents exact.
    private const int FurthestScale = 4000;

    // Past this, a component is as good as certain, and its odds could overflow.
    private const double Certain = 1e150;

    /// <summary>
    /// The factor, to within a quarter of a failure or of a deviation.
    /// Null if no factor reaches the target, or the odds are too extreme.
    /// </summary>
    public static WideDouble? Find(WideDouble[] odds, double target, CancellationToken cancellationToken)
    {
        if (odds.Any(each => Math.Abs(each.Scale) > FurthestScale)
            || odds.Count(each => !each.IsFinite) > target
            || odds.Count(each => each.Sign > 0) < target)
        {
            return null;
        }

        // Newton's method on the logit of the mean, which is linear in the logarithm for equal components. A step that
        // leaves the bracket gives way to halving it, or to doubling while one end is open.
        (double low, double high, double log, int n) =
            (double.NegativeInfinity, double.PositiveInfinity, 0, odds.Length);
        for (int step = 0; step < MostSteps; step++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            WideDouble factor = WideDouble.Exp(log);
            (double mean, double variance) = Moments(odds, factor);
            if (Math.Abs(mean - target) <= 0.25 * Math.Max(1, Math.Sqrt(variance)))
            {
                return factor;
            }

            (low, high) = mean < target ? (log, high) : (low, log);
            double newton =
                log + (Math.Log(target * (n - mean) / (mean * (n - target))) * mean * (n - mean) / (n * variance));
            double reach = 700 + (2 * Math.Abs(log));
            log = newton > Math.Max(low, log - reach) && newton < Math.Min(high, log + reach) && step % 4 != 3 ? newton
                : double.IsFinite(high - low) ? (low + high) / 2
                : log + (Math.Sign(target - mean) * (1 + Math.Abs(log)));
        }

        return null;
    }

    private static (double Mean, double Variance) Moments(WideDouble[] odds, WideDouble factor)
    {
        (double mean, double variance) = (0, 0);
        foreach (WideDouble each in odds)
        {
            double tilted = Math.Min(Certain, (each * factor).ToDouble()), works = 1 / (1 + tilted);
            mean += tilted * works;
            variance += tilted * works * works;
        }

        return (mean, variance);
    }
}
