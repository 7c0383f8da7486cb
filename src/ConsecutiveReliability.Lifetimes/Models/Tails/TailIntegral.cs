using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Tails;

/// <summary>
/// A non-increasing function with values from 0 to 1, at several points. Each value may be off by
/// <paramref name="negligible"/>.
/// </summary>
internal delegate WideDouble[] TailFunction(double[] points, WideDouble negligible);

/// <summary>
/// ∫ r·x^(r−1)·G(x) dx over [0, ∞): the r-th moment of a variable whose tail is G. Panels in ln x grow outward from
/// the median. On the left, G is bounded by its values at 0 and at the last edge. On the right it dies, or settles to
/// a power that has a closed integral.
/// </summary>
/// <param name="tail">G.</param>
/// <param name="order">r.</param>
/// <param name="decay">How G falls far out.</param>
/// <param name="cost">The cost of one value, in the planner's unit.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class TailIntegral(
    TailFunction tail, int order, TailDecay decay, double cost, CancellationToken cancellationToken)
{
    private const double Negligible = 1e-15, FirstWidth = 1, Rounding = 3e-16;

    // The most of the result that may be in doubt for lying outside the range of a double.
    private const double Promised = 1e-10;

    // With more corners than this each one is slight, and halving panels is cheaper than cutting at them all.
    private const int MostCuts = 16;

    // A G that starts below this needs wide exponents throughout.
    private const double Deep = 1e-200;

    // A measured fall of x^r·G(x) this slow, per unit of ln x, is no fall.
    private const double Flat = 1e-9;

    // How far past the median, in ln x, a fall is believed, and how far the lack of one is.
    private const double FallFrom = 30, GrowthFrom = 120;

    // Only a G that must be measured can come straight from a caller's function.
    private readonly WearCheck? wear = decay.Index is null ? new() : null;

    // A lower bound on the integral: the largest x^r·G(x) so far.
    private WideDouble atLeast;

    private double[] cuts = [];

    /// <summary>Where G or its slope may jump.</summary>
    public IEnumerable<double> Corners { get; init; } = [];

    /// <summary>
    /// The integral over [0, ∞) of a non-increasing function with values from 0 to 1, which may be called from several
    /// threads.
    /// </summary>
    public static Estimate Mean(
        Func<double, WideDouble> survival, double typicalTime, CancellationToken cancellationToken)
    {
        TailIntegral integral = new(
            (times, _) => [.. times.Select(survival)], 1, TailDecay.Unknown, 10_000, cancellationToken);
        return integral.Run(typicalTime, 0).Widened(1e-13).ToEstimate();
    }

    /// <param name="guess">Where to start looking for the median.</param>
    /// <param name="origin">What G adds to x before it is used, and so rounds it by.</param>
    public Integral Run(double guess, double origin)
    {
        WideDouble start = At(0, negligible: 0);
        if (start.Sign == 0)
        {
            return default;
        }

        Integral total = decay.Diverges(order, cancellationToken) ? Integral.Infinite : Sum(start, guess, origin);
        wear?.Verify();
        return decay.Guess is { } guessed ? WithDoubt(total, guessed, origin) : total;
    }

    private Integral Sum(WideDouble start, double guess, double origin)
    {
        WideDouble negligible = start < Deep ? 0 : start * (Negligible * Negligible);
        double median = Crossing.Find(x => 0.5 - (At(x, negligible) / start).ToDouble(), guess, FirstWidth / 4);
        median = Math.Clamp(median, Crossing.Least * 1e20, Crossing.Most / 1e20);
        atLeast = Power(median / 2) * At(median / 2, negligible);
        wear?.Verify();

        double[] corners = [.. Corners.Distinct().Order()];
        cuts = corners.Length <= MostCuts ? corners : [];
        Quadrature quadrature = new(1, cost, Values, cancellationToken);
        Integral right = Right(quadrature, median);
        if (!right.Value.IsFinite)
        {
            return Integral.Infinite;
        }

        Integral left = Left(quadrature, median, start, negligible);
        double noise = 1e-15 * origin / median;
        Integral total = right + left + quadrature.Refine(Quadrature.Tolerance + noise)[0];
        if (left.Error + right.Error > total.Value * Promised)
        {
            throw Integral.OutOfRange("A time that the result depends on");
        }

        // A law's parameters are rounded too. They stand in an exponent, so they move the result by its logarithm.
        double logarithm = total.Value.Sign > 0 ? Math.Abs((total.Value / start).Log - (order * Math.Log(guess))) : 0;
        return total.Widened(noise + (Rounding * (order + Math.Min(logarithm, 1e4))));
    }

    // Adds what the part beyond a guess would gain if it fell as slowly as it may.
    private Integral WithDoubt(Integral total, TailGuess guess, double origin)
    {
        double index = decay.Index!.Value;
        if (!total.Value.IsFinite)
        {
            double mostIndex = index + (index - guess.LeastIndex);
            return mostIndex <= order ? total : throw guess.Refusal("Whether the result is finite");
        }

        WideDouble atEdge = At(Math.Max(0, (guess.From * (1 - 1e-9)) - origin), negligible: 0);
        if (atEdge.Sign == 0)
        {
            return total;
        }

        double gain = (1 / (guess.LeastIndex - order)) - (1 / (index - order));
        WideDouble doubt = 2 * order * gain * Power(Math.Max(guess.From, origin)) * atEdge;
        return guess.LeastIndex > order && doubt < total.Value * 1e-3
            ? total with { Error = total.Error + doubt }
            : throw guess.Refusal("The result");
    }

    private WideDouble Power(double x) => DoubleDouble.Pow(x, order).ToWideDouble();

    // An error in G that does not count at x or below.
    private WideDouble NegligibleAt(double x) => WideDouble.Min(atLeast * (Negligible * Negligible) / Power(x), 1e-20);

    private WideDouble At(double x, WideDouble negligible)
    {
        WideDouble value = tail([x], negligible)[0];
        wear?.Add(x, value);
        return value;
    }

    private WideDouble[][] Values(double[] points)
    {
        WideDouble[] tails = tail(points, NegligibleAt(points[^1]));
        WideDouble[][] values = new WideDouble[points.Length][];
        for (int j = 0; j < points.Length; j++)
        {
            if (j > 0 && tails[j] > tails[j - 1] + 1e-5)
            {
                throw WearCheck.Rising();
            }

            wear?.Add(points[j], tails[j]);
            values[j] = [tails[j] * Power(points[j]) * order / points[j]];
        }

        return values;
    }

    // Adds the panels below the median, and returns the integral below those.
    private Integral Left(Quadrature quadrature, double x, WideDouble start, WideDouble negligible)
    {
        for (double width = FirstWidth; ; width = Quadrature.Wider(width))
        {
            double edge = x;
            x = Math.Max(WideDouble.LeastNormal, x * Math.Exp(-width));
            quadrature.Add(x, edge, cuts);
            WideDouble value = At(x, negligible);
            Integral rest = new Integral(start + value, WideDouble.Abs(start - value)) * (Power(x) / 2);
            if (rest.Error <= atLeast * Negligible || x == WideDouble.LeastNormal)
            {
                return rest;
            }
        }
    }

    // Adds the panels above the median, and returns the integral above those.
    private Integral Right(Quadrature quadrature, double median)
    {
        (WideDouble Excess, double Gap)? power = decay.IsPower ? decay.Over(order, cancellationToken) : null;
        Edge edge = new(median, Power(median) * At(median, NegligibleAt(median)), double.NaN);
        for (double width = FirstWidth; ; width = Quadrature.Wider(width))
        {
            Edge earlier = edge;
            double x = Math.Min(Crossing.Most, earlier.X * Math.Exp(width));
            quadrature.Add(earlier.X, x, cuts);
            WideDouble negligible = NegligibleAt(x), value = At(x, negligible), height = Power(x) * value;
            atLeast = WideDouble.Max(atLeast, height);
            bool isLost = value < WideDouble.Min(negligible, PlainRange.LeastTrusted);
            if (isLost || value * Power(Crossing.Most) <= atLeast * Negligible)
            {
                return default;
            }

            edge = new(x, height, (earlier.Height / height).Log / Logarithm.OfRatio(x, earlier.X));
            double distance = Logarithm.OfRatio(x, median);
            bool isLast = x == Crossing.Most;
            Integral? rest = power is var (excess, gap) ? KnownRest(edge, excess, gap) : MeasuredRest(edge, earlier);
            if (rest is { } found && (isLast || (distance > FallFrom && IsSettled(edge, found))))
            {
                return found;
            }

            bool growsSteadily = rest is null && Math.Abs(edge.Fall - earlier.Fall) < Flat;
            if (decay.Index is null && growsSteadily && (isLast || distance > GrowthFrom))
            {
                return Integral.Infinite;
            }

            if (isLast)
            {
                throw Integral.OutOfRange(decay.Index is null
                    ? "The moment may be infinite. If it is not, the time that most of it comes from"
                    : "The moment is finite, but the time that most of it comes from");
            }
        }
    }

    // The integral past an edge, for a known power. What is left of the terms that fall faster shows in the fall.
    private Integral? KnownRest(Edge edge, WideDouble excess, double gap)
    {
        double expected = excess.ToDouble();
        double settling = Math.Min(edge.Fall, expected) + Math.Min(gap, 1);
        if (edge.Fall < -Flat || settling <= 0)
        {
            return null;
        }

        double error = (Math.Abs(edge.Fall - expected) + 1e-17) / settling;
        return new Integral(1, error) * (edge.Height * order / excess);
    }

    // The integral past an edge, if the fall goes on as it was measured.
    private Integral? MeasuredRest(Edge edge, Edge earlier)
    {
        if (edge.Fall <= Flat)
        {
            return null;
        }

        double change = decay.Index is null ? Math.Abs((1 / edge.Fall) - (1 / earlier.Fall)) : 1 / edge.Fall;
        return new Integral(1 / edge.Fall, change) * (edge.Height * order);
    }

    // A rare long life, or a component with a slower fall, may come to the fore only much further out.
    private bool IsSettled(Edge edge, Integral rest)
    {
        if (!(rest.Error <= (atLeast + rest.Value) * Quadrature.Tolerance))
        {
            return false;
        }

        // A caller's function is not asked for times that it may not expect.
        if (decay.Index is null)
        {
            return true;
        }

        List<double> further = [];
        for (double x = edge.X * 1e12; x < Crossing.Most; x *= 1e12)
        {
            further.Add(x);
        }

        WideDouble[] values = further.Count > 0 ? tail([.. further], PlainRange.LeastTrusted) : [];
        double fall = (edge.Height * order / rest.Value).ToDouble();
        return further.Zip(values).All(point => point.Second < PlainRange.LeastTrusted
            || Power(point.First) * point.Second <= Foreseen(point.First) + (atLeast * Negligible));

        WideDouble Foreseen(double x) => edge.Height * Logarithm.Pow((WideDouble)edge.X / x, fall) * (1 + Flat);
    }

    /// <param name="X">The right end of a panel.</param>
    /// <param name="Height">x^r·G(x) there.</param>
    /// <param name="Fall">How fast that fell over the panel, in logarithms.</param>
    private readonly record struct Edge(double X, WideDouble Height, double Fall);
}
