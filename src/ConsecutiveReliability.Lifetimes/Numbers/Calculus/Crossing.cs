namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>
/// Finds where a rising function of time crosses 0. It works in ln t, so its tolerance is relative at any scale.
/// </summary>
internal static class Crossing
{
    public const double Least = 1e-305, Most = 1e305, Finest = 2e-15;

    public static (double Least, double Most) Range => (Least, Most);

    /// <summary>The crossing; 0 or infinity if it is outside <see cref="Least"/> to <see cref="Most"/>.</summary>
    /// <param name="rising">The function. Its values may be infinite.</param>
    /// <param name="guess">Where to start.</param>
    /// <param name="tolerance">The relative error allowed.</param>
    public static double Find(Func<double, double> rising, double guess, double tolerance)
    {
        Point near = At(guess), far = near;
        bool isLater = near.Value < 0;
        for (double step = 1; (far.Value < 0) == isLater; step = Quadrature.Wider(step))
        {
            (near, far) = (far, At(far.Time * Math.Exp(isLater ? step : -step)));
            if (far.Time == near.Time)
            {
                return isLater ? double.PositiveInfinity : 0;
            }
        }

        (Point low, Point high) = isLater ? (near, far) : (far, near);
        return Narrow(At, low, high, tolerance);

        Point At(double t)
        {
            double time = Math.Clamp(t, Least, Most);
            return new(time, rising(time));
        }
    }

    // The Illinois form of false position, with a bisection whenever three steps have not halved the bracket.
    private static double Narrow(Func<double, Point> at, Point low, Point high, double tolerance)
    {
        Debug.Assert(low.Time <= high.Time, "The bracket is in order.");
        double width = Logarithm.OfRatio(high.Time, low.Time), checkedWidth = double.PositiveInfinity;
        bool? movedLow = null;
        for (int step = 1; high.Value != 0 && width > tolerance; step++)
        {
            bool bisects = !double.IsFinite(high.Value - low.Value);
            if (step % 3 == 0)
            {
                bisects |= width > checkedWidth / 2;
                checkedWidth = width;
            }

            double offset = width * (bisects ? 0.5 : low.Value / (low.Value - high.Value));
            Point next = at(low.Time * Math.Exp(Math.Clamp(offset, tolerance / 2, width - (tolerance / 2))));

            // An end that stays put twice in a row counts for half, which draws the next point toward it.
            if (next.Value < 0)
            {
                low = next;
                high = movedLow == true ? high.Halved : high;
            }
            else
            {
                low = movedLow == false ? low.Halved : low;
                high = next;
            }

            movedLow = next.Value < 0;
            width = Logarithm.OfRatio(high.Time, low.Time);
        }

        return high.Time;
    }

    private readonly record struct Point(double Time, double Value)
    {
        public Point Halved => new(Time, Value / 2);
    }
}
