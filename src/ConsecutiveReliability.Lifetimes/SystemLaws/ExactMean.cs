namespace ConsecutiveReliability;

/// <summary>The mean lifetime of a system of independent exponential components, as a fraction.</summary>
internal static class ExactMean
{
    private const string Purpose = "The exact MTTF";

    /// <summary>For rate 1. While i components work the next failure takes 1/i on average, so the mean is Σ rᵢ/(i·C(n,i)).</summary>
    public static Rational OfStandard(SystemStructure system, CancellationToken cancellationToken)
    {
        // Every i·C(n,i) divides the least common multiple of 1 to n, which has about n/ln 2 bits.
        int n = system.ComponentCount;
        Budget.ReserveExact(1.5 * n, Purpose);
        ImmutableArray<BigInteger> paths = system.PathCounts(cancellationToken);
        Pace pace = new(2.0 * n, cancellationToken);
        BigInteger common = 1, sum = 0;
        for (int i = 2; i <= n; i++, pace.Step(i / 8))
        {
            common *= i / BigInteger.GreatestCommonDivisor(common, i);
        }

        BigInteger share = common / n;
        for (int i = 1; i <= n; i++, pace.Step((long)n * n / 1000))
        {
            sum += paths[i] * share;
            share = i < n ? share * i / (n - i) : 0;
        }

        return new(sum, common);
    }

    /// <summary>
    /// For unequal rates. The survival is a sum of terms c·e^(−Λt), one for each distinct sum Λ of rates, and the mean is Σ c/Λ.
    /// </summary>
    public static Rational Of(SystemStructure system, Rational[] rates, CancellationToken cancellationToken)
    {
        if (rates.All(rate => rate == rates[0]))
        {
            return OfStandard(system, cancellationToken) / rates[0];
        }

        BigInteger denominator = Rational.CommonDenominator(rates);
        BigInteger[] numerators = [.. rates.Select(rate => rate.NumeratorOver(denominator))];
        BigInteger unit = numerators.Aggregate(BigInteger.GreatestCommonDivisor), total = numerators.Aggregate(BigInteger.Add) / unit;
        double terms =
            Math.Min((double)total + 1, rates.GroupBy(rate => rate).Aggregate(1.0, (product, equal) => product * (equal.Count() + 1)));
        Budget.ReserveExact(Math.Min(1.5 * (double)total, terms * total.GetBitLength()), $"{Purpose} for these unequal rates");

        FailureChain<Decays> chain = new(rates.Length, 1, (position, _) =>
            (new([new(numerators[position] / unit, 1)]), new([new(0, 1), new(numerators[position] / unit, -1)])));
        double bytesPerValue = terms * (96 + ((rates.Length + total.GetBitLength()) / 8.0));
        Decays survival = Sweep.Weight(system.Structure.Compile(cancellationToken), chain, Automaton.Works, cancellationToken, bytesPerValue);
        Pace pace = new(survival.Terms.Length, cancellationToken);
        Rational mean = 0;
        foreach ((BigInteger rate, BigInteger coefficient) in survival.Terms)
        {
            mean += new Rational(coefficient, rate);
            pace.Step(mean.Denominator.GetBitLength());
        }

        return mean * new Rational(denominator, unit);
    }

    /// <summary>c·e^(−Λt), with whole c and Λ.</summary>
    private readonly record struct Term(BigInteger Rate, BigInteger Coefficient);

    /// <summary>Sums of terms, in order of their rates.</summary>
    private readonly struct Decays(Term[]? terms) : ISemiring<Decays>
    {
        public static Decays Zero => default;

        public static Decays One => new([new(0, 1)]);

        public Term[] Terms => terms ?? [];

        public bool IsZero => Terms.Length == 0;

        // A sink's value is one term, whatever the open states hold, so this assumes a long sum.
        public int Cost => 100_000;

        public static Decays operator +(Decays left, Decays right)
        {
            (Term[] a, Term[] b) = (left.Terms, right.Terms);
            List<Term> sum = new(Math.Max(a.Length, b.Length));
            for (int i = 0, j = 0; i < a.Length || j < b.Length;)
            {
                int order = i == a.Length ? 1 : j == b.Length ? -1 : a[i].Rate.CompareTo(b[j].Rate);
                Term term = order < 0 ? a[i] : order > 0 ? b[j] : new(a[i].Rate, a[i].Coefficient + b[j].Coefficient);
                i += order <= 0 ? 1 : 0;
                j += order >= 0 ? 1 : 0;
                if (!term.Coefficient.IsZero)
                {
                    sum.Add(term);
                }
            }

            return new([.. sum]);
        }

        public static Decays operator *(Decays left, Decays right) => left.Terms.Aggregate(Zero, (sum, factor) =>
            sum + new Decays([.. right.Terms.Select(term => new Term(term.Rate + factor.Rate, term.Coefficient * factor.Coefficient))]));
    }
}
