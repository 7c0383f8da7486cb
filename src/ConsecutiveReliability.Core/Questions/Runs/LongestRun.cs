namespace ConsecutiveReliability.Questions.Runs;

/// <summary>The components of a question about the longest run.</summary>
/// <param name="Kind">The runs.</param>
/// <param name="Model">The traits of their model.</param>
/// <param name="Source">Their weights.</param>
/// <param name="BytesPerValue">What one weight takes at most.</param>
internal sealed record LongestRunInput<T>(
    RunKind Kind, ModelTraits Model, Source<T> Source, double BytesPerValue)
    where T : struct, ISemiring<T>
{
    /// <summary>Whether all positions but the first are alike.</summary>
    public bool IsHomogeneous => Model.Repetition?.Period == 1;
}

/// <summary>The weight of each length of the longest run, from 0 to n.</summary>
internal static class LongestRun<T>
    where T : struct, ISemiring<T>
{
    private const string Purpose = "The distribution of the longest run", Remedy = "use fewer components";

    public static readonly Planner<LongestRunInput<T>, T[]> Planner =
        new("longest run", new RareTwice(), new ByRenewal(), new ByCounts());

    // The rows of the matrices that stand for the weights: 1 where numbers do, and null where neither will.
    private static int? Rows(LongestRunInput<T> input) => input.Source switch
    {
        FailureChain<T> chain => chain.FollowsRuns ? 1 : null,
        _ => RunWeights.HasMatrices(input.Model.Repetition) ? input.Source.HiddenStates : null,
    };

    private static void Reserve(LongestRunInput<T> input, int weights) => Budget.ReserveArray(
        input.Source.Length + 1.0, weights * Math.Pow(Rows(input)!.Value, 2) * input.BytesPerValue, Purpose, Remedy);

    private sealed class RareTwice() : Route<LongestRunInput<T>, T[]>("rare-long-runs")
    {
        public override Quote Quote(Job<LongestRunInput<T>> job) =>
            job.Input.Source is Source<WideDouble> && Rows(job.Input) is { } rows
                ? new(Cost.Wide
                    * Math.Pow(rows, 3)
                    * job.ComponentCount
                    * (job.Input.IsHomogeneous ? Math.Min(300, job.ComponentCount) : 3.0 * job.ComponentCount))
                : No("needs independent or Markov components, in floating point");

        public override Outcome<T[]> Run(Job<LongestRunInput<T>> job)
        {
            Reserve(job.Input, 24);
            Source<WideDouble> source = (Source<WideDouble>)(object)job.Input.Source;
            return (T[])(object)(source switch
            {
                FailureChain<WideDouble> chain => Of(RunWeights.OfNumbers(chain), RunWeights.OfNumbers(Plain(chain))),
                { HiddenStates: 2 } => InMatrices<TwoByTwo<WideDouble>, TwoByTwo<PlainDouble>>(),
                _ => InMatrices<Square<WideDouble>, Square<PlainDouble>>(),
            });

            WideDouble[] InMatrices<TWide, TPlain>()
                where TWide : struct, ISquare<TWide, WideDouble>
                where TPlain : struct, ISquare<TPlain, PlainDouble> => Of(
                RunWeights.OfMatrices<TWide, WideDouble>(source),
                RunWeights.OfMatrices<TPlain, WideDouble, PlainDouble>(source, Rounded));

            WideDouble[] Of<TWide, TPlain>(RunWeights<TWide, WideDouble> wide, RunWeights<TPlain, PlainDouble> plain)
                where TWide : struct, ISemiring<TWide>
                where TPlain : struct, ISemiring<TPlain> =>
                new RareLongRuns<TWide, TPlain>(job.Input.Kind, wide, plain, job.Input.IsHomogeneous, job.Token)
                    .Distribution();
        }

        private static PlainDouble Rounded(WideDouble weight) => new(weight.ToDouble());

        private static FailureChain<PlainDouble> Plain(FailureChain<WideDouble> chain) =>
            new(chain.Length, chain.HiddenStates, (position, context) =>
            {
                (WideDouble works, WideDouble fails) = chain.Weights(position, context);
                return (Rounded(works), Rounded(fails));
            });
    }

    private sealed class ByRenewal() : Route<LongestRunInput<T>, T[]>("renewal")
    {
        public override Quote Quote(Job<LongestRunInput<T>> job) =>
            Rows(job.Input) is { } rows
                ? new(30 * Cost.Wide * Math.Pow(rows, 3) * Math.Pow(job.ComponentCount, 2))
                : No("needs independent or Markov components");

        public override Outcome<T[]> Run(Job<LongestRunInput<T>> job)
        {
            Reserve(job.Input, 16);
            return job.Input.Source switch
            {
                FailureChain<T> chain => Of(RunWeights.OfNumbers(chain)),
                { HiddenStates: 2 } source => Of(RunWeights.OfMatrices<TwoByTwo<T>, T>(source)),
                var source => Of(RunWeights.OfMatrices<Square<T>, T>(source)),
            };

            T[] Of<TWeight>(RunWeights<TWeight, T> weights)
                where TWeight : struct, ISemiring<TWeight> => Array.ConvertAll(
                new Renewal<TWeight>(job.Input.Kind, weights.Chain, job.Input.IsHomogeneous, job.Token).Distribution(),
                weights.Total);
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
