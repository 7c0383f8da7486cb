namespace ConsecutiveReliability;

/// <summary>
/// A non-increasing function with values from 0 to 1. Unless tiny tails matter, one below 1e-280 may be anything below that.
/// </summary>
internal delegate WideDouble[] TailFunction(double[] points, bool tinyTailsMatter);

/// <summary>
/// ∫ r·x^(r−1)·G(x) dx over [0, ∞): the r-th moment of a variable whose tail is G. Panels in ln x grow outward from the median.
/// On the left, G is bounded by its values at 0 and at the last edge.
/// On the right it dies, or settles to a power that has a closed integral.
/// </summary>
/// <param name="tail">G.</param>
/// <param name="order">r.</param>
/// <param name="index">The α with G(x) ~ x^−α; null if it must be measured.</param>
/// <param name="cost">About how many elementary operations one value takes.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class TailIntegral(TailFunction tail, int order, double? index, double cost, CancellationToken cancellationToken)
{
    private const double Negligible = 1e-15, FirstWidth = 1;

    // A G that starts below this needs wide exponents throughout.
    private const double Deep = 1e-200;

    // A measured decay of x^r·G(x) this slow, per unit of ln x, is no decay.
    private const double Flat = 1e-9;

    // How far past the median, in ln x, a decay is believed, and how far the lack of one is.
    private const double DecayFrom = 30, GrowthFrom = 120;

    // A lower bound on the integral: the largest x^r·G(x) so far.
    private WideDouble atLeast;

    /// <summary>
    /// The integral over [0, ∞) of a non-increasing function with values from 0 to 1, which may be called from several threads.
    /// </summary>
    public static Estimate Mean(Func<double, WideDouble> survival, double typicalTime, CancellationToken cancellationToken) =>
        new TailIntegral((times, _) => [.. times.Select(survival)], 1, null, 10_000, cancellationToken)
            .Run(typicalTime, 0).Widened(1e-13).ToEstimate();

    /// <summary>Whether a moment is infinite. Indices are sums of rounded numbers, so ten of 0.1 count as 1.</summary>
    public static bool Diverges(double? index, int order) => index <= order * (1 + 1e-14);

    public static InvalidOperationException Rising() =>
        new("The survival rises with time, so it belongs to no lifetime. Components that are not repaired can only wear.");

    /// <param name="guess">Where to start looking for the median.</param>
    /// <param name="origin">What G adds to x before it is used, and so rounds it by.</param>
    public Integral Run(double guess, double origin)
    {
        WideDouble start = tail([0], true)[0];
        if (start.Sign == 0 || Diverges(index, order))
        {
            return start.Sign == 0 ? default : Integral.Infinite;
        }

        bool isDeep = start < Deep;
        double median = Crossing.Find(x => 0.5 - (tail([x], isDeep)[0] / start).ToDouble(), guess, FirstWidth / 4);
        median = Math.Clamp(median, Crossing.Least * 1e20, Crossing.Most / 1e20);
        atLeast = Power(median / 2) * tail([median / 2], isDeep)[0];
        Quadrature quadrature = new(1, cost, Values, cancellationToken);
        if (Right(quadrature, median) is not { Value.IsFinite: true } right)
        {
            return Integral.Infinite;
        }

        double noise = 1e-15 * origin / median;
        return (right + Left(quadrature, median, start) + quadrature.Refine(Quadrature.Tolerance + noise)[0]).Widened(noise);
    }

    private WideDouble Power(double x) => DoubleDouble.Pow(x, order).ToWideDouble();

    // Whether a tail too small for plain doubles could still count at x.
    private bool TinyTailsMatter(double x) => Power(x) * PlainRange.LeastTrusted > atLeast * Negligible * Negligible;

    private WideDouble[][] Values(double[] points)
    {
        WideDouble[] tails = tail(points, TinyTailsMatter(points[^1]));
        return tails.Zip(tails[1..], (earlier, later) => later > earlier + 1e-6).Contains(true)
            ? throw Rising()
            : [.. points.Select((x, j) => new[] { tails[j] * Power(x) * order / x })];
    }

    // Adds the panels below the median, and returns the integral below those.
    private Integral Left(Quadrature quadrature, double x, WideDouble start)
    {
        for (double width = FirstWidth; ; width = Quadrature.Wider(width))
        {
            double edge = x;
            x = Math.Max(Crossing.Least, x * Math.Exp(-width));
            quadrature.Add(x, edge);
            WideDouble value = tail([x], start < Deep)[0];
            Integral rest = new Integral(start + value, WideDouble.Abs(start - value)) * (Power(x) / 2);
            if (rest.Error <= atLeast * Negligible || x == Crossing.Least)
            {
                return rest;
            }
        }
    }

    // Adds the panels above the median, and returns the integral above those.
    private Integral Right(Quadrature quadrature, double median)
    {
        (double x, double decay, WideDouble height) = (median, double.NaN, Power(median) * tail([median], TinyTailsMatter(median))[0]);
        for (double width = FirstWidth; ; width = Quadrature.Wider(width))
        {
            double next = Math.Min(Crossing.Most, x * Math.Exp(width)), distance = Logarithm.OfRatio(next, median);
            quadrature.Add(x, next);
            bool tinyTailsMatter = TinyTailsMatter(next);
            WideDouble value = tail([next], tinyTailsMatter)[0], nextHeight = Power(next) * value;
            atLeast = WideDouble.Max(atLeast, nextHeight);
            if (value * Power(Crossing.Most) <= atLeast * Negligible || (value < PlainRange.LeastTrusted && !tinyTailsMatter))
            {
                return default;
            }

            double measured = (height / nextHeight).Log / Logarithm.OfRatio(next, x), expected = (index - order) ?? decay;
            bool isLast = next == Crossing.Most, isPower = index < double.PositiveInfinity;
            (x, decay, height) = (next, measured, nextHeight);
            if (measured > Flat || (isPower && measured > 0))
            {
                Integral rest =
                    new Integral(1 / (isPower ? expected : measured), Math.Abs((1 / measured) - (1 / expected))) * (height * order);
                if (isLast || (distance > DecayFrom && rest.Error <= (atLeast + rest.Value) * Quadrature.Tolerance))
                {
                    return rest;
                }
            }
            else if (index is null && (isLast || (distance > GrowthFrom && Math.Abs(measured - expected) < Flat)))
            {
                return Integral.Infinite;
            }
            else if (isLast)
            {
                throw Integral.OutOfRange("The moment is finite, but the time that most of it comes from");
            }
        }
    }
}
