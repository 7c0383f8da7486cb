namespace ConsecutiveReliability.Questions.Counting;

/// <summary>
/// A block's working states, by their failures, are a polynomial, and so are its failed states. One sweep of the outer
/// system with those as weights gives the polynomial of the whole.
/// </summary>
internal sealed class BlockCountsRoute() : Route<FailureBand, BigInteger[]>("composed-polynomials")
{
    public override Quote Quote(Job<FailureBand> job)
    {
        if (job.System.Blocks is not { BySystem: var kinds, Outer: var outer })
        {
            return No(Needs.Blocks);
        }

        // Both factors grow from nothing, so a third of the largest product is usual.
        double terms = Math.Max(0, job.Input.Last) + 1.0;
        double blockTerms = Math.Min(terms, (job.ComponentCount / kinds.Total) + 1);
        double product = terms * blockTerms * Cost.Exact(Bits(job.Input)) / 3;
        double blocks =
            kinds.Firsts.Sum(block => PathCounting.Planner.Estimate(block.System, Widest(block, job.Input)));
        return new(blocks + (Math.Max(1, outer.EstimatedSize.Visits) * product), outer.EstimatedSize.States);
    }

    public override Outcome<BigInteger[]> Run(Job<FailureBand> job)
    {
        (BlockKinds kinds, Structure outer) = (job.System.Blocks!.BySystem, job.System.Blocks.Outer);
        int last = job.Input.Last;
        if (last < 0)
        {
            return Array.Empty<BigInteger>();
        }

        (Counts Works, Counts Fails)[] weights = [.. kinds.Firsts.Select(block => Weights(block, last, job.Token))];
        FailureChain<Counts> blocks = new(outer.ComponentCount, 1, (index, _) => weights[kinds.KindOf(index)]);
        double bytes = (last + 1.0) * (48 + (Bits(job.Input) / 8));
        BigInteger[] counts = Sweep.Weight(outer.Compile(job.Token), blocks, Automaton.Works, job.Token, bytes).Terms;
        Array.Resize(ref counts, last + 1);
        return counts;
    }

    private static double Bits(FailureBand band) => Binomials.MostBits(band.N, Math.Max(0, band.Last));

    // A quote may not search for a block's band, so it takes the widest that formulas allow.
    private static FailureBand Widest(Block block, FailureBand whole) => new(
        block.Length,
        block.System.Extremes?.ToFail ?? 1,
        Math.Min(whole.Last, block.Length - Math.Max(1, block.System.Extremes?.ToWork ?? 1)));

    private static (Counts Works, Counts Fails) Weights(Block block, int last, CancellationToken cancellationToken)
    {
        int most = Math.Min(last, block.Length);
        BigInteger[] works = PathCounting.ByFailures(block.System, most, cancellationToken);
        BigInteger[] fails = Binomials.Row(block.Length, most, 1, cancellationToken);
        for (int failures = 0; failures < works.Length; failures++)
        {
            fails[failures] -= works[failures];
        }

        return (new(works, last, cancellationToken), new(fails, last, cancellationToken));
    }

    /// <summary>Numbers of states by their failures, as far as <paramref name="last"/> failures.</summary>
    private readonly struct Counts(BigInteger[] terms, int last, CancellationToken token) : ISemiring<Counts>
    {
        private readonly int last = last;
        private readonly CancellationToken token = token;

        public static Counts Zero => default;

        public static Counts One => new([1], 0, default);

        public BigInteger[] Terms => terms ?? [];

        public bool IsZero => Terms.Length == 0;

        public int Cost => 100 * Terms.Length;

        public static Counts operator +(Counts left, Counts right)
        {
            (Counts longer, Counts shorter) = left.Terms.Length >= right.Terms.Length ? (left, right) : (right, left);
            BigInteger[] sum = [.. longer.Terms];
            for (int failures = 0; failures < shorter.Terms.Length; failures++)
            {
                sum[failures] += shorter.Terms[failures];
            }

            return Joined(sum, left, right);
        }

        public static Counts operator *(Counts left, Counts right)
        {
            if (left.IsZero || right.IsZero)
            {
                return Zero;
            }

            (BigInteger[] first, BigInteger[] second) = (left.Terms, right.Terms);
            int length = Math.Min(Math.Max(left.last, right.last) + 1, first.Length + second.Length - 1);
            Counts product = Joined(new BigInteger[length], left, right);
            for (int i = 0; i < first.Length; i++)
            {
                product.token.ThrowIfCancellationRequested();
                for (int j = 0; !first[i].IsZero && j < Math.Min(second.Length, length - i); j++)
                {
                    product.Terms[i + j] += first[i] * second[j];
                }
            }

            return product;
        }

        // Zero and One know nothing of the question, so the limit and the token come from the other operand.
        private static Counts Joined(BigInteger[] terms, Counts left, Counts right) =>
            new(terms, Math.Max(left.last, right.last), left.token.CanBeCanceled ? left.token : right.token);
    }
}
