using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>
/// Integrates functions that the density of a law bounds. Panels grow outward from its bulk until its tails cannot
/// matter, or until they reach an end of the given range.
/// </summary>
internal sealed class MassIntegral
{
    private readonly Law law;
    private readonly (double Least, double Most) range;
    private readonly double[] corners;
    private readonly double centre;
    private readonly double firstWidth;

    public MassIntegral(Law law, (double Least, double Most) range, CancellationToken cancellationToken)
    {
        (this.law, this.range) = (law, range);
        corners = [.. law.Corners.Distinct().Order()];
        double early = Inside(law.TimeOf(new(0.75), cancellationToken));
        double late = Inside(law.TimeOf(new(0.25), cancellationToken));

        // Rounding must not carry it past an end of the range, where callers add what lies beyond.
        centre = Inside(Math.Sqrt(early) * Math.Sqrt(late));
        firstWidth = Math.Clamp(2 * Logarithm.OfRatio(late, early), 1e-9, 2);
    }

    /// <summary>The integrals, and the range that they cover.</summary>
    /// <param name="quadrature">The functions, with no range yet.</param>
    /// <param name="tolerance">The relative error to aim for.</param>
    /// <param name="leastSought">An integral that is still 0 may have its mass further out, down to this size.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public (Integral[] Totals, double From, double To) Run(
        Quadrature quadrature, double tolerance, double leastSought, CancellationToken cancellationToken)
    {
        End left = new(centre, firstWidth, MassBeyond: 1), right = left;
        Integral[] totals = [];
        bool isRefined = false;
        while (true)
        {
            WideDouble allowed = totals.Length == 0 ? 0 : totals.Select(Allowed).Min();
            bool growsLeft = left.MassBeyond > allowed && left.Time > range.Least;
            bool growsRight = right.MassBeyond > allowed && right.Time < range.Most;
            if (!growsLeft && !growsRight && isRefined)
            {
                return (totals, left.Time, right.Time);
            }

            if (growsLeft)
            {
                double next = Inside(left.Time * Math.Exp(-left.Width));
                quadrature.Add(next, left.Time, corners);
                left = left.MovedTo(next, law.Survival(next, cancellationToken).Complement);
            }

            if (growsRight)
            {
                double next = Inside(right.Time * Math.Exp(right.Width));
                quadrature.Add(right.Time, next, corners);
                right = right.MovedTo(next, law.Survival(next, cancellationToken));
            }

            isRefined = !growsLeft && !growsRight;
            totals = isRefined ? quadrature.Refine(tolerance) : quadrature.Totals();
        }

        WideDouble Allowed(Integral total, int function) =>
            ((total.Value.Sign > 0 ? total.Value : leastSought) * tolerance / 100) + quadrature.Floors[function];
    }

    private double Inside(double time) => Math.Clamp(time, range.Least, range.Most);

    /// <summary>Where the panels end on one side, and the width in ln t of the next.</summary>
    private readonly record struct End(double Time, double Width, WideDouble MassBeyond)
    {
        public End MovedTo(double time, Probability beyond) => new(time, Quadrature.Wider(Width), beyond.WideValue);
    }
}
