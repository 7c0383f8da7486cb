namespace ConsecutiveReliability.Rules;

/// <summary>
/// A ring of runs with one component fixed in the state that parts them, which leaves a line with k times fewer states.
/// Every component could be that one, so given the number of failures the ring and the line work equally often: the
/// factor n/i of Makri's Theorem 1.
/// </summary>
/// <param name="Line">The system of the other n − 1 components.</param>
/// <param name="Failures">1 if the fixed component has failed, as in a G system, and 0 if it works.</param>
internal sealed record CutRing(Structure Line, int Failures)
{
    private static readonly Memo<Structure, CutRing?> Known = new((system, _) => system switch
    {
        RuleStructure ring => new(RuleStructure.Of(ring.Rule, Topology.Line(ring.ComponentCount - 1)), 0),
        DualStructure dual when Of(dual.Original) is { } cut => new(cut.Line.Dual(), 1),
        _ => null,
    });

    /// <summary>Null unless the system is such a ring. It compiles nothing.</summary>
    public static CutRing? Of(Structure system) =>
        system is { IsCircular: true, ComponentCount: > 1, Traits.IsPartedByOneWorking: true }
            ? Known.Of(system, default)
            : null;
}
