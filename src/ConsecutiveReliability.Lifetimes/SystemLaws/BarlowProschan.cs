namespace ConsecutiveReliability;

/// <summary>
/// ∫ fᵢ·Bᵢ dt for every component at once, with its density fᵢ and Birnbaum importance Bᵢ: Barlow and Proschan,
/// "Importance of system components and fault tree events".
/// </summary>
internal static class BarlowProschan
{
    // The exact importances cost more than the integrals beyond this many components.
    private const int LongestExact = 64;

    // An importance below this need not be accurate: each might peak at its own far-off time.
    private const double Floor = 1e-300, Tolerance = 1e-10;

    /// <summary>All orders of failure are equally likely, so the law does not matter.</summary>
    public static WideDouble[] OfExchangeable(SystemStructure system, CancellationToken cancellationToken)
    {
        int n = Budget.ReserveArray(system.ComponentCount, 32, "The importances", "use fewer components");
        if (system.Definition.Runs is { K: 1 } or { IsCircular: true })
        {
            return [.. Enumerable.Repeat(WideDouble.One / n, n)];
        }

        if (n <= LongestExact)
        {
            return [.. system.BarlowProschanImportance(cancellationToken).Select(importance => importance.ToWideDouble())];
        }

        return Of(system, LifetimeModel.Exponential(1).LawOf(system, cancellationToken), t =>
        {
            Probability p = CumulativeHazard.ToSurvival(t);
            return Array.ConvertAll(Birnbaum.Of(system, ComponentModel.Iid(p), cancellationToken), importance => importance * p.WideValue);
        }, cancellationToken);
    }

    /// <param name="system">The system.</param>
    /// <param name="life">Its lifetime.</param>
    /// <param name="shares">fᵢ·Bᵢ at a time, for each component.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static WideDouble[] Of(SystemStructure system, Law life, Func<double, WideDouble[]> shares, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        Quadrature quadrature = new(n, (4 * life.Cost) + (100.0 * n), times => Array.ConvertAll(times, shares.Invoke), cancellationToken);
        (Integral[] totals, double from, double to) = new MassIntegral(life, cancellationToken).Run(quadrature, Tolerance, Floor, cancellationToken);
        return life.Survival(from, cancellationToken).Complement.Value + life.Survival(to, cancellationToken).Value < Tolerance
            ? [.. totals.Select(total => total.Converged("The Barlow–Proschan importance", Floor))]
            : throw Integral.OutOfRange("Part of the system's lifetime");
    }
}
