using System.Runtime.Intrinsics;
using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Copulas;

/// <summary>
/// A copula whose generator φ inverts the Laplace transform of a frailty V. Given V a component survives with
/// exp(−V·φ(S)): Marshall and Olkin, "Families of multivariate distributions". The load is ln V + ln φ(S).
/// </summary>
internal abstract class ArchimedeanCopula : Copula
{
    protected const double MostTau = 0.999;

    // A component is as good as failed under this load, and its hazard is still a double.
    private const double Crushing = 600;

    public sealed override Instant Under(double load)
    {
        if (double.IsInfinity(load))
        {
            return load > 0 ? Instant.Failed : Instant.Unworn;
        }

        WideDouble hazard = WideDouble.Exp(Math.Min(load, Crushing));
        return new(CumulativeHazard.ToSurvival(hazard), hazard);
    }

    public sealed override void FillLanes(double[] stresses, double level, Span<double> works, Span<double> fails)
    {
        for (int i = 0; i < Lanes.Vectors; i++)
        {
            VectorExponential.Tails(
                VectorExponential.Of(TimeLanes.Vectors(stresses)[i] + Vector512.Create(level)),
                out TimeLanes.Vectors(works)[i],
                out TimeLanes.Vectors(fails)[i]);
        }
    }
}
