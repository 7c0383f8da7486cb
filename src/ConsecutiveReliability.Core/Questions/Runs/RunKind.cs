namespace ConsecutiveReliability;

/// <summary>The runs that a system counts, and where.</summary>
/// <param name="Shape">Their length, overlap and gap.</param>
/// <param name="IsCircular">Whether they may cross the seam.</param>
/// <param name="OfWorking">Whether they are runs of working components, as in a G system.</param>
internal readonly record struct RunKind(RunShape Shape, bool IsCircular, bool OfWorking)
{
    public static RunKind Of(SystemStructure system)
    {
        Definition definition = (system.Definition as DualDefinition)?.Original.Definition ?? system.Definition;
        RunShape shape = (definition as RuleDefinition)?.Rule switch
        {
            RunRule { Shape.Stretch: null } rule => rule.Shape,
            CountRule => new(Length: 1),
            _ => throw new InvalidOperationException(
                $"{Phrase.Brief(system.ToString())} does not count one kind of run. Use consecutive, m-consecutive, sparse or k-out-of-n."),
        };
        return new(shape, system.IsCircular, definition != system.Definition);
    }

    /// <summary>As <see cref="Of"/>, for runs with no gaps.</summary>
    public static RunKind Unbroken(SystemStructure system) => Of(system) is { Shape.Gap: null or 0 } kind
        ? kind
        : throw new InvalidOperationException(
            $"{system} skips gaps, but the longest run is one of neighbours. Use consecutive or m-consecutive.");

    /// <summary>A component's weight if it goes on with a run, and if it breaks one.</summary>
    public (T Extends, T Breaks) Weights<T>(FailureChain<T> chain, int position, int context)
        where T : struct, ISemiring<T> =>
        chain.Weights(position, context) is var (works, fails) && OfWorking ? (works, fails) : (fails, works);
}
