using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.FirstOutage;
using ConsecutiveReliability.Questions.Survival;

namespace ConsecutiveReliability.Questions.Outages;

/// <summary>
/// A system that is made new after each period. Every period is like the first, and has at most one outage.
/// </summary>
internal sealed class RenewedAvailability
{
    private const int Up = 0, Down = 1;

    private readonly Law life;
    private readonly double period;
    private readonly CancellationToken cancellationToken;
    private readonly TimeIntegral time;
    private readonly WideDouble failsInPeriod;

    public RenewedAvailability(Structure system, JointLaw lives, double period, CancellationToken cancellationToken)
    {
        (life, this.period, this.cancellationToken) =
            (system.Lifetime(lives, cancellationToken), period, cancellationToken);
        time = new(2, life.Cost, Tails, Shortest(lives), cancellationToken) { Corners = life.Corners };
        Probability lasts = life.Survival(period, cancellationToken);
        failsInPeriod = CumulativeHazard.InRange(new(lasts.Complement.WideValue)).WideValue;
    }

    /// <summary>About the shortest life of any component.</summary>
    public static double Shortest(JointLaw lives) =>
        lives.Traits.IndependentLaws?.Min(law => law.TypicalTime) ?? lives.TypicalTime;

    public SteadyState Steady()
    {
        WideDouble[] spent = time.UpTo(period);
        return new(Probability.Share(spent[Up], spent[Down]), failsInPeriod / period);
    }

    public AvailabilityPoint[] At(double[] times)
    {
        Cycle[] cycles = Array.ConvertAll(times, t => Cycle.Of(t, period));
        Dictionary<double, WideDouble[]> spent = time.UpToEach(cycles.Select(cycle => cycle.Age).Append(period));
        return [.. times.Zip(cycles, PointAt)];

        AvailabilityPoint PointAt(double t, Cycle cycle)
        {
            Probability works = life.Survival(cycle.Age, cancellationToken);
            life.RequireKnown(cycle.Age, works);
            WideDouble failed = CumulativeHazard.InRange(works).Complement.WideValue;
            WideDouble down = (cycle.Periods * spent[period][Down]) + spent[cycle.Age][Down];
            WideDouble share = t == 0 ? failed : WideDouble.Min(1, down / t);
            return new(t, works, Density(cycle.Age), share, (cycle.Periods * failsInPeriod) + failed);
        }
    }

    private WideDouble? Density(double age)
    {
        try
        {
            return life.At(age, cancellationToken) is var instant && instant.Hazard >= 0 ? instant.Density : null;
        }
        catch (InvalidOperationException)
        {
            // A numerical slope has not settled.
            return null;
        }
    }

    private WideDouble[][] Tails(double[] times) => Array.ConvertAll(
        life.Survivals(times, tinyTailsMatter: failsInPeriod < 1e-200, cancellationToken),
        works => new[] { works.WideValue, works.Complement.WideValue });
}
