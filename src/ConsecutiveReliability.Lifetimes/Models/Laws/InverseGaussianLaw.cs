using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>
/// F(t) = Φ(u) + exp(2λ/μ)·Φ(−v), with u and v = √(λ/t)·(t/μ ∓ 1). That factor overflows, so both tails are written
/// with Mills's ratio M: F = φ(u)·(M(−u) + M(v)) and S = φ(u)·(M(u) − M(v)).
/// </summary>
internal sealed class InverseGaussianLaw(double mu, double lambda) : Law
{
    public override Call? Text => null;

    public override double TypicalTime => Math.Min(mu, lambda);

    public override Onset? Onset => null;

    public override TailDecay Tail => TailDecay.Light;

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [];

    public override double Cost => 1000;

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t == 0)
        {
            return Instant.Unworn;
        }

        WideDouble root = WideDouble.Sqrt((WideDouble)lambda / t);
        WideDouble u = root * (t - mu) / mu;
        WideDouble gap = 2 * root;
        WideDouble bell = NormalFunctions.Density(u);
        if (u < -1)
        {
            WideDouble failure = bell * (NormalFunctions.Mills(-u) + NormalFunctions.Mills(u + gap));
            return Instant.OfDensity(Probability.OneMinus(failure), bell * root / t);
        }

        WideDouble drop = NormalFunctions.MillsDrop(u, gap);
        return new(new(bell * drop), root / t / drop);
    }
}
