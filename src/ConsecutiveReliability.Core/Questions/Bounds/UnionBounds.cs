namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// Bounds on the chance that no window of a union is met, under independent components. More failures only ever help
/// to meet a window, so Harris's inequality gives both, whether or not a window must fail in full.
/// </summary>
internal sealed class UnionBounds
{
    // The pairs one by one get this share of the effort where a quick bound on them is to be had.
    private const double ShareForPairs = 0.5;

    private readonly WindowUnion union;
    private readonly SequentialModel model;
    private readonly AlikeWindows? alike;
    private readonly ListedWindows? listed;
    private readonly bool listsPairs;

    private UnionBounds(WindowUnion union, SequentialModel model, int n)
    {
        (this.union, this.model, alike) = (union, model, AlikeWindows.Of(union.Sets));
        listed = alike is not null && model.Period == 1 ? null : new(union.Sets, n);
        alike = alike?.CostOfPairs <= Effort.Allowance || listed is null ? alike : null;
        listsPairs = listed?.CostOfPairs <= Effort.Allowance * (alike is null ? 1 : ShareForPairs);
        Cost = (listed?.Cost ?? alike!.Cost) + (listsPairs ? listed!.CostOfPairs : HasPairs ? alike!.CostOfPairs : 0);
    }

    /// <summary>In the planner's unit.</summary>
    public double Cost { get; }

    /// <summary>Whether the overlapping pairs seem within reach, without which there is only one bound.</summary>
    public bool HasPairs => listsPairs || alike?.CostOfPairs <= Effort.Allowance;

    public bool IsDual => union.IsDual;

    /// <summary>Null unless they apply and take no more than seconds.</summary>
    public static UnionBounds? Of(Structure system, ComponentModel model) =>
        model is SequentialModel { Traits.IsIndependent: true } independent
        && system.Windows is { Sets.IsEmpty: false } union
        && union.Sets.All(set => set.Weights is null)
        && new UnionBounds(union, independent, system.ComponentCount) is var bounds
        && (bounds.listed?.Cost ?? 0) <= Effort.Allowance
            ? bounds
            : null;

    public IEnumerable<ReliabilityBound> Rows(CancellationToken cancellationToken)
    {
        (Probability lower, Probability? upper) = NoneMet(cancellationToken);
        ReliabilityBound product = Row("esary-proschan", BoundKind.Lower, lower);
        return upper is { } janson ? [product, Row("janson", BoundKind.Upper, janson)] : [product];

        ReliabilityBound Row(string source, BoundKind kind, Probability chance) =>
            new Bound(source, kind, new(chance.WideValue, chance.Complement.WideValue)).ToRow(IsDual);
    }

    /// <summary>The least and the most that the chance can be, each rounded outward.</summary>
    public (Probability Lower, Probability? Upper) NoneMet(CancellationToken cancellationToken)
    {
        WindowSums sums = listed?.Sums(Light, listsPairs, cancellationToken) ?? alike!.Sums(Cell(0), cancellationToken);
        if (sums.LeastUnmet.Sign == 0)
        {
            return (default, new Probability(0));
        }

        // The worst component stands for all, since that only makes each pair likelier.
        WideDouble? pairs = sums.Pairs
            ?? (alike?.CostOfPairs <= Effort.Allowance ? alike.Pairs(Cell(Worst()), cancellationToken) : null);
        return (
            PreciseHazard.ToProbability(sums.Hazard * (1 + sums.Rounding)),
            pairs is { } overlap ? PreciseHazard.ToProbability(Janson(sums, overlap)) : null);
    }

    // The best of three forms of Janson's inequality, as a hazard. Here μ sums the windows and Δ the overlapping pairs:
    // μ − Δ; Boppana and Spencer's, which corrects the product; and μ²/(μ + 2Δ), which holds up where Δ is large.
    private WideDouble Janson(WindowSums sums, WideDouble pairs)
    {
        double down = 1 - (2 * sums.Rounding);
        (WideDouble mean, WideDouble hazard) = (sums.Mean.ToWideDouble() * down, sums.Hazard.ToWideDouble() * down);
        pairs *= 1 + (3 * WindowSums.RoundingOf(union.Sets.Max(set => set.Size)));
        return mean.Sign == 0 ? 0 : WideDouble.Max(
            WideDouble.Max(mean - pairs, hazard - (pairs / sums.LeastUnmet)), mean * mean / (mean + (2 * pairs)));
    }

    // That a component does not count toward a window.
    private Probability Light(int position) =>
        IsDual ? model.ChanceAt(position).Complement : model.ChanceAt(position);

    private int Worst() => Enumerable.Range(0, model.Period).MinBy(Light);

    private (DoubleDouble Light, DoubleDouble Counts) Cell(int position)
    {
        (DoubleDouble works, DoubleDouble fails) = model.Chances.Precise(model.IndexOf(position));
        return IsDual ? (fails, works) : (works, fails);
    }
}
