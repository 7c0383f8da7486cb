using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Copulas;

/// <summary>φ(S) = (S^−θ − 1)/θ, with a gamma frailty of mean 1 and variance θ.</summary>
internal sealed class ClaytonCopula(Call text, double theta) : ArchimedeanCopula
{
    private readonly WideDouble peak = GammaFunctions.Poisson(1 / theta, 1 / theta) / theta;

    public override Call Text => text;

    public override double Scale { get; } = Math.Min(1, Math.Sqrt(theta));

    /// <summary>Null for independence.</summary>
    public static Copula? OfTheta(LawParameter theta, Refusal refusal) =>
        IsDependent(theta, "theta", none: 0, (1e-7, 2000), refusal)
            ? new ClaytonCopula(Call.Of("clayton", ("theta", theta.Text)), theta.Value)
            : null;

    /// <inheritdoc cref="OfTheta"/>
    public static Copula? OfTau(LawParameter tau, Refusal refusal) =>
        IsDependent(tau, "tau", none: 0, (1e-7, MostTau), refusal)
            ? new ClaytonCopula(Call.Of("clayton", ("tau", tau.Text)), (2 * tau.Exact / (1 - tau.Exact)).ToDouble())
            : null;

    public override WideDouble Density(double standard, CancellationToken cancellationToken) =>
        peak * Scale * CumulativeHazard.ToSurvival(AboveTangent(Scale * standard) / theta).WideValue;

    public override double Level(Probability survival)
    {
        WideDouble power = CumulativeHazard.Of(survival) * theta;
        return power > 1 ? power.ToDouble() + (Decayed(power) / theta).Log : (Grown(power) / theta).Log;
    }

    public override WideDouble Rise(Instant component, double level) =>
        component.Hazard * theta / Decayed(CumulativeHazard.Of(component.Survival) * theta);

    // Marsaglia and Tsang, "A simple method for generating gamma variables", in logarithms.
    public override double DrawStress(ref SeededRandom random)
    {
        double d = (1 / theta) + (2.0 / 3);
        while (true)
        {
            double x = random.NextNormal(), log = 3 * Math.Log(1 + (x / Math.Sqrt(9 * d)));
            if (random.NextExponential() > (d * AboveTangent(log)) - (x * x / 2))
            {
                return Math.Log(d * theta) + log - (theta * random.NextExponential());
            }
        }
    }

    public override double DrawWear(double stress, ref SeededRandom random) =>
        Math.Log(theta * random.NextExponential()) - stress is var power && power > 40
            ? power / theta
            : Elementary.LogOnePlus(Math.Exp(power)) / theta;

    // 1 − e^−x.
    private static WideDouble Decayed(WideDouble x) => CumulativeHazard.ToSurvival(x).Complement.WideValue;

    // e^x − 1, for an x up to 1.
    private static WideDouble Grown(WideDouble x) => Decayed(x) * Math.Exp(x.ToDouble());

    // e^x − 1 − x, by its series where that would cancel.
    private static double AboveTangent(double x)
    {
        if (Math.Abs(x) > 0.5)
        {
            return Math.Exp(x) - 1 - x;
        }

        double sum = 0;
        for (int power = 18; power >= 2; power--)
        {
            sum = (1 + sum) * x / power;
        }

        return sum * x;
    }
}
