namespace ConsecutiveReliability;

/// <summary>Integrates functions that the density of a law bounds. Panels grow outward from its median until its tails cannot matter.</summary>
internal static class MassIntegral
{
    private const double Negligible = 1e-14;

    /// <summary>The integrals, and the range that they cover.</summary>
    /// <param name="quadrature">The functions, with no range yet.</param>
    /// <param name="law">The law whose tails bound what is left out.</param>
    /// <param name="median">A time in its bulk.</param>
    /// <param name="floor">An absolute error that does not matter.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static (Integral[] Totals, double From, double To) Run(
        Quadrature quadrature, Law law, double median, double floor, CancellationToken cancellationToken)
    {
        double[] corners = [.. law.Corners.Distinct().Order()];
        double from = Math.Clamp(median, Crossing.Least, Crossing.Most), to = from, leftWidth = 1, rightWidth = 1;
        WideDouble before = 1, after = 1;
        Integral[] totals = [];
        for (bool isRefined = false; ;)
        {
            // An integral that is still 0 may have all its mass further out.
            WideDouble least = totals.Select(total => total.Value.Sign > 0 ? total.Value : 1e-290).DefaultIfEmpty(WideDouble.One).Min();
            WideDouble allowed = (least * Negligible) + floor;
            bool growsLeft = before > allowed && from > Crossing.Least, growsRight = after > allowed && to < Crossing.Most;
            if (!growsLeft && !growsRight && isRefined)
            {
                return (totals, from, to);
            }

            if (growsLeft)
            {
                double next = Math.Max(Crossing.Least, from * Math.Exp(-leftWidth));
                Cover(next, from);
                (from, leftWidth, before) = (next, Quadrature.Wider(leftWidth), law.Survival(next, cancellationToken).Complement.WideValue);
            }

            if (growsRight)
            {
                double next = Math.Min(Crossing.Most, to * Math.Exp(rightWidth));
                Cover(to, next);
                (to, rightWidth, after) = (next, Quadrature.Wider(rightWidth), law.Survival(next, cancellationToken).WideValue);
            }

            isRefined = !growsLeft && !growsRight;
            totals = isRefined ? quadrature.Refine(Quadrature.Tolerance, floor) : quadrature.Totals();
        }

        void Cover(double start, double end)
        {
            double[] edges = [start, .. corners.Where(corner => corner > start && corner < end), end];
            for (int i = 1; i < edges.Length; i++)
            {
                quadrature.Add(edges[i - 1], edges[i]);
            }
        }
    }
}
