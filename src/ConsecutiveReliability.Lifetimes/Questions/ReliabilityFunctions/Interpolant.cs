using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Coherence;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>
/// R(p) from a few dozen of its values. With H = −ln R and h = −ln p, ln H is smooth in h, and an absolute error in it
/// is a relative error in both tails. The range is halved until each piece passes its check; pieces are made when
/// first needed, but where they lie depends on the system alone.
/// </summary>
internal sealed class Interpolant
{
    // H starts as h to the power n_f. Up to this power that is divided out, and the range begins at 0.
    private const int HighestOnset = 30;
    private const int MostHalvings = 5, MostSearchSteps = 40;

    // Only a system whose values are dear is interpolated, so each is worth a task.
    private const double UsualCost = 1e6;

    // The H at the ends of the range, beyond which integrals need only a bound.
    private static readonly (double Least, double Most) Top = (85, 200), Bottom = (1e-50, 1e-34);

    private static readonly Memo<Structure, Interpolant> Known = new((system, token) => new(system, token));

    private readonly Structure system;
    private readonly Structure dual;
    private readonly List<Point> tried;
    private readonly int onset;
    private readonly double tolerance;
    private readonly Point? top;
    private readonly Point? bottom;
    private readonly Piece? whole;

    private Interpolant(Structure system, CancellationToken cancellationToken)
    {
        (this.system, dual) = (system, system.Dual());
        int fewest = system.MinFailuresToFail(cancellationToken)!.Value;
        tolerance = Tolerance(system.ComponentCount, fewest);
        tried = [At(Math.Max(0.01, (double)fewest / system.ComponentCount), likelyFails: false, cancellationToken)];
        top = Search(Top, fewest, cancellationToken);
        (onset, bottom) = fewest <= HighestOnset
            ? (fewest, new Point(0, 0))
            : (0, Search(Bottom, fewest, cancellationToken));
        whole = top is null || bottom is null
            ? null
            : new(this, PlaceOf(bottom.Component), PlaceOf(top.Component), MostHalvings);
    }

    private double Shift => onset == 0 ? bottom!.Component : Math.Min(top!.Component, 1) / 2;

    /// <summary>That of a monotone system that works when new and can fail. It is kept with the system.</summary>
    public static Interpolant Of(Structure system, CancellationToken cancellationToken) =>
        Known.Of(system, cancellationToken);

    /// <summary>The error allowed in ln H. The values carry the rounding of the sweep, and that of h.</summary>
    public static double Tolerance(int n, double fewestFailures) =>
        2e-13 + SweptFunction.NoiseOf(n) + (4e-16 * fewestFailures);

    /// <summary>R, where either tail may be off by <paramref name="negligible"/>. Null if it must be swept.</summary>
    public Probability? Reliability(Probability p, WideDouble negligible, CancellationToken cancellationToken)
    {
        WideDouble h = CumulativeHazard.Of(p);
        if (h.Sign == 0 || !h.IsFinite)
        {
            return p;
        }

        if (whole is null)
        {
            return null;
        }

        if (h >= bottom!.Component && h <= top!.Component)
        {
            double place = PlaceOf(h.ToDouble());
            return whole.SeriesAt(place, cancellationToken) is { } series
                ? CumulativeHazard.ToSurvival(Hazard(h, series.At(place).Value))
                : null;
        }

        // H/h never falls, so this overstates the smaller tail: Birnbaum, Esary and Marshall,
        // "A stochastic characterization of wear-out for components and systems".
        Point end = h < bottom.Component ? bottom : top!;
        Probability bound = CumulativeHazard.ToSurvival(end.System * h / end.Component);
        return (bound.IsLikely ? bound.Complement : bound).WideValue <= negligible ? bound : null;
    }

    /// <summary>R and its slope, if each has at most this relative error.</summary>
    public Tangent? TangentAt(Probability p, double allowed, CancellationToken cancellationToken)
    {
        double h = CumulativeHazard.Of(p).ToDouble();
        bool isInside = whole is not null && double.IsNormal(h) && h >= bottom!.Component && h <= top!.Component;
        if (!isInside || whole!.SeriesAt(PlaceOf(h), cancellationToken) is not { } series)
        {
            return null;
        }

        (double value, double slope, double slopeError) = series.At(PlaceOf(h));
        WideDouble hazard = Hazard(h, value);
        double placePerLog = h / (h + Shift);
        double power = onset + (placePerLog * slope);
        double error = (placePerLog * slopeError / power) + (tolerance * (1 + hazard.ToDouble()));
        Probability reliability = CumulativeHazard.ToSurvival(hazard);
        return power > 0 && error <= allowed ? new(reliability, reliability.WideValue * hazard * power / h) : null;
    }

    // The series are in this variable, which moves the singularities near h = 0 away and saves a fifth of the terms.
    private double PlaceOf(double h) => Math.Log(1 + (h / Shift));

    private WideDouble Onset(WideDouble h) => DoubleDouble.Pow(h / top!.Component, onset).ToWideDouble();

    private WideDouble Hazard(WideDouble h, double interpolated) => Onset(h) * Math.Exp(interpolated);

    // A sweep finds the chance of failing first, and sweeps again if that is near 1. So the dual is asked there.
    private Point At(double h, bool likelyFails, CancellationToken cancellationToken)
    {
        Probability p = CumulativeHazard.ToSurvival(h);
        Probability reliability = likelyFails
            ? SweptFunction.Value(dual, p.Complement, SweptFunction.Tolerance, cancellationToken).Complement
            : SweptFunction.Value(system, p, SweptFunction.Tolerance, cancellationToken);
        return new(h, CumulativeHazard.Of(reliability));
    }

    // The secant method in logarithms, from the nearest points so far. Its first slope is the steepest that is usual,
    // since a step too far lands on a tail so deep that it needs the slow sweep with wide exponents.
    private Point? Search((double Least, double Most) band, int fewest, CancellationToken cancellationToken)
    {
        const double LongestStep = 5;
        double target = Math.Sqrt(band.Least * band.Most);
        for (int step = 0; step < MostSearchSteps; step++)
        {
            Point[] nearest = [.. tried.OrderBy(point => Math.Abs((point.System / target).Log))];
            Point best = nearest[0];
            if (best.System >= band.Least && best.System <= band.Most)
            {
                return best;
            }

            double slope = nearest is [_, var second, ..] ? best.PowerFrom(second) : fewest;
            double move = (target / best.System).Log / (slope > 1 ? slope : 1);
            double next = best.Component * Math.Exp(Math.Clamp(move, -LongestStep, LongestStep));
            double below = tried.Max(point => point.System < target ? point.Component : 0);
            double above = tried.Min(point => point.System > target ? point.Component : double.PositiveInfinity);
            next = next > below && next < above ? next : Math.Sqrt(below * above);
            if (!double.IsNormal(next))
            {
                break;
            }

            tried.Add(At(next, likelyFails: target > 1, cancellationToken));
        }

        return null;
    }

    // The h at which H is about 1, between the points of the search.
    private double RoughMedian()
    {
        Point late = tried.Where(point => point.System > 1).MinBy(point => point.Component)!;
        Point? early = tried.Where(point => point.System <= 1).MaxBy(point => point.Component);
        double power = early is null ? Math.Max(1, onset) : late.PowerFrom(early);
        return late.Component * Math.Exp(-late.System.Log / power);
    }

    private HazardSeries? Fit(double from, double to, CancellationToken cancellationToken)
    {
        double median = RoughMedian();
        double[] values = Batch.Map(ChebyshevSeries.Nodes(from, to), UsualCost, place =>
        {
            double h = Shift * Elementary.ExpMinusOne(place);
            return (At(h, likelyFails: h > median, cancellationToken).System / Onset(h)).Log;
        }, cancellationToken);
        return HazardSeries.OfLogarithms(from, to, values, tolerance)
            ?? (onset == 0 ? HazardSeries.OfScores(from, to, values, tolerance) : null);
    }

    /// <summary>The cumulative hazards h and H.</summary>
    private sealed record Point(double Component, WideDouble System)
    {
        public double PowerFrom(Point other) => (System / other.System).Log / Math.Log(Component / other.Component);
    }

    /// <summary>
    /// A range of places, with its series if that passes the check, and otherwise with its two halves.
    /// </summary>
    private sealed class Piece(Interpolant owner, double from, double to, int halvingsLeft)
    {
        private readonly Once<HazardSeries?> series = new(token => owner.Fit(from, to, token));

        private readonly Lazy<Piece[]> halves = new(() =>
            [new(owner, from, (from + to) / 2, halvingsLeft - 1), new(owner, (from + to) / 2, to, halvingsLeft - 1)]);

        private readonly double middle = (from + to) / 2;
        private readonly bool isSmallest = halvingsLeft == 0;

        public HazardSeries? SeriesAt(double place, CancellationToken cancellationToken) =>
            series.Get(cancellationToken)
            ?? (isSmallest ? null : halves.Value[place < middle ? 0 : 1].SeriesAt(place, cancellationToken));
    }
}
