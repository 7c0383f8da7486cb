using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Questions.FailureCause;

/// <summary>∫ fᵢ·Bᵢ dt for every component at once, with its density fᵢ and its Birnbaum importance Bᵢ.</summary>
internal static class ShareIntegral
{
    private const double Tolerance = 1e-10;

    // An importance of e^−H carries H roundings, so this is as deep as its digits are kept.
    private const double Deepest = 1e6;

    /// <summary>
    /// Each to its own relative error. A small one may come from far out in a tail of the system's life.
    /// </summary>
    /// <param name="life">The system's lifetime.</param>
    /// <param name="n">The number of components.</param>
    /// <param name="shares">fᵢ·Bᵢ at a time, for each component.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static WideDouble[] Of(
        Law life, int n, Func<double, WideDouble[]> shares, CancellationToken cancellationToken)
    {
        double cost = (4 * life.Cost) + (100.0 * n);
        Quadrature quadrature = new(n, cost, times => Array.ConvertAll(times, shares.Invoke), cancellationToken);
        MassIntegral integral = new(life, Crossing.Range, cancellationToken);
        (Integral[] totals, double from, double to) =
            integral.Run(quadrature, Tolerance, leastSought: 0, cancellationToken);

        WideDouble[] importances = [.. totals.Select(Trusted)];
        if ((from == Crossing.Least && StillCounts(from)) || (to == Crossing.Most && StillCounts(to)))
        {
            throw Integral.OutOfRange("A time that the Barlow–Proschan importance depends on");
        }

        // Some component fails the system, so a sum short of 1 shows mass that the panels missed.
        WideDouble sum = importances.Total();
        Integral.RequireOne(sum, "The sum of the Barlow–Proschan importances");
        return Array.ConvertAll(importances, importance => importance / sum);

        bool StillCounts(double end) =>
            shares(end).Where((share, i) => share * end > importances[i] * (Tolerance / 100)).Any();
    }

    private static WideDouble Trusted(Integral total, int position)
    {
        const string Remedy = "Leave that component out, or use less extreme laws.";
        string subject = $"The Barlow–Proschan importance of component {position + 1}, counting from 1,";
        return total.Value.Sign > 0 && -total.Value.Log > Deepest
            ? throw CumulativeHazard.TooDeep(subject, Deepest, -total.Value.Log, Remedy)
            : total.Converged(subject);
    }
}
