using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Questions.Replacement;

/// <summary>
/// Minimises (A·S + B·F)/∫₀ᵗS, after Barlow and Proschan, "Mathematical Theory of Reliability". A system's hazard need
/// not rise, so there may be several minima. Every stretch of ages is searched unless a bound rules it out.
/// </summary>
/// <param name="life">The system's lifetime.</param>
/// <param name="planned">A, the cost of a planned replacement.</param>
/// <param name="failure">B, the cost of one after a failure.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class AgeReplacement(Law life, double planned, double failure, CancellationToken cancellationToken)
{
    // An age saves a share of at most S, so later ones than this survival marks are as good as never.
    private const double LeastSaving = 1e-12;

    // A stretch is taken to hold one turn at most once the cost of a cycle and the survival change so little in it.
    private const double CostStep = 1.02, SurvivalStep = 2;
    private const double AgeTolerance = 1e-14;

    private readonly double[] corners = [.. life.Corners.Distinct().Order()];

    public ReplacementPlan Best()
    {
        double mean = life.Moment(1, cancellationToken).Value;
        double never = double.IsInfinity(mean) ? 0 : Rate(failure / (WideDouble)mean);
        ReplacementPlan best = new(double.PositiveInfinity, never, never);
        if (planned >= failure || never == 0)
        {
            return best;
        }

        // A cycle costs at least A and lasts at most t, so no earlier age can beat running to failure.
        double first = mean * (planned / failure);
        if (first < 1e-280)
        {
            throw Integral.OutOfRange("The earliest age of replacement");
        }

        List<Point> points = Doublings(first);
        WideDouble bound = points.Min(point => point.Rate);
        Stack<(Point From, Point To)> open = new(points.Zip(points.Skip(1)));
        while (open.TryPop(out (Point From, Point To) stretch))
        {
            (Point from, Point to) = stretch;
            if (from.Cost / to.Uptime > bound || from.Survival < LeastSaving)
            {
                continue;
            }

            double? corner = JustPastCorner(from, to);
            if (corner is not null || IsCoarse(from, to))
            {
                Point middle = corner is { } age ? After(from, age) : Middle(from, to);
                bound = WideDouble.Min(bound, middle.Rate);
                open.Push((from, middle));
                open.Push((middle, to));
            }
            else if (!from.IsRising && to.IsRising && Turn(from, to) is var turn && turn.Rate < best.CostRate)
            {
                best = new(turn.Age, Rate(turn.Rate), never);
            }
        }

        return best;
    }

    private static double Rate(WideDouble rate) =>
        rate.FitsDouble && rate.IsFinite ? rate.ToDouble() : throw Integral.OutOfRange("The cost rate");

    private static bool CanSplit(Point from, Point to) => to.Age > from.Age * (1 + AgeTolerance);

    private static bool IsCoarse(Point from, Point to) =>
        CanSplit(from, to) && (to.Cost > from.Cost * CostStep || from.Survival > to.Survival * SurvivalStep);

    // From just before the first age that may pay until almost no system is left.
    private List<Point> Doublings(double first)
    {
        // The survival is at most 1, so the uptime before this age is negligible.
        double tiny = first * 1e-20;
        List<Point> points = [After(At(tiny, tiny * life.Survival(tiny, cancellationToken).WideValue), first / 2)];
        while (points[^1].Survival >= LeastSaving)
        {
            double next = 2 * points[^1].Age;
            points.Add(double.IsFinite(next) ? After(points[^1], next) : throw Integral.OutOfRange("The best age"));
        }

        return points;
    }

    // The hazard may leap at a corner and fall again at once, so the search looks just past each.
    private double? JustPastCorner(Point from, Point to)
    {
        double[] inside = [.. corners.Select(Math.BitIncrement).Where(age => age > from.Age && age < to.Age)];
        return inside.Length > 0 ? inside[inside.Length / 2] : null;
    }

    private Point Turn(Point falling, Point rising)
    {
        while (CanSplit(falling, rising))
        {
            Point middle = Middle(falling, rising);
            (falling, rising) = middle.IsRising ? (falling, middle) : (middle, rising);
        }

        return falling;
    }

    private Point Middle(Point from, Point to) => After(from, from.Age * Math.Sqrt(to.Age / from.Age));

    private Point After(Point earlier, double age)
    {
        WideDouble negligible = earlier.Uptime * 1e-15;
        Quadrature quadrature = new(1, life.Cost, Survivals, cancellationToken) { Floors = [negligible] };
        quadrature.Add(earlier.Age, age, corners);
        WideDouble more = quadrature.Refine(Quadrature.Tolerance)[0].Converged("The mean time in use", negligible);
        return At(age, earlier.Uptime + more);
    }

    private WideDouble[][] Survivals(double[] times) => Array.ConvertAll(
        life.Survivals(times, tinyTailsMatter: false, cancellationToken), survival => new[] { survival.WideValue });

    // The rate rises where (B − A)·hazard exceeds it.
    private Point At(double age, WideDouble uptime)
    {
        Instant instant = life.At(age, cancellationToken);
        WideDouble cost = planned + ((failure - planned) * instant.Survival.Complement.WideValue);
        bool isRising = (failure - planned) * instant.Hazard > cost / uptime;
        return new(age, instant.Survival.WideValue, cost, uptime, isRising);
    }

    /// <summary>An age of replacement, with the mean cost and the mean length of one cycle.</summary>
    private readonly record struct Point(
        double Age, WideDouble Survival, WideDouble Cost, WideDouble Uptime, bool IsRising)
    {
        public WideDouble Rate => Cost / Uptime;
    }
}
