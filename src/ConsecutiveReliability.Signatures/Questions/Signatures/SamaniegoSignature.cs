using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.Signatures;

/// <summary>Samaniego's signature: the probability that each failure is the one that fails the system.</summary>
internal static class SamaniegoSignature
{
    public const string Purpose = "The exact signature";

    public static Planner<FatalRange, Rational[]> Planner { get; } =
        new("Samaniego's signature", new OrderStatistic(), new FromPathCounts());

    /// <summary>The signature in floating point.</summary>
    public static ImmutableArray<WideDouble> Rounded(Structure system, CancellationToken cancellationToken)
    {
        // Bollobás and Thomason, "Threshold functions": each step takes at least about 1/n of the smaller tail.
        Probability[] works = WorkingFractions.Of(system, system.ComponentCount, cancellationToken);
        return [0, .. works.Zip(works.Skip(1), Drop)];

        static WideDouble Drop(Probability before, Probability after) => after.IsLikely
            ? after.Complement.WideValue - before.Complement.WideValue
            : before.WideValue - after.WideValue;
    }

    /// <summary>The entries past so many failures, over the probability of surviving those.</summary>
    public static ImmutableArray<Rational> After(
        Structure system, Rational[] signature, int survived, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        bool isCertain = signature.Take(survived + 1).All(entry => entry.Sign == 0);
        Rational survives = isCertain ? 1 : new Rational(
            system.PathCounts(cancellationToken)[n - survived], Binomials.Row(n, survived, 1, cancellationToken)[^1]);
        return [0, .. signature.Skip(survived + 1).Select(Scaled)];

        Rational Scaled(Rational entry)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return entry / survives;
        }
    }

    private static Rational[] Zeros(int n) =>
        new Rational[Budget.ReserveArray(n + 1.0, 32, Purpose, Budget.UseFloatingPoint)];

    private sealed class OrderStatistic() : Route<FatalRange, Rational[]>("order-statistic")
    {
        public override Quote Quote(Job<FatalRange> job) =>
            job.Input.IsOneFailure ? new(job.ComponentCount) : No(Needs.CountOnly);

        public override Outcome<Rational[]> Run(Job<FatalRange> job)
        {
            Rational[] signature = Zeros(job.ComponentCount);
            signature[job.Input.First] = 1;
            return signature;
        }
    }

    /// <summary>Boland's formula, in "Signatures of indirect majority systems".</summary>
    private sealed class FromPathCounts() : Route<FatalRange, Rational[]>("from-path-counts")
    {
        private const int EntriesPerTask = 16;

        public override Quote Quote(Job<FatalRange> job) =>
            new(job.ComponentCount + ((job.Input.Last - job.Input.First + 1) * EntryCost(job)));

        public override Outcome<Rational[]> Run(Job<FatalRange> job)
        {
            int n = job.ComponentCount;
            (int first, int last) = job.Input;
            Rational[] signature = Zeros(n);
            Budget.Reserve(3 * Binomials.RowBytes(n, last), Purpose, Budget.UseFloatingPoint);
            BigInteger[] counts = job.System.PathCounts(job.Token);
            BigInteger[] ways = Binomials.Row(n, last, 1, job.Token);
            Threads.For(((last - first) / EntriesPerTask) + 1, EntriesPerTask * EntryCost(job), 0, task =>
            {
                int start = first + (task * EntriesPerTask);
                foreach (int i in Enumerable.Range(start, Math.Min(EntriesPerTask, last - start + 1)))
                {
                    signature[i] = new((counts[n - i + 1] * (n - i + 1)) - (counts[n - i] * i), ways[i] * i);
                }
            }, job.Token);
            return signature;
        }

        // Nearly all the time goes into reducing the fractions, each on its own.
        private static double EntryCost(Job<FatalRange> job)
        {
            double bits = Binomials.MostBits(job.ComponentCount, job.Input.Last);
            return 1000 + (bits * bits / 1000);
        }
    }
}
