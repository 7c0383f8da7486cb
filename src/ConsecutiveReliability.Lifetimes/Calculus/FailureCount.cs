namespace ConsecutiveReliability;

/// <summary>The binomial number of failures among identical, independent components, with wide exponents.</summary>
/// <param name="n">The number of components.</param>
/// <param name="works">The chance that one works.</param>
internal readonly struct FailureCount(int n, Probability works)
{
    private readonly WideDouble p = works.WideValue;
    private readonly WideDouble q = works.Complement.WideValue;

    /// <summary>A binomial is two Poisson counts, given their sum.</summary>
    public WideDouble Exactly(int failures) =>
        GammaFunctions.Poisson(failures, q * n) * GammaFunctions.Poisson(n - failures, p * n) / GammaFunctions.Poisson(n, n);

    /// <summary>From the chance of so many failures to that of one more. Components must be able to work.</summary>
    public WideDouble Next(WideDouble chance, int failures) => chance * (q / p) * ((n - failures) / (failures + 1.0));

    /// <summary>The chance of fewer than so many failures, from 1 to n. Sums the tail that falls away from the mode.</summary>
    public Probability Fewer(int failures) => failures > (n + 1.0) * q.ToDouble()
        ? Probability.OneMinus(Tail(failures))
        : new(new FailureCount(n, works.Complement).Tail(n - failures + 1));

    private WideDouble Tail(int from)
    {
        double sum = 1, term = 1, odds = (q / p).ToDouble();
        for (int failures = from; failures < n && term > 1e-18 * sum; failures++)
        {
            sum += term *= odds * (n - failures) / (failures + 1.0);
        }

        return WideDouble.Min(1, Exactly(from) * sum);
    }
}
