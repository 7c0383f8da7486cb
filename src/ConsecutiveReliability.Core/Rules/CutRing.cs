namespace ConsecutiveReliability;

/// <summary>
/// A ring of runs with one component fixed in the state that parts them, which leaves a line with k times fewer states. Every component
/// could be that one, so given the number of failures the ring and the line work equally often: the factor n/i of Makri's Theorem 1.
/// </summary>
/// <param name="Line">The system of the other n − 1 components.</param>
/// <param name="Failures">1 if the fixed component has failed, as in a G system, and 0 if it works.</param>
internal sealed record CutRing(SystemStructure Line, int Failures)
{
    /// <summary>Null unless the system is such a ring.</summary>
    public static CutRing? Of(SystemStructure system) => system.Definition switch
    {
        RuleDefinition { IsCircular: true, Count: > 1 and int n, Rule: { IsPartedByOneWorking: true } rule } =>
            new(SystemStructure.Linear(n - 1).FailsWhen(rule), 0),
        DualDefinition dual when Of(dual.Original) is { } cut => new(SystemStructure.Dual(cut.Line), 1),
        _ => null,
    };
}
