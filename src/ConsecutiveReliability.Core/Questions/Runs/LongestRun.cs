namespace ConsecutiveReliability.Questions.Runs;

/// <summary>The components of a question about the longest run.</summary>
/// <param name="Kind">The runs.</param>
/// <param name="Model">The traits of their model.</param>
/// <param name="Source">Their weights.</param>
/// <param name="BytesPerValue">What one weight takes at most.</param>
/// <param name="IsRareTwice">
/// Whether two runs of a length or more are negligible beside a weight. Null if nothing is.
/// </param>
internal sealed record LongestRunInput<T>(
    RunKind Kind, ModelTraits Model, Source<T> Source, double BytesPerValue, Func<int, T, bool>? IsRareTwice)
    where T : struct, ISemiring<T>;

/// <summary>The weight of each length of the longest run, from 0 to n.</summary>
internal static class LongestRun<T>
    where T : struct, ISemiring<T>
{
    private const string Purpose = "The distribution of the longest run", Remedy = "use fewer components";

    public static readonly Planner<LongestRunInput<T>, T[]> Planner =
        new("longest run", new ByRenewal(), new ByCounts());

    private sealed class ByRenewal() : Route<LongestRunInput<T>, T[]>("renewal")
    {
        public override Quote Quote(Job<LongestRunInput<T>> job) =>
            job.Input.Source is FailureChain<T> { FollowsRuns: true }
                ? new(30 * Cost.Wide * Math.Pow(job.ComponentCount, 2))
                : No("needs independent or Markov components");

        public override Outcome<T[]> Run(Job<LongestRunInput<T>> job)
        {
            (RunKind kind, ModelTraits model, Source<T> source, double bytesPerValue, Func<int, T, bool>? isRareTwice) =
                job.Input;
            Budget.ReserveArray(source.Length + 1.0, 16 * bytesPerValue, Purpose, Remedy);
            return new Renewal<T>(kind, (FailureChain<T>)source, model.Repetition?.Period == 1, job.Token)
                .Distribution(isRareTwice);
        }
    }

    /// <summary>Counts the states by their failures, and weighs them at the end.</summary>
    private sealed class ByCounts() : Route<LongestRunInput<T>, T[]>("counted-renewal")
    {
        public override Quote Quote(Job<LongestRunInput<T>> job) =>
            job.Input.Source is FailureChain<T> { FollowsRuns: false }
                ? new(30 * Cost.Wide * Math.Pow(job.ComponentCount, 3))
                : No("needs a law of the number of failures");

        public override Outcome<T[]> Run(Job<LongestRunInput<T>> job)
        {
            (Source<T> source, int n) = (job.Input.Source, job.ComponentCount);
            Budget.ReserveArray(n + 1.0, 16 * job.Input.BytesPerValue * ((n / 2) + 2), Purpose, Remedy);
            FailureChain<CountPolynomial<T>> counting =
                FailureChain<CountPolynomial<T>>.Alike(n, CountPolynomial<T>.One, CountPolynomial<T>.Power(1));
            Renewal<CountPolynomial<T>> renewal = new(job.Input.Kind, counting, isHomogeneous: true, job.Token);
            return Array.ConvertAll(renewal.Distribution(null), counts =>
            {
                job.Token.ThrowIfCancellationRequested();
                return Enumerable.Range(0, source.HiddenStates)
                    .Select(failures => counts[failures] * source.Closing(failures))
                    .Total();
            });
        }
    }
}
