using System.Collections.Concurrent;
using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Copulas;

/// <summary>φ(S) = (−ln S)^θ, with a positive stable frailty of index 1/θ. Kendall's tau is 1 − 1/θ.</summary>
internal sealed class GumbelCopula(Call text, Rational tau) : ArchimedeanCopula
{
    private const int MostRemembered = 100_000;

    private readonly double theta = (1 / (1 - tau)).ToDouble();
    private readonly StableLogarithm frailty = new((1 - tau).ToDouble(), tau.ToDouble());

    // A density is an integral, and the averages at all times ask for it at much the same points.
    private readonly ConcurrentDictionary<double, WideDouble> densities = [];
    private int remembered;

    public override Call Text => text;

    public override double Scale => frailty.Scale;

    /// <summary>Null for independence.</summary>
    public static Copula? OfTheta(LawParameter theta, Refusal refusal) =>
        IsDependent(theta, "theta", none: 1, (1.0000001, 1000), refusal)
            ? new GumbelCopula(Call.Of("gumbel", ("theta", theta.Text)), 1 - (1 / theta.Exact))
            : null;

    /// <inheritdoc cref="OfTheta"/>
    public static Copula? OfTau(LawParameter tau, Refusal refusal) =>
        IsDependent(tau, "tau", none: 0, (1e-7, MostTau), refusal)
            ? new GumbelCopula(Call.Of("gumbel", ("tau", tau.Text)), tau.Exact)
            : null;

    public override WideDouble Density(double standard, CancellationToken cancellationToken)
    {
        if (!densities.TryGetValue(standard, out WideDouble density))
        {
            density = frailty.Density(standard, cancellationToken);
            if (remembered < MostRemembered && densities.TryAdd(standard, density))
            {
                Interlocked.Increment(ref remembered);
            }
        }

        return density;
    }

    public override double Level(Probability survival) => (theta * CumulativeHazard.Of(survival).Log) + frailty.Center;

    public override double DrawStress(ref SeededRandom random) => Scale * frailty.Draw(ref random);

    public override double DrawWear(double stress, ref SeededRandom random) =>
        Math.Exp((Math.Log(random.NextExponential()) - stress - frailty.Center) / theta);

    public override WideDouble Rise(Instant component, double level) =>
        component.Hazard * theta / CumulativeHazard.Of(component.Survival);
}
