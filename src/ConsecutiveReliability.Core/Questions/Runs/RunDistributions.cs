using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Questions.Runs;

/// <summary>The laws of the number of runs and of the longest, as probabilities or as fractions.</summary>
internal static class RunDistributions
{
    public static ImmutableArray<Probability> Count(
        Structure system, RunKind[] kinds, ComponentModel model, CancellationToken cancellationToken)
    {
        Source<WideDouble> source = model.WideSource(system.ComponentCount, cancellationToken);
        return Proportions.Of(RunCounts.Of(system, kinds, source, 0, cancellationToken));
    }

    public static ImmutableArray<Rational> ExactCount(
        Structure system, RunKind[] kinds, ComponentModel model, CancellationToken cancellationToken)
    {
        ExactSource source = model.ExactSource(system.ComponentCount, cancellationToken);
        return Fractions(
            source,
            RunCounts.Of(system, kinds, source.Weights, source.BytesPerValue, cancellationToken),
            cancellationToken);
    }

    /// <summary>The law of the counts of a system's two kinds of run, with a row for each of the first.</summary>
    public static ImmutableArray<ImmutableArray<T>> Joint<T>(Structure system, Func<RunKind[], ImmutableArray<T>> count)
    {
        RunKind[] kinds = RunKind.Two(system) ?? throw new InvalidOperationException(
            $"{system.BriefText()} does not count two kinds of run. Use two-runs.");
        int columns = RunCounter.MostRuns(kinds[1], system.ComponentCount) + 1;
        return [.. count(kinds).Chunk(columns).Select(row => row.ToImmutableArray())];
    }

    public static ImmutableArray<Probability> Longest(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        (RunKind kind, Source<WideDouble> source) =
            (RunKind.Unbroken(system), model.WideSource(system.ComponentCount, cancellationToken));

        LongestRunInput<WideDouble> input = new(kind, model.Traits, source, Unsafe.SizeOf<WideDouble>());
        return Proportions.Of(LongestRun<WideDouble>.Planner.Answer(system, input, cancellationToken));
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
