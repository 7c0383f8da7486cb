using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.Signatures;

/// <summary>
/// The minimal signature, which is the reliability in powers of p, and the maximal one,
/// the unreliability in powers of q.
/// </summary>
internal static class SignedSignatures
{
    public static Planner<FatalRange, BigInteger[]> Minimal { get; } = new(
        "minimal signature",
        new OrderStatistic(job => job.ComponentCount - job.Input.Last + 1),
        new Shifted((counts, token) => TaylorShift.ToPowers(counts, token)));

    public static Planner<FatalRange, BigInteger[]> Maximal { get; } =
        new("maximal signature", new OrderStatistic(job => job.Input.First), new Shifted(InPowersOfQ));

    // Read backward, the counts give the reliability 1 − Σ βᵢ·qⁱ.
    private static BigInteger[] InPowersOfQ(BigInteger[] counts, CancellationToken cancellationToken)
    {
        BigInteger[] reliability = TaylorShift.ToPowers([.. Enumerable.Reverse(counts)], cancellationToken);
        return [0, .. reliability.Skip(1).Select(BigInteger.Negate)];
    }

    private static double TermCost(Job<FatalRange> job) => Cost.Exact(job.ComponentCount);

    /// <summary>
    /// At least r of n events, each of probability x, happen with the probability Σ (−1)ⁱ⁻ʳ·C(i − 1, r − 1)·C(n, i)·xⁱ.
    /// </summary>
    private sealed class OrderStatistic(Func<Job<FatalRange>, int> fewestEvents)
        : Route<FatalRange, BigInteger[]>("order-statistic")
    {
        public override Quote Quote(Job<FatalRange> job) =>
            job.Input.IsOneFailure ? new(job.ComponentCount * TermCost(job)) : No(Needs.CountOnly);

        public override Outcome<BigInteger[]> Run(Job<FatalRange> job)
        {
            const string Purpose = SamaniegoSignature.Purpose;
            int n = job.ComponentCount;
            int r = fewestEvents(job);
            double bits = Binomials.Bits(n, Math.Max(r, n / 2)) + Binomials.Bits(n, r);
            Budget.Reserve((n - r + 1.0) * bits / 8, Purpose, Budget.UseFloatingPoint);
            var powers = new BigInteger[Budget.ReserveArray(n + 1.0, 16, Purpose, Budget.UseFloatingPoint)];
            BinomialProduct product = new(2, job.Token);
            for (int i = n; i >= r; i--)
            {
                powers[i] = Binomials.Signed(product.At((i - 1, r - 1), (n, i)), i - r);
            }

            return powers;
        }
    }

    /// <summary>Changes the basis of the path counts.</summary>
    private sealed class Shifted(Func<BigInteger[], CancellationToken, BigInteger[]> shift)
        : Route<FatalRange, BigInteger[]>("taylor-shift")
    {
        public override Quote Quote(Job<FatalRange> job) =>
            new(job.ComponentCount * (job.ComponentCount + 1.0) / 2 * TermCost(job));

        public override Outcome<BigInteger[]> Run(Job<FatalRange> job) =>
            shift(job.System.PathCounts(job.Token), job.Token);
    }
}
