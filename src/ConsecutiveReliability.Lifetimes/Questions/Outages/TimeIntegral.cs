using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Questions.Outages;

/// <summary>Integrals from time 0 of several non-negative functions at once, each to its own relative error.</summary>
/// <param name="count">The number of functions.</param>
/// <param name="cost">The cost of one time, in the planner's unit.</param>
/// <param name="functions">The functions.</param>
/// <param name="shortest">About the shortest time over which any of them changes.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class TimeIntegral(
    int count, double cost, Integrand functions, double shortest, CancellationToken cancellationToken)
{
    private const double Tolerance = 1e-11, Negligible = 1e-14;

    // With more corners than this each one is slight, and halving panels is cheaper than cutting at them all.
    private const int MostCuts = 64;

    private readonly double[] cuts = [];

    /// <summary>Where a function or its slope may jump.</summary>
    public IEnumerable<double> Corners
    {
        init => cuts = value.Distinct().Order().ToArray() is { Length: <= MostCuts } few ? few : [];
    }

    /// <summary>The integrals up to each of some times, which may come in any order.</summary>
    public Dictionary<double, WideDouble[]> UpToEach(IEnumerable<double> times)
    {
        Dictionary<double, WideDouble[]> totals = new() { [0] = new WideDouble[count] };
        double from = 0;
        foreach (double to in times.Where(t => t > 0).Distinct().Order())
        {
            totals[to] = from == 0 ? UpTo(to) : Extended(totals[from], from, to);
            from = to;
        }

        return totals;
    }

    /// <summary>
    /// The integrals up to a time above 0. Panels grow downward from it until the rest cannot matter.
    /// </summary>
    public WideDouble[] UpTo(double end)
    {
        Quadrature quadrature = new(count, cost, functions, cancellationToken);
        double edge = end;
        for (double width = 1; edge > WideDouble.LeastNormal; width = Quadrature.Wider(width))
        {
            edge = AddBelow(quadrature, edge, width, WideDouble.LeastNormal);
            if (edge < Negligible * Math.Min(end, shortest) && IsNegligibleBelow(edge, quadrature.Totals()))
            {
                return Converged(quadrature.Refine(Tolerance));
            }
        }

        throw Integral.OutOfRange("A time that the average depends on");
    }

    private static WideDouble[] Converged(IEnumerable<Integral> totals) =>
        [.. totals.Select(total => total.Converged("The average over time"))];

    private WideDouble[] Extended(WideDouble[] before, double from, double to)
    {
        Quadrature quadrature = new(count, cost, functions, cancellationToken)
        {
            Floors = Array.ConvertAll(before, total => total * Negligible),
        };
        for (double edge = to, width = 1; edge > from; width = Quadrature.Wider(width))
        {
            edge = AddBelow(quadrature, edge, width, from);
        }

        return Converged(quadrature.Refine(Tolerance).Select((part, i) => part + new Integral(before[i], 0)));
    }

    private double AddBelow(Quadrature quadrature, double edge, double width, double least)
    {
        double next = Math.Max(least, edge * Math.Exp(-width));
        quadrature.Add(next, edge, cuts);
        return next;
    }

    private bool IsNegligibleBelow(double edge, Integral[] totals) =>
        functions([edge])[0].Zip(totals).All(each => each.First * edge <= each.Second.Value * Negligible);
}
