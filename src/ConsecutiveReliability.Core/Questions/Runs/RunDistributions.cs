using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Questions.Runs;

/// <summary>The laws of the number of runs and of the longest, as probabilities or as fractions.</summary>
internal static class RunDistributions
{
    public static ImmutableArray<Probability> Count(
        Structure system, ComponentModel model, CancellationToken cancellationToken) =>
        Shares(RunCounts.Of(
            system,
            RunKind.Of(system),
            model.WideSource(system.ComponentCount, cancellationToken),
            0,
            cancellationToken));

    public static ImmutableArray<Rational> ExactCount(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        (RunKind kind, ExactSource source) =
            (RunKind.Of(system), model.ExactSource(system.ComponentCount, cancellationToken));
        return Fractions(
            source,
            RunCounts.Of(system, kind, source.Weights, source.BytesPerValue, cancellationToken),
            cancellationToken);
    }

    public static ImmutableArray<Probability> Longest(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        (RunKind kind, Source<WideDouble> source) =
            (RunKind.Unbroken(system), model.WideSource(system.ComponentCount, cancellationToken));
        Func<int, WideDouble, bool>? isRareTwice = source is FailureChain<WideDouble> chain
            ? RareTwice(kind, chain, cancellationToken)
            : null;
        LongestRunInput<WideDouble> input = new(kind, model.Traits, source, Unsafe.SizeOf<WideDouble>(), isRareTwice);
        return Shares(LongestRun<WideDouble>.Planner.Answer(system, input, cancellationToken));
    }

    public static ImmutableArray<Rational> ExactLongest(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        (RunKind kind, ExactSource source) =
            (RunKind.Unbroken(system), model.ExactSource(system.ComponentCount, cancellationToken));
        LongestRunInput<ExactWeight> input = new(kind, model.Traits, source.Weights, source.BytesPerValue, null);
        return Fractions(
            source, LongestRun<ExactWeight>.Planner.Answer(system, input, cancellationToken), cancellationToken);
    }

    /// <summary>
    /// A bound on the chance of a run over the seam and another elsewhere: the sum over all pairs of stretches of their
    /// greatest weight. Ask it of each length in turn, from 1.
    /// </summary>
    private static Func<int, WideDouble, bool> RareTwice(
        RunKind kind, FailureChain<WideDouble> chain, CancellationToken cancellationToken)
    {
        WideDouble[]? greatest = null, stretches = null;
        return (length, weight) =>
        {
            int n = chain.Length;
            greatest ??= [.. Enumerable.Range(0, n).Select(position =>
            {
                cancellationToken.ThrowIfCancellationRequested();
                return Enumerable.Range(0, chain.HiddenStatesAt(position))
                    .Max(context => kind.Weights(chain, position, context).Extends);
            })];
            stretches ??= [.. Enumerable.Repeat(WideDouble.One, n)];
            (WideDouble anywhere, WideDouble atSeam) = (0, 0);
            for (int start = 0; start < n; start++)
            {
                anywhere += stretches[start] *= greatest[(start + length - 1) % n];
                atSeam += start == 0 || start + length >= n ? stretches[start] : 0;
            }

            return anywhere * atSeam <= weight * 1e-17;
        };
    }

    // Each complement is the sum of the other entries, so it keeps its digits too.
    private static ImmutableArray<Probability> Shares(WideDouble[] weights)
    {
        WideDouble[] others = new WideDouble[weights.Length];
        (WideDouble below, WideDouble above) = (0, 0);
        for (int low = 0, high = weights.Length - 1; high >= 0; below += weights[low++], above += weights[high--])
        {
            others[low] += below;
            others[high] += above;
        }

        return [.. weights.Zip(others, Probability.Share)];
    }

    private static ImmutableArray<Rational> Fractions(
        ExactSource source, ExactWeight[] weights, CancellationToken cancellationToken) =>
    [
        .. weights.Select(weight =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return source.Fraction(weight.Value);
        }),
    ];
}
