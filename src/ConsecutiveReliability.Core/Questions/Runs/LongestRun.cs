namespace ConsecutiveReliability.Questions.Runs;

/// <summary>The components of a question about the longest run.</summary>
/// <param name="Kind">The runs.</param>
/// <param name="Model">The traits of their model.</param>
/// <param name="Source">Their weights.</param>
/// <param name="BytesPerValue">What one weight takes at most.</param>

internal sealed record LongestRunInput<T>(
    RunKind Kind, ModelTraits Model, Source<T> Source, double BytesPerValue)
    where T : struct, ISemiring<T>;

/// <summary>The weight of each length of the longest run, from 0 to n.</summary>
internal static class LongestRun<T>
    where T : struct, ISemiring<T>
{
    private const string Purpose = "The distribution of the longest run", Remedy = "use fewer components";

    public static readonly Planner<LongestRunInput<T>, T[]> Planner =
        new("longest run", new RareTwice(), new ByRenewal(), new ByCounts());

    private sealed class RareTwice() : Route<LongestRunInput<T>, T[]>("rare-long-runs")
    {
        public override Quote Quote(Job<LongestRunInput<T>> job) =>
            job.Input.Source is FailureChain<WideDouble> { FollowsRuns: true }
                ? new(Cost.Wide
                    * job.ComponentCount
                    * (job.Input.Model.Repetition?.Period == 1
                        ? Math.Min(300, job.ComponentCount)
                        : 3.0 * job.ComponentCount))
                : No("needs independent or Markov components, in floating point");

        public override Outcome<T[]> Run(Job<LongestRunInput<T>> job)
        {
            Budget.ReserveArray(job.ComponentCount + 1.0, 24 * job.Input.BytesPerValue, Purpose, Remedy);
            FailureChain<WideDouble> chain = (FailureChain<WideDouble>)(object)job.Input.Source;
            return (T[])(object)RareLongRuns.Of(
                job.Input.Kind, chain, job.Input.Model.Repetition?.Period == 1, job.Token);
        }
    }

    private sealed class ByRenewal() : Route<LongestRunInput<T>, T[]>("renewal")
    {
        public override Quote Quote(Job<LongestRunInput<T>> job) =>
            job.Input.Source is FailureChain<T> { FollowsRuns: true }
                ? new(30 * Cost.Wide * Math.Pow(job.ComponentCount, 2))
                : No("needs independent or Markov components");

        public override Outcome<T[]> Run(Job<LongestRunInput<T>> job)
        {
            (RunKind kind, ModelTraits model, Source<T> source, double bytesPerValue) = job.Input;
            Budget.ReserveArray(source.Length + 1.0, 16 * bytesPerValue, Purpose, Remedy);
            return new Renewal<T>(kind, (FailureChain<T>)source, model.Repetition?.Period == 1, job.Token)
                .Distribution();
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
            return Array.ConvertAll(renewal.Distribution(), counts =>
            {
                job.Token.ThrowIfCancellationRequested();
                return Enumerable.Range(0, source.HiddenStates)
                    .Select(failures => counts[failures] * source.Closing(failures))
                    .Total();
            });
        }
    }
}
