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

        LongestRunInput<WideDouble> input = new(kind, model.Traits, source, Unsafe.SizeOf<WideDouble>());
        return Shares(LongestRun<WideDouble>.Planner.Answer(system, input, cancellationToken));
    }

    public static ImmutableArray<Rational> ExactLongest(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        (RunKind kind, ExactSource source) =
            (RunKind.Unbroken(system), model.ExactSource(system.ComponentCount, cancellationToken));
        LongestRunInput<ExactWeight> input = new(kind, model.Traits, source.Weights, source.BytesPerValue);
        return Fractions(
            source, LongestRun<ExactWeight>.Planner.Answer(system, input, cancellationToken), cancellationToken);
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
