using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using static System.FormattableString;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>A lifetime, given that it has reached an age.</summary>
internal sealed class ResidualLife
{
    // From this cumulative hazard on, a residual life is too short to add to the age,
    // and the hazard hardly changes during it.
    private const double Steady = 1e7;

    private readonly Law law;
    private readonly double age;
    private readonly Probability reached;
    private readonly CancellationToken cancellationToken;

    public ResidualLife(Law law, double age, CancellationToken cancellationToken)
    {
        (this.law, this.age, this.cancellationToken) = (law, age, cancellationToken);
        reached = law.Survival(age, cancellationToken);
        CumulativeHazard.InRange(new(reached.WideValue));
        law.RequireKnown(age, reached);
        if (reached.WideValue.Sign == 0)
        {
            throw new InvalidOperationException(
                Invariant($"The system has certainly failed by the age {age}, so nothing follows from reaching it."));
        }
    }

    /// <summary>
    /// From the cumulative hazard between the two times:
    /// a difference, or the integral of the hazard where that would cancel.
    /// </summary>
    public Probability Survival(double t)
    {
        Probability later = law.Survival(t, cancellationToken);
        law.RequireKnown(t, later);
        WearCheck wear = new();
        wear.Add(age, reached.WideValue);
        wear.Add(t, later.WideValue);
        wear.Verify();

        WideDouble before = CumulativeHazard.Of(reached), between = CumulativeHazard.Of(later) - before;
        if (t == age || age == 0 || between >= before * 1e-2)
        {
            return between.Sign >= 0 ? CumulativeHazard.ToSurvival(between) : throw WearCheck.Rising();
        }

        Quadrature quadrature =
            Quadrature.Of(time => law.At(time, cancellationToken).Hazard, 10 * law.Cost, floor: 0, cancellationToken);
        quadrature.Add(age, t, law.Corners.Distinct().Order());
        return CumulativeHazard.ToSurvival(quadrature.Refine(1e-10)[0].Converged("The integral of the hazard"));
    }

    public Estimate MeanLife()
    {
        WideDouble depth = CumulativeHazard.Of(reached);
        if (depth.Sign == 0 && age == 0)
        {
            return law.Moment(1, cancellationToken);
        }

        if (depth < Steady || law.Tail.Diverges(1, cancellationToken))
        {
            Integral mean = law.MomentAbove(age, 1, cancellationToken) * (1 / reached.WideValue);
            return mean.Widened(1e-15 * depth.ToDouble()).ToEstimate();
        }

        // The first two terms of Laplace's expansion, 1/h·(1 − h′/h²), with the second as the error.
        const double Step = 1e-6;
        WideDouble hazard = law.At(age, cancellationToken).Hazard;
        WideDouble later = law.At(age * (1 + Step), cancellationToken).Hazard;
        WideDouble correction = (later / hazard).Log / Step / (hazard * age);
        return (new Integral(1 - correction, WideDouble.Abs(correction) + 1e-12) * (1 / hazard)).ToEstimate();
    }
}
