namespace ConsecutiveReliability;

/// <summary>
/// Integrates functions that the density of a law bounds. Panels grow outward from its bulk until its tails cannot matter.
/// </summary>
internal sealed class MassIntegral
{
    private readonly Law law;
    private readonly double[] corners;
    private readonly double least;
    private readonly double most;
    private readonly double centre;
    private readonly double firstWidth;

    /// <param name="law">The law.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <param name="most">The end of the range that the panels may cover. It begins at the reciprocal.</param>
    public MassIntegral(Law law, CancellationToken cancellationToken, double most = Crossing.Most)
    {
        (least, this.most) = (most == Crossing.Most ? Crossing.Least : 1 / most, most);
        (double early, double late) = (Quartile(0.75), Quartile(0.25));
        (this.law, corners) = (law, [.. law.Corners.Distinct().Order()]);

        // Rounding must not carry it past an end of the range, where callers add what lies beyond.
        centre = Math.Clamp(Math.Sqrt(early) * Math.Sqrt(late), least, most);
        firstWidth = Math.Clamp(2 * Logarithm.OfRatio(late, early), 1e-9, 2);

        double Quartile(double survival) => Math.Clamp(law.TimeOf(new(survival), cancellationToken), least, most);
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
            WideDouble allowed = totals.Length == 0 ? 0 : totals.Select(Allowed).Min();
            bool growsLeft = before > allowed && from > least, growsRight = after > allowed && to < most;
            if (!growsLeft && !growsRight && isRefined)
            {
                return (totals, from, to);
            }

            if (growsLeft)
            {
                double next = Math.Max(least, from * Math.Exp(-leftWidth));
                quadrature.Add(next, from, corners);
                (from, leftWidth) = (next, Quadrature.Wider(leftWidth));
                before = law.Survival(from, cancellationToken).Complement.WideValue;
            }

            if (growsRight)
            {
                double next = Math.Min(most, to * Math.Exp(rightWidth));
                quadrature.Add(to, next, corners);
                (to, rightWidth) = (next, Quadrature.Wider(rightWidth));
                after = law.Survival(to, cancellationToken).WideValue;
            }

            isRefined = !growsLeft && !growsRight;
            totals = isRefined ? quadrature.Refine(tolerance, floor) : quadrature.Totals();
        }

        WideDouble Allowed(Integral total, int function) =>
            ((total.Value.Sign > 0 ? total.Value : leastSought) * tolerance / 100) + floor + quadrature.Floors[function];
    }
}
