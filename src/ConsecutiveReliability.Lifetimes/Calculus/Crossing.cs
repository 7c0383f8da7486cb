namespace ConsecutiveReliability;

/// <summary>Finds where a rising function of time crosses 0. It works in ln t, so its tolerance is relative at any scale.</summary>
internal static class Crossing
{
    public const double Least = 1e-305, Most = 1e305, Finest = 2e-15;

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

        // The Illinois form of false position, with a bisection whenever three steps have not halved the bracket.
        (Point low, Point high) = isLater ? (near, far) : (far, near);
        double width, earlier = double.PositiveInfinity;
        for (int step = 1, side = 0; high.Value != 0 && (width = Logarithm.OfRatio(high.Time, low.Time)) > tolerance; step++)
        {
            bool bisects = !double.IsFinite(high.Value - low.Value) || (step % 3 == 0 && width > earlier / 2);
            earlier = step % 3 == 0 ? width : earlier;
            double offset = width * (bisects ? 0.5 : low.Value / (low.Value - high.Value));
            Point next = At(low.Time * Math.Exp(Math.Clamp(offset, tolerance / 2, width - (tolerance / 2))));

            // An end that stays put twice in a row counts for half, which draws the next point toward it.
            if (next.Value < 0)
            {
                (low, high, side) = (next, side < 0 ? high.Halved : high, -1);
            }
            else
            {
                (low, high, side) = (side > 0 ? low.Halved : low, next, 1);
            }
        }

        return high.Time;

        Point At(double t)
        {
            double time = Math.Clamp(t, Least, Most);
            return new(time, rising(time));
        }
    }

    private readonly record struct Point(double Time, double Value)
    {
        public Point Halved => new(Time, Value / 2);
    }
}
