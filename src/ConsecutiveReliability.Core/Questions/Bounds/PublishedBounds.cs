namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// Finds the formulas that apply to a system and a model. A G system is the F system with working and failed swapped.
/// </summary>
internal static class PublishedBounds
{
    public static IEnumerable<ReliabilityBound> Of(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        bool isDual = system is DualStructure;
        Structure failing = (system as DualStructure)?.Original ?? system;
        (WindowSystem? windows, RunSystem? runs) = (AsWindows(failing), AsRuns(failing));
        IEnumerable<Bound> bounds = model switch
        {
            SequentialModel { Traits.IsIndependent: true } independent =>
                Independent(
                    windows,
                    runs,
                    new(independent, system.ComponentCount, isDual, cancellationToken),
                    cancellationToken),
            ExchangeableModel exchangeable when windows is not null =>
                new ExchangeableWindows(windows.Value, exchangeable, isDual, cancellationToken).Bounds(),
            _ => [],
        };
        return bounds.Select(bound => bound.ToRow(isDual));
    }

    /// <summary>Whether <see cref="Of"/> has a row.</summary>
    public static bool Cover(Structure system, ComponentModel model)
    {
        Structure failing = (system as DualStructure)?.Original ?? system;
        return model is SequentialModel { Traits.IsIndependent: true }
            ? AsWindows(failing) is not null || AsRuns(failing) is not null
            : model is ExchangeableModel && AsWindows(failing) is not null;
    }

    /// <summary>The F system as a line that counts separate runs, if it is one.</summary>
    public static RunSystem? AsRuns(Structure system)
    {
        RunSystem? runs = AsWindows(system) is { } windows && windows.R == windows.Window
            ? new(windows.N, 1, windows.R, 0, windows.IsCircular, false)
            : system.Runs;
        return runs is { IsDual: false } found && PoissonBounds.AppliesTo(found) ? found : null;
    }

    private static WindowSystem? AsWindows(Structure system) => system switch
    {
        RuleStructure { Rule: WindowRule { IsPlain: true } rule } when rule.Count <= rule.Window =>
            new(system.ComponentCount, rule.Count, rule.Window, system.IsCircular),
        { Runs: { M: 1, IsDual: false } run } when run.K <= run.N => new(run.N, run.K, run.K, run.IsCircular),
        _ => null,
    };

    private static List<Bound> Independent(
        WindowSystem? windows, RunSystem? runs, IndependentLine line, CancellationToken cancellationToken)
    {
        List<Bound> bounds = windows is null ? [] : [.. IndependentWindows.Bounds(windows.Value, line)];
        if (windows is { IsCircular: false } linear
            && line.Period == 1
            && Effort.AllowsPrecise(WindowMoments.Cost(linear)))
        {
            bounds.AddRange(BonferroniBounds.Of(linear, line, cancellationToken));
        }

        return runs is null ? bounds : [.. bounds, .. PoissonBounds.Of(runs.Value, line, cancellationToken)];
    }
}
