using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Copulas;

/// <summary>
/// Means over the stress of a copula. The standard variable is sinh ln u, so that panels in ln u resolve its peak and
/// still reach the far tails in a few steps, where strong dependence puts all of a small risk.
/// </summary>
/// <param name="copula">The copula.</param>
/// <param name="count">The number of functions.</param>
/// <param name="cost">The cost of them at one stress, in the planner's unit.</param>
/// <param name="values">The non-negative functions at each of the given stresses.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class StressAverage(
    Copula copula, int count, double cost, Integrand values, CancellationToken cancellationToken)
{
    // The ratio of the ends of a first panel, and the share of a mean that the mass left outside may reach.
    private const double Step = 4, Negligible = 1e-16;

    /// <summary>Each mean, to a relative or an absolute error.</summary>
    /// <param name="tolerance">The relative error. Its estimate is cautious.</param>
    /// <param name="floors">For each function, an absolute error above 0 that does not matter.</param>
    /// <param name="bounded">
    /// How many of the first functions are probabilities. The range grows until what is outside cannot move those.
    /// </param>
    public WideDouble[] Means(double tolerance, WideDouble[] floors, int bounded)
    {
        Quadrature quadrature = new(count, cost, Weighted, cancellationToken) { Floors = floors };
        (double from, double to) = (1, 1);
        for (WideDouble allowed = Negligible; ;)
        {
            (double oldFrom, double oldTo) = (from, to);
            for (; Weight(from) * from > allowed; from /= Step)
            {
                quadrature.Add(from / Step, from);
            }

            for (; Weight(to) * to > allowed; to *= Step)
            {
                quadrature.Add(to, to * Step);
            }

            // A rough total is enough to say whether the range must grow.
            bool hasGrown = from < oldFrom || to > oldTo;
            Integral[] totals = hasGrown ? quadrature.Totals() : quadrature.Refine(tolerance);
            WideDouble needed =
                totals.Take(bounded).Select((total, i) => (total.Value * Negligible) + floors[i]).Min();
            WideDouble outside = WideDouble.Max(Weight(from) * from, Weight(to) * to);
            if (!hasGrown && outside <= needed)
            {
                return [.. totals.Select((total, i) => total.Converged("The average over the copula", 4 * floors[i]))];
            }

            // One more panel at a time, since it may raise the totals a long way.
            allowed = WideDouble.Max(needed, outside / 2);
        }
    }

    private static double Standard(double u) => (u - (1 / u)) / 2;

    private WideDouble Weight(double u) => copula.Density(Standard(u), cancellationToken) * ((1 + (1 / (u * u))) / 2);

    private WideDouble[][] Weighted(double[] points)
    {
        WideDouble[][] rows = values(Array.ConvertAll(points, u => copula.Scale * Standard(u)));
        return [.. rows.Zip(points.Select(Weight), (row, weight) => Array.ConvertAll(row, value => value * weight))];
    }
}
