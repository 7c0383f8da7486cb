using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>
/// The lifetime of a system whose components are known only by their state at each moment. They have no densities.
/// </summary>
internal sealed class StateSystemLaw(Structure system, JointLaw lives, double sweepCost) : SystemLaw
{
    private const double Acceptable = 1e-5;

    public override double TypicalTime => lives.TypicalTime;

    public override TailDecay Tail => TailDecay.Unknown;

    public override IEnumerable<double> Corners => [];

    public override double Cost => 2000 + sweepCost;

    public override double Noise => 1e-12 + (1e-16 * system.ComponentCount);

    public override double FailureNoise => 0;

    public override Probability Survival(double t, CancellationToken cancellationToken) =>
        system.Reliability(lives.StatesAt(t, cancellationToken), cancellationToken);

    public override Probability[] Survivals(double[] times, bool tinyTailsMatter, CancellationToken cancellationToken)
    {
        WearCheck wear = new();
        Probability[] survivals = Batch.Map(times, Cost, t => Watched(t, wear, cancellationToken), cancellationToken);
        wear.Verify();
        return survivals;
    }

    /// <summary>
    /// A survival that rises may cross the level more than once, so the times before are looked at too.
    /// </summary>
    public override double TimeOf(Probability survival, CancellationToken cancellationToken)
    {
        const int Looks = 6;
        double time = Search(survival, cancellationToken);
        if (double.IsNormal(time))
        {
            double[] before = [.. Enumerable.Range(0, Looks + 1).Select(i => time * Math.Sqrt((double)i / Looks))];
            Survivals(before, tinyTailsMatter: false, cancellationToken);
        }

        return time;
    }

    public override double Draw(double uniform, double second, CancellationToken cancellationToken) =>
        Search(new(uniform), cancellationToken);

    /// <summary>The hazard is the numerical slope of the cumulative hazard.</summary>
    public override Instant At(double t, CancellationToken cancellationToken)
    {
        Probability survival = Survival(t, cancellationToken);
        if (survival.WideValue.Sign == 0)
        {
            return Instant.OfDensity(survival, 0);
        }

        double reach = t > 0 ? t : Math.Clamp(TimeOf(new(survival.WideValue / 2), cancellationToken), 1e-200, 1e200);
        (WideDouble slope, WideDouble error) = Derivative.Of(Cumulative, t, reach);
        if (error <= slope * Acceptable)
        {
            return new(survival, slope);
        }

        // A system that needs two failures starts with a slope of 0, which has no relative error to judge by.
        bool isFlat = t == 0
            ? WideDouble.Abs(slope) + error <= 1e-9 / reach
            : Cumulative(t * 1.001) == CumulativeHazard.Of(survival);
        return isFlat ? new(survival, 0) : throw new InvalidOperationException(
            FormattableString.Invariant($"The states give no hazard at t = {t}: ")
            + $"the numerical slope is {slope:G6} ± {error:G2}. They must wear smoothly there, "
            + "and a probability near 1 must be given by Probability.OneMinus.");

        WideDouble Cumulative(double time) => CumulativeHazard.Of(Survival(time, cancellationToken));
    }

    private double Search(Probability level, CancellationToken cancellationToken)
    {
        WearCheck wear = new();
        double time = Invert(t => Watched(t, wear, cancellationToken), level);
        wear.Verify();
        return time;
    }

    private Probability Watched(double t, WearCheck wear, CancellationToken cancellationToken)
    {
        Probability survival = Survival(t, cancellationToken);
        wear.Add(t, survival.WideValue);
        return survival;
    }
}
