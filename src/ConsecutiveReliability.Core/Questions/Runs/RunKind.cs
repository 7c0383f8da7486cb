namespace ConsecutiveReliability.Questions.Runs;

/// <summary>The runs that a system counts, and where.</summary>
/// <param name="Shape">Their length, overlap and gap.</param>
/// <param name="IsCircular">Whether they may cross the seam.</param>
/// <param name="OfWorking">Whether they are runs of working components, as in a G system.</param>
internal readonly record struct RunKind(RunShape Shape, bool IsCircular, bool OfWorking)
{
    public static RunKind Of(Structure system)
    {
        RunShape shape = system.Traits.Runs ?? throw new InvalidOperationException(
            $"{system.BriefText()} does not count one kind of run. Use consecutive, m-consecutive, "
            + "sparse or k-out-of-n, alone or within on, or else pattern.");
        return new(shape, system.IsCircular, OfWorking: system is DualStructure);
    }

    /// <summary>The two kinds that a system counts each on its own; null if it is no such system.</summary>
    public static RunKind[]? Two(Structure system) =>
        system is OnStructure on ? Two(on.Inner)
        : ((system as DualStructure)?.Original ?? system) is RuleStructure { Rule: JoinedRule { TwoRuns: { } shapes } }
            ? Array.ConvertAll(shapes, shape => new RunKind(shape, system.IsCircular, system is DualStructure))
        : null;

    /// <summary>As <see cref="Of"/>, for runs with no gaps.</summary>
    public static RunKind Unbroken(Structure system) => Of(system) is { Shape.IsUnbroken: true } kind
        ? kind
        : throw new InvalidOperationException(
            $"{system.BriefText()} skips gaps, but the longest run is one of neighbours. "
            + "Use consecutive or m-consecutive.");

    /// <summary>A component's weight if it goes on with a run, and if it breaks one.</summary>
    public (T Extends, T Breaks) Weights<T>(FailureChain<T> chain, int position, int context)
        where T : struct, ISemiring<T> =>
        chain.Weights(position, context) is var (works, fails) && OfWorking ? (works, fails) : (fails, works);
}
