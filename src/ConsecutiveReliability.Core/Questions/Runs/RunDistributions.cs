using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Questions.Runs;

/// <summary>The laws of the number of runs and of the longest, as probabilities or as fractions.</summary>
internal static class RunDistributions
{
    public static ImmutableArray<Probability> Count(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        (system, model) = Counting(system, model);
        Source<WideDouble> source = model.WideSource(system.ComponentCount, cancellationToken);
        return Proportions.Of(RunCounts.Of(system, source, 0, cancellationToken));
    }

    public static ImmutableArray<Rational> ExactCount(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        (system, model) = Counting(system, model);
        ExactSource source = model.ExactSource(system.ComponentCount, cancellationToken);
        return Fractions(
            source, RunCounts.Of(system, source.Weights, source.BytesPerValue, cancellationToken), cancellationToken);
    }

    /// <summary>The law of the counts of a system's two kinds of run, with a row for each of the first.</summary>
    public static ImmutableArray<ImmutableArray<Probability>> Joint(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        (system, model) = Counting(system, model);
        return InRows(system, kinds => Proportions.Of(RunCounts.Of(
            system, kinds, model.WideSource(system.ComponentCount, cancellationToken), 0, cancellationToken)));
    }

    public static ImmutableArray<ImmutableArray<Rational>> ExactJoint(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        (system, model) = Counting(system, model);
        return InRows(system, kinds =>
        {
            ExactSource source = model.ExactSource(system.ComponentCount, cancellationToken);
            ExactWeight[] weights =
                RunCounts.Of(system, kinds, source.Weights, source.BytesPerValue, cancellationToken);
            return Fractions(source, weights, cancellationToken);
        });
    }

    public static ImmutableArray<Probability> Longest(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        (system, model) = Counting(system, model);
        (RunKind kind, Source<WideDouble> source) =
            (RunKind.Unbroken(system), model.WideSource(system.ComponentCount, cancellationToken));

        LongestRunInput<WideDouble> input = new(kind, model.Traits, source, Unsafe.SizeOf<WideDouble>());
        return Proportions.Of(LongestRun<WideDouble>.Planner.Answer(system, input, cancellationToken));
    }

    public static ImmutableArray<Rational> ExactLongest(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        (system, model) = Counting(system, model);
        (RunKind kind, ExactSource source) =
            (RunKind.Unbroken(system), model.ExactSource(system.ComponentCount, cancellationToken));
        LongestRunInput<ExactWeight> input = new(kind, model.Traits, source.Weights, source.BytesPerValue);
        return Fractions(
            source, LongestRun<ExactWeight>.Planner.Answer(system, input, cancellationToken), cancellationToken);
    }

    // The runs of on are those of the system inside it. To swap two states is to count what its dual counts.
    private static (Structure System, ComponentModel Model) Counting(Structure system, ComponentModel model)
    {
        system = system.Reading(model);
        int[]? meanings = null;
        for (; system is OnStructure on; system = on.Inner)
        {
            meanings = meanings is null ? on.Meanings : Array.ConvertAll(meanings, symbol => on.Meanings[symbol]);
        }

        return meanings is null ? (system, model)
            : meanings is [Symbol.Failed, Symbol.Working] && !system.Traits.NamesStates ? (system.Dual(), model)
            : (system, MergedModel.Of(model, meanings));
    }

    private static ImmutableArray<ImmutableArray<T>> InRows<T>(
        Structure system, Func<RunKind[], ImmutableArray<T>> count)
    {
        RunKind[] kinds = RunKind.Two(system) ?? throw new InvalidOperationException(
            $"{system.BriefText()} does not count two kinds of run. Use two-runs.");
        int columns = RunCounter.MostRuns(kinds[1], system.ComponentCount) + 1;
        return [.. count(kinds).Chunk(columns).Select(row => row.ToImmutableArray())];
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
