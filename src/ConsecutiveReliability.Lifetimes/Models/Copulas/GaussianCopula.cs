using System.Runtime.Intrinsics;
using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Models.Copulas;

/// <summary>
/// The normal copula with one correlation ρ. Given a standard normal Z, a component has failed with the chance
/// Φ((√ρ·Z + Φ⁻¹(F))/√(1 − ρ)).
/// </summary>
internal sealed class GaussianCopula(LawParameter rho) : Copula
{
    private readonly double spread = Math.Sqrt((1 - rho.Exact).ToDouble());

    public override Call Text => Call.Of("gaussian", ("rho", rho.Text));

    public override double Scale => Math.Sqrt(rho.Value) / spread;

    /// <summary>Null for independence.</summary>
    public static Copula? Of(LawParameter rho, Refusal refusal) =>
        IsDependent(rho, "rho", none: 0, (1e-7, 0.999999), refusal) ? new GaussianCopula(rho) : null;

    public override WideDouble Density(double standard, CancellationToken cancellationToken) =>
        NormalFunctions.Density(standard);

    public override double Level(Probability survival) =>
        (survival.IsLikely ? -Deviate(survival.Complement.WideValue) : Deviate(survival.WideValue)) / spread;

    // f/φ(z), where φ(z) is the smaller tail over Mills's ratio.
    public override WideDouble Rise(Instant component, double level)
    {
        WideDouble tail = WideDouble.Min(component.Survival.WideValue, component.Survival.Complement.WideValue);
        return component.Density / tail * NormalFunctions.Mills(Math.Abs(level) * spread) / spread;
    }

    public override Instant Under(double load)
    {
        if (double.IsInfinity(load))
        {
            return load > 0 ? Instant.Failed : Instant.Unworn;
        }

        WideDouble density = NormalFunctions.Density(load);
        WideDouble tail = density * NormalFunctions.Mills(Math.Abs(load));
        return Instant.OfDensity(load > 0 ? new(tail) : Probability.OneMinus(tail), density);
    }

    public override void FillLanes(double[] stresses, double level, Span<double> works, Span<double> fails)
    {
        for (int i = 0; i < Lanes.Vectors; i++)
        {
            VectorNormal.Tails(
                TimeLanes.Vectors(stresses)[i] + Vector512.Create(level),
                out TimeLanes.Vectors(works)[i],
                out TimeLanes.Vectors(fails)[i]);
        }
    }

    public override double DrawStress(ref SeededRandom random) => Scale * random.NextNormal();

    public override double DrawWear(double stress, ref SeededRandom random)
    {
        double deviate = (random.NextNormal() - stress) * spread, tail = Normal.CDF(0, 1, -Math.Abs(deviate));
        return deviate > 0 ? -Math.Log(tail) : -Elementary.LogOnePlus(-tail);
    }

    // The z with Φ(−z) = tail, by Newton's method on the logarithm.
    private static double Deviate(WideDouble tail)
    {
        if (tail.Sign == 0)
        {
            return double.PositiveInfinity;
        }

        double z = tail > 1e-290 ? -Normal.InvCDF(0, 1, tail.ToDouble()) : Math.Sqrt(-2 * tail.Log);
        double step;
        do
        {
            double mills = NormalFunctions.Mills(z).ToDouble();
            step = mills * (Math.Log(mills / Constants.Sqrt2Pi) - (z * z / 2) - tail.Log);
            z += step;
        }
        while (Math.Abs(step) > 1e-8 * (1 + z));
        return z;
    }
}
