namespace ConsecutiveReliability;

/// <summary>
/// ∫ fᵢ·Bᵢ dt for every component at once, with its density fᵢ and Birnbaum importance Bᵢ: Barlow and Proschan,
/// "Importance of system components and fault tree events".
/// </summary>
internal static class BarlowProschan
{
    // The exact importances cost more than the integrals beyond this many components.
    private const int LongestExact = 64;

    private const double Tolerance = 1e-10;

    // An importance of e^−H carries H roundings, so this is as deep as its digits are kept.
    private const double Deepest = 1e6;

    /// <summary>All orders of failure are equally likely, so the law does not matter.</summary>
    public static WideDouble[] OfExchangeable(SystemStructure system, CancellationToken cancellationToken)
    {
        int n = Budget.ReserveArray(system.ComponentCount, 32, "The importances", "use fewer components");
        if (system.Structure.Traits.IsSameAllRound)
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
            WideDouble[] importances = system.Structure.Birnbaum(ComponentModel.Iid(p), cancellationToken);
            return Array.ConvertAll(importances, importance => importance * p.WideValue);
        }, cancellationToken);
    }

    /// <summary>Each importance to its own relative error. A small one may come from far out in a tail of the system's life.</summary>
    /// <param name="system">The system.</param>
    /// <param name="life">Its lifetime.</param>
    /// <param name="shares">fᵢ·Bᵢ at a time, for each component.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static WideDouble[] Of(SystemStructure system, Law life, Func<double, WideDouble[]> shares, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        Quadrature quadrature = new(n, (4 * life.Cost) + (100.0 * n), times => Array.ConvertAll(times, shares.Invoke), cancellationToken);
        (Integral[] totals, double from, double to) =
            new MassIntegral(life, cancellationToken).Run(quadrature, Tolerance, floor: 0, leastSought: 0, cancellationToken);

        WideDouble[] importances = [.. totals.Select(Trusted)];
        if ((from == Crossing.Least && StillCounts(from)) || (to == Crossing.Most && StillCounts(to)))
        {
            throw Integral.OutOfRange("A time that the Barlow–Proschan importance depends on");
        }

        // Some component is to blame, so a sum short of 1 shows mass that the panels missed. Dividing by it keeps each within 1.
        WideDouble sum = importances.Total();
        sum = new Integral(sum, WideDouble.Abs(sum - 1)).Converged("The sum of the Barlow–Proschan importances");
        return Array.ConvertAll(importances, importance => importance / sum);

        bool StillCounts(double end) => shares(end).Where((share, i) => share * end > importances[i] * (Tolerance / 100)).Any();
    }

    private static WideDouble Trusted(Integral total, int position)
    {
        string subject = $"The Barlow–Proschan importance of component {position + 1}, counting from 1,";
        return total.Value.Sign > 0 && -total.Value.Log > Deepest
            ? throw CumulativeHazard.TooDeep(subject, Deepest, -total.Value.Log, "Leave that component out, or use less extreme laws.")
            : total.Converged(subject);
    }
}
