namespace ConsecutiveReliability;

/// <summary>The binomial number of failures among identical, independent components, with wide exponents.</summary>
/// <param name="n">The number of components.</param>
/// <param name="works">The chance that one works.</param>
internal readonly struct FailureCount(int n, Probability works)
{
    private readonly WideDouble p = works.WideValue;
    private readonly WideDouble q = works.Complement.WideValue;
    private readonly WideDouble sumIsN = GammaFunctions.Poisson(n, n);

    private double Mode => (n + 1.0) * q.ToDouble();

    /// <summary>A binomial is two Poisson counts, given their sum.</summary>
    public WideDouble Exactly(int failures) => GammaFunctions.Poisson(failures, q * n) * GammaFunctions.Poisson(n - failures, p * n) / sumIsN;

    /// <summary>The chances of <paramref name="length"/> counts in a row.</summary>
    public WideDouble[] Exactly(int first, int length)
    {
        // Each follows from its neighbour, starting at the likeliest: a deep tail has rounded digits, which must not spread to the rest.
        WideDouble[] chances = new WideDouble[length];
        int likeliest = (int)Math.Clamp(Mode - first, 0, length - 1);
        chances[likeliest] = Exactly(first + likeliest);
        (WideDouble up, WideDouble down) = (q / p, p / q);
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

    /// <summary>The chance of fewer than so many failures, from 1 to n. Sums the tail that falls away from the mode.</summary>
    public Probability Fewer(int failures) => failures > Mode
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
