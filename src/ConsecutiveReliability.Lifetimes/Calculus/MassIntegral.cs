namespace ConsecutiveReliability;

/// <summary>
/// Integrates functions that the density of a law bounds. Panels grow outward from its bulk until its tails cannot matter.
/// </summary>
internal sealed class MassIntegral
{
    private readonly Law law;
    private readonly double[] corners;
    private readonly double centre;
    private readonly double firstWidth;

    public MassIntegral(Law law, CancellationToken cancellationToken)
    {
        (double early, double late) = (Quartile(0.75), Quartile(0.25));
        (this.law, corners) = (law, [.. law.Corners.Distinct().Order()]);

        // Rounding must not carry it past an end of the range, where callers add what lies beyond.
        centre = Math.Clamp(Math.Sqrt(early) * Math.Sqrt(late), Crossing.Least, Crossing.Most);
        firstWidth = Math.Clamp(2 * Logarithm.OfRatio(late, early), 1e-9, 2);

        double Quartile(double survival) => Math.Clamp(law.TimeOf(new(survival), cancellationToken), Crossing.Least, Crossing.Most);
    }

    /// <summary>The integrals, and the range that they cover.</summary>
    /// <param name="quadrature">The functions, with no range yet.</param>
    /// <param name="tolerance">The relative error to aim for.</param>
    /// <param name="floor">An absolute error that does not matter.</param>
    /// <param name="leastSought">An integral that is still 0 may have its mass further out, and is sought down to this size.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public (Integral[] Totals, double From, double To) Run(
        Quadrature quadrature, double tolerance, double floor, double leastSought, CancellationToken cancellationToken)
    {
        (double from, double to, double leftWidth, double rightWidth) = (centre, centre, firstWidth, firstWidth);
        WideDouble before = 1, after = 1;
        Integral[] totals = [];
        for (bool isRefined = false; ;)
        {
            WideDouble least = totals.Length == 0 ? 1 : totals.Min(total => total.Value.Sign > 0 ? total.Value : leastSought);
            WideDouble allowed = (least * tolerance / 100) + floor;
            bool growsLeft = before > allowed && from > Crossing.Least, growsRight = after > allowed && to < Crossing.Most;
            if (!growsLeft && !growsRight && isRefined)
            {
                return (totals, from, to);
            }

            if (growsLeft)
            {
                double next = Math.Max(Crossing.Least, from * Math.Exp(-leftWidth));
                quadrature.Add(next, from, corners);
                (from, leftWidth) = (next, Quadrature.Wider(leftWidth));
                before = law.Survival(from, cancellationToken).Complement.WideValue;
            }

            if (growsRight)
            {
                double next = Math.Min(Crossing.Most, to * Math.Exp(rightWidth));
                quadrature.Add(to, next, corners);
                (to, rightWidth) = (next, Quadrature.Wider(rightWidth));
                after = law.Survival(to, cancellationToken).WideValue;
            }

            isRefined = !growsLeft && !growsRight;
            totals = isRefined ? quadrature.Refine(tolerance, floor) : quadrature.Totals();
        }
    }
}
