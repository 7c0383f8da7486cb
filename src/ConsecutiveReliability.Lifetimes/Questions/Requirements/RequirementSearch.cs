using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Numbers.Calculus;
using static ConsecutiveReliability.Requirement;

namespace ConsecutiveReliability.Questions.Requirements;

/// <summary>
/// Finds the tightest mission time, maintenance or parameter of a law with which a system meets a target.
/// </summary>
internal sealed class RequirementSearch(Structure system, Gauge gauge)
{
    private const double Tolerance = 1e-12, Least = 1e-280, Most = 1e280;

    // A time this many times another acts as a limit: no time at all, or for ever.
    private const double Far = 1e20;

    // The periods that are scanned fall by this factor, over twelve decades.
    private const double ScanStep = 1.1;
    private const int ScannedPeriods = 290;

    public Finding MissionTime(Upkeep upkeep)
    {
        (Func<double, Reading> at, double guess) = gauge.OverTime(system, upkeep);
        return Monotone("t", at, guess, isLessBetter: true);
    }

    /// <param name="name">The parameter.</param>
    /// <param name="upkeep">The upkeep with a value of it.</param>
    /// <param name="guess">Where to start.</param>
    /// <param name="isLessBetter">Whether lives are longer for a smaller value.</param>
    public Finding LawParameter(
        string name, Func<double, Upkeep> upkeep, double guess, bool isLessBetter) =>
        Monotone(name, value => gauge.Read(system, upkeep(value)), guess, isLessBetter);

    public Finding RepairTime(Upkeep upkeep)
    {
        double typical = upkeep.Lives.TypicalTime;
        Reading ordinary = At(typical / 100);
        if (ordinary.IsMet && gauge.Kind != Measure.Unavailability && gauge.Read(system, new(upkeep.Lives)).IsMet)
        {
            return new(Policy.Mttr, SolutionKind.Every, double.PositiveInfinity, null);
        }

        // Only where one failure can stop the system may even instant repairs be too slow.
        bool hasFloor = gauge.Kind != Measure.Unavailability && gauge.MayStopAtOneFailure(system);
        return hasFloor && !ordinary.IsMet && !At(typical / Far).IsMet
            ? new(Policy.Mttr, SolutionKind.None, null, null)
            : Monotone(Policy.Mttr, At, typical / 100, isLessBetter: true);

        Reading At(double mttr) => gauge.Read(system, upkeep with { Repairs = RepairTimes.Of(mttr) });
    }

    public Finding Crews(Upkeep upkeep)
    {
        int n = system.ComponentCount;
        if (!At(n).IsMet)
        {
            return new(Policy.CrewsName, SolutionKind.None, null, null);
        }

        (int tooFew, int enough) = (0, n);
        while (enough - tooFew > 1)
        {
            int crews = (int)Math.Min((2L * tooFew) + 1, ((long)tooFew + enough) / 2);
            (tooFew, enough) = At(crews).IsMet ? (tooFew, crews) : (crews, enough);
        }

        return new(
            Policy.CrewsName, enough == 1 ? SolutionKind.Every : SolutionKind.Smallest, enough, At(enough));

        Reading At(int crews) => gauge.Read(system, upkeep with { Crews = crews });
    }

    /// <summary>
    /// The unavailability rises with the period. The first outage need not come later with more renewals, since new
    /// parts may be the likeliest to fail, so for that the periods are scanned from the longest down.
    /// </summary>
    public Finding Period(Upkeep upkeep)
    {
        if (gauge.Kind == Measure.Unavailability)
        {
            return Monotone(Policy.Every, At, upkeep.Lives.TypicalTime, isLessBetter: true);
        }

        if (gauge.Read(system, upkeep) is { IsMet: true } unrenewed)
        {
            return new(Policy.Every, SolutionKind.Largest, double.PositiveInfinity, unrenewed);
        }

        double missing = gauge.Kind == Measure.Mttf ? LongestLife(upkeep) : gauge.Time!.Value * (1 + Tolerance);
        for (int step = 0; missing > Least; step++)
        {
            double shorter = missing / (step < ScannedPeriods ? ScanStep : 1000);
            Reading reading = At(shorter);
            if (reading.IsTight)
            {
                return new(Policy.Every, SolutionKind.Largest, shorter, reading);
            }

            if (reading.Shortfall < 0)
            {
                (double from, double to) = (shorter, missing);
                return Monotone(Policy.Every, period => At(Math.Clamp(period, from, to)), from, isLessBetter: true);
            }

            // So far below the lives, shorter periods change nothing more.
            missing = step < ScannedPeriods || shorter > upkeep.Lives.TypicalTime / (Far * Far) ? shorter : 0;
        }

        return new(Policy.Every, SolutionKind.None, null, null);

        Reading At(double period) => gauge.Read(system, upkeep with { Period = period });
    }

    private static Finding Monotone(string name, Func<double, Reading> at, double guess, bool isLessBetter)
    {
        // The search runs over a value that is worse the larger it is.
        Dictionary<double, Reading> known = [];
        double edge = Crossing.Find(
            badness => (known[badness] = at(ValueOf(badness))).Shortfall, isLessBetter ? guess : 1 / guess, Tolerance);
        if (edge == 0)
        {
            return new(name, SolutionKind.None, null, null);
        }

        if (double.IsInfinity(edge))
        {
            return new(name, SolutionKind.Every, isLessBetter ? edge : 0, null);
        }

        // Just inside the edge, which matters where the measure jumps there.
        bool isTight = known[edge].IsTight;
        double value = ValueOf(isTight ? edge : edge * (1 - (2 * Tolerance)));
        SolutionKind kind = isLessBetter ? SolutionKind.Largest : SolutionKind.Smallest;
        return new(name, kind, value, isTight ? known[edge] : at(value));

        double ValueOf(double badness) => Math.Clamp(isLessBetter ? badness : 1 / badness, Least, Most);
    }

    // A renewal after this is never reached, so it cannot help.
    private double LongestLife(Upkeep upkeep) => Math.Min(Most, gauge.LongestLife(system, upkeep.Lives));
}
