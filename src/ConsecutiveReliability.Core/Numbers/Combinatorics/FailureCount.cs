namespace ConsecutiveReliability.Numbers.Combinatorics;

/// <summary>
/// The binomial number of failures among identical, independent components. One chance takes O(log n) steps and a tail
/// O(√n). Both are right to a few roundings, however large n is and however deep the tail.
/// </summary>
/// <param name="n">The number of components.</param>
/// <param name="p">The chance that one works.</param>
/// <param name="q">
/// The chance that it fails. The two must sum to 1 in double-double, since n multiplies what is missing.
/// </param>
internal readonly struct FailureCount(int n, DoubleDouble p, DoubleDouble q)
{
    private const int StirlingFrom = 64;
    private const double Negligible = 1e-22;

    // From this q on, 1 − pⁿ in double-double keeps all the digits of a double.
    private const double LeastSubtracted = 1e-12;

    private double Mode => (n + 1.0) * q.ToWideDouble().ToDouble();

    /// <summary>The number that work.</summary>
    public FailureCount Working => new(n, q, p);

    /// <summary>The smaller tail of <paramref name="works"/> decides.</summary>
    public static FailureCount Of(int n, Probability works) => works.IsLikely
        ? Of(n, works.Complement.WideValue).Working
        : Of(n, works.WideValue);

    /// <summary>The chance of exactly so many failures.</summary>
    public DoubleDouble Exactly(int failures)
    {
        int working = n - failures, fewer = Math.Min(failures, working);
        if (fewer < StirlingFrom)
        {
            (DoubleDouble choices, DoubleDouble orders) = (DoubleDouble.One, DoubleDouble.One);
            for (int i = 0; i < fewer; i++)
            {
                (choices, orders) = (choices * (n - i), orders * (i + 1));
            }

            return choices / orders * DoubleDouble.Pow(q, failures) * DoubleDouble.Pow(p, working);
        }

        // The saddle-point form of Loader, "Fast and accurate computation of binomial probabilities",
        // with powers for its logarithms.
        double correction = Math.Exp(StirlingError(n) - StirlingError(failures) - StirlingError(working));
        return DoubleDouble.Pow(q * ((DoubleDouble)n / failures), failures)
            * DoubleDouble.Pow(p * ((DoubleDouble)n / working), working)
            * (correction * Math.Sqrt(n / (2 * Math.PI * failures * working)));
    }

    /// <summary>
    /// The chances of <paramref name="length"/> counts in a row. Each step away from the likeliest adds a rounding.
    /// </summary>
    public WideDouble[] Exactly(int first, int length)
    {
        WideDouble[] chances = new WideDouble[length];
        int likeliest = (int)Math.Clamp(Mode - first, 0, length - 1);
        chances[likeliest] = Exactly(first + likeliest).ToWideDouble();
        (WideDouble up, WideDouble down) = (q.ToWideDouble() / p.ToWideDouble(), p.ToWideDouble() / q.ToWideDouble());
        for (int i = likeliest + 1; i < length; i++)
        {
            chances[i] = chances[i - 1] * up * ((n - first - i + 1.0) / (first + i));
        }

        for (int i = likeliest - 1; i >= 0; i--)
        {
            chances[i] = chances[i + 1] * down * ((first + i + 1.0) / (n - first - i));
        }

        return chances;
    }

    /// <summary>
    /// The chance of fewer than so many failures, for 1 or more. It sums the tail that falls away from the mode.
    /// </summary>
    public Probability Fewer(int failures) =>
        failures > n ? new(1)
        : failures == 1 && q.ToWideDouble() >= LeastSubtracted ? AllOf(p)
        : failures == n && p.ToWideDouble() >= LeastSubtracted ? AllOf(q).Complement
        : failures > Mode ? Probability.OneMinus(AtLeast(failures))
        : new(Working.AtLeast(n - failures + 1));

    private static FailureCount Of(int n, WideDouble works) => new(n, works, DoubleDouble.One - works);

    // ln m! − ln(√(2πm)·(m/e)^m), by Stirling's series.
    private static double StirlingError(double m)
    {
        double step = 1 / (m * m);
        return ((1.0 / 12) - (step * ((1.0 / 360) - (step * ((1.0 / 1260) - (step / 1680)))))) / m;
    }

    private Probability AllOf(DoubleDouble chance)
    {
        DoubleDouble all = DoubleDouble.Pow(chance, n);
        return new(all.ToWideDouble(), (DoubleDouble.One - all).ToWideDouble());
    }

    // The terms are relative to the first and share one denominator, since division is slow.
    // A plain double follows their size.
    private WideDouble AtLeast(int first)
    {
        (DoubleDouble term, DoubleDouble sum, DoubleDouble denominator) =
            (DoubleDouble.One, DoubleDouble.One, DoubleDouble.One);
        double size = 1, odds = (q.ToWideDouble() / p.ToWideDouble()).ToDouble();
        for (int failures = first; failures < n && size > Negligible; failures++)
        {
            DoubleDouble divisor = p * (failures + 1);
            term *= q * (n - failures);
            (sum, denominator) = ((sum * divisor) + term, denominator * divisor);
            size *= odds * (n - failures) / (failures + 1);
        }

        return (Exactly(first) * (sum / denominator)).ToWideDouble();
    }
}
