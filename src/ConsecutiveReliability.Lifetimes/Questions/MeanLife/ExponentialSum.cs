namespace ConsecutiveReliability.Questions.MeanLife;

/// <summary>A sum of terms c·e^(−Λt) with whole c and Λ, in order of their rates Λ.</summary>
internal readonly struct ExponentialSum : ISemiring<ExponentialSum>
{
    private readonly Term[]? terms;

    private ExponentialSum(Term[] terms) => this.terms = terms;

    public static ExponentialSum Zero => default;

    public static ExponentialSum One => new([new(0, 1)]);

    public bool IsZero => Terms.Length == 0;

    // A sink's value is one term, whatever the open states hold, so this assumes a long sum.
    public int Cost => 100_000;

    private Term[] Terms => terms ?? [];

    public static ExponentialSum operator +(ExponentialSum left, ExponentialSum right)
    {
        (Term[] a, Term[] b) = (left.Terms, right.Terms);
        List<Term> sum = new(Math.Max(a.Length, b.Length));
        for (int i = 0, j = 0; i < a.Length || j < b.Length;)
        {
            int order = i == a.Length ? 1 : j == b.Length ? -1 : a[i].Rate.CompareTo(b[j].Rate);
            Term term = order switch
            {
                < 0 => a[i++],
                > 0 => b[j++],
                _ => new(a[i].Rate, a[i++].Coefficient + b[j++].Coefficient),
            };
            if (!term.Coefficient.IsZero)
            {
                sum.Add(term);
            }
        }

        return new([.. sum]);
    }

    public static ExponentialSum operator *(ExponentialSum left, ExponentialSum right) =>
        left.Terms.Aggregate(Zero, (sum, factor) => sum + right.Times(factor));

    /// <summary>The survival and the failure probability of an exponential life.</summary>
    public static (ExponentialSum Works, ExponentialSum Fails) Tails(BigInteger rate) =>
        (new([new(rate, 1)]), new([new(0, 1), new(rate, -1)]));

    /// <summary>The integral over [0, ∞).</summary>
    public Rational Integral(CancellationToken cancellationToken)
    {
        Debug.Assert(Terms.All(term => term.Rate > 0), "The sum dies away.");
        Pace pace = new(Terms.Length, cancellationToken);
        Rational integral = 0;
        foreach ((BigInteger rate, BigInteger coefficient) in Terms)
        {
            integral += new Rational(coefficient, rate);
            pace.Step(integral.Denominator.GetBitLength());
        }

        return integral;
    }

    private ExponentialSum Times(Term factor) =>
        new(Array.ConvertAll(Terms, term => new Term(term.Rate + factor.Rate, term.Coefficient * factor.Coefficient)));

    private readonly record struct Term(BigInteger Rate, BigInteger Coefficient);
}
