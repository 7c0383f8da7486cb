using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Questions.FailureCause;

/// <summary>What the errors of a <see cref="ShareIntegral"/> call its parts.</summary>
/// <param name="Whole">All of them, within a sentence.</param>
/// <param name="Sum">Their sum, as the subject of a sentence.</param>
/// <param name="Part">One of them, likewise.</param>
/// <param name="Remedy">What to do about one that is too small.</param>
internal sealed record ShareNames(string Whole, string Sum, Func<int, string> Part, string Remedy);

/// <summary>Integrates all the parts of a system's density at once.</summary>
internal static class ShareIntegral
{
    private const double Tolerance = 1e-10;

    // An importance of e^−H carries H roundings, so this is as deep as its digits are kept.
    private const double Deepest = 1e6;

    private static readonly ShareNames OfComponents = new(
        "the Barlow–Proschan importance",
        "The sum of the Barlow–Proschan importances",
        position => $"The Barlow–Proschan importance of component {position + 1}, counting from 1,",
        "Leave that component out, or use less extreme laws.");

    /// <summary>∫ fᵢ·Bᵢ dt for every component, with its density fᵢ and its Birnbaum importance Bᵢ.</summary>
    public static WideDouble[] Of(
        Law life, int n, Func<double, WideDouble[]> shares, CancellationToken cancellationToken) =>
        Of(OfComponents, life, n, shares, cancellationToken);

    /// <summary>
    /// Each to its own relative error. A small one may come from far out in a tail of the system's life.
    /// </summary>
    /// <param name="names">What errors call the parts.</param>
    /// <param name="life">The system's lifetime.</param>
    /// <param name="n">The number of parts.</param>
    /// <param name="shares">The parts at a time.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static WideDouble[] Of(
        ShareNames names, Law life, int n, Func<double, WideDouble[]> shares, CancellationToken cancellationToken)
    {
        double cost = (4 * life.Cost) + (100.0 * n);
        Quadrature quadrature = new(n, cost, times => Array.ConvertAll(times, shares.Invoke), cancellationToken);
        MassIntegral integral = new(life, Crossing.Range, cancellationToken);
        (Integral[] totals, double from, double to) =
            integral.Run(quadrature, Tolerance, leastSought: 0, cancellationToken);

        WideDouble[] importances = [.. totals.Select((total, part) => Trusted(total, names.Part(part), names.Remedy))];
        if ((from == Crossing.Least && StillCounts(from)) || (to == Crossing.Most && StillCounts(to)))
        {
            throw Integral.OutOfRange($"A time that {names.Whole} depends on");
        }

        // Some component fails the system, so a sum short of 1 shows mass that the panels missed.
        WideDouble sum = importances.Total();
        Integral.RequireOne(sum, names.Sum);
        return Array.ConvertAll(importances, importance => importance / sum);

        bool StillCounts(double end) =>
            shares(end).Where((share, i) => share * end > importances[i] * (Tolerance / 100)).Any();
    }

    private static WideDouble Trusted(Integral total, string subject, string remedy) =>
        total.Value.Sign > 0 && -total.Value.Log > Deepest
            ? throw CumulativeHazard.TooDeep(subject, Deepest, -total.Value.Log, remedy)
            : total.Converged(subject);
}
