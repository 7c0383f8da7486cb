using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Questions.RepairEstimates;

/// <summary>The integral of a survival that comes from stretches, with that of its error.</summary>
/// <remarks>
/// A system whose parts are all new is no worse than at any later time, so S(s + t) ≤ S(s)·S(t). That bounds both
/// ends of the integral.
/// </remarks>
/// <param name="ladder">The stretches.</param>
/// <param name="earliest">A time that is not above the mean.</param>
/// <param name="depth">At first the hazard grows no faster than this power of the time.</param>
/// <param name="tolerance">The relative error that the mean may have.</param>
internal sealed class StretchMean(StretchLadder ladder, double earliest, int depth, double tolerance)
{
    // Each end of the integral, and its quadrature, may take this share of the tolerance.
    private const double Share = 0.02;

    private const double LeastStep = 1.25, MostStep = 1e6, MostHazard = 100;

    private double? end;

    /// <summary>How far the last integral went.</summary>
    public double End => end ?? earliest;

    /// <summary>The mean from the stretches so far; null if they say nothing about it yet.</summary>
    public Integral? Find(CancellationToken cancellationToken)
    {
        if (Scout() is not var (bulk, beyond))
        {
            return null;
        }

        double start = bulk * Math.Sqrt(Share * tolerance);
        Quadrature quadrature = new(2, cost: 1, times => Array.ConvertAll(times, SurvivalAndError), cancellationToken)
        {
            Floors = [0, 10 * bulk],
        };
        quadrature.Add(start, End, [bulk / 8, bulk]);
        Integral[] totals = quadrature.Refine(Math.Max(Quadrature.Tolerance, Share * tolerance));
        WideDouble[] first = SurvivalAndError(start);
        WideDouble mean = start + totals[0].Value;
        WideDouble error = (start * (WideDouble.Max(0, 1 - first[0]) + first[1]))
            + totals[0].Error + totals[1].Value + totals[1].Error;
        return new(mean, error + ((mean + error) * beyond / (1 - beyond)));
    }

    private WideDouble[] SurvivalAndError(double t) =>
        ladder.At(t)?.ToSurvival() is var (survival, error) ? [survival.WideValue, error] : [0, 1];

    // Sets the end. It gives a time at which the hazard is about 1, and the most that the survival at the end can be.
    private (double Bulk, double Beyond)? Scout()
    {
        (double bulk, double beyond) = (0, 1);
        for (double t = earliest; beyond > Share * tolerance && ladder.At(t) is { } sum;)
        {
            double hazard = sum.Value.ToDouble(), highest = Math.Exp((sum.Error - sum.Value).ToDouble());
            bulk = bulk == 0 && hazard >= 0.5 ? t : bulk;
            (end, beyond) = bulk > 0 && highest < beyond ? (t, highest) : (end, beyond);
            if (hazard > MostHazard || (sum.Error > sum.Value && sum.Error > 1))
            {
                break;
            }

            t *= Math.Clamp(Math.Pow(hazard, -1.0 / depth), LeastStep, MostStep);
            if (t > Crossing.Most)
            {
                throw Integral.OutOfRange("The mean time to the first outage");
            }
        }

        return beyond < 0.5 ? (bulk, beyond) : null;
    }
}
