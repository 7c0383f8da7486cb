using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>A part that fails on demand: at time 0 with the chance q, and otherwise never.</summary>
internal sealed class ConstantLaw(LawParameter q) : Law
{
    public const string Range = "0, or a probability from 1e-300 to below 1";

    private readonly Probability survival = Probability.FromRational(q.Exact).Complement;

    public override Call? Text => Call.Of("constant", ("q", q.Text));

    public override double TypicalTime => 1;

    public override Onset? Onset => null;

    public override TailDecay Tail { get; } =
        TailDecay.Power(0, _ => new(0, Gap: double.PositiveInfinity, IsRounded: false));

    public override Rational? ExactRate => null;

    public override IEnumerable<double> Corners => [];

    public override double Cost => FormulaCost;

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public static bool IsChance(Rational q) => q.Sign == 0 || (q < 1 && LawParameter.IsPositive(q.ToDouble()));

    public override Instant At(double t, CancellationToken cancellationToken) => new(survival, 0);

    public override double TimeOfWear(double hazard, CancellationToken cancellationToken) =>
        hazard <= -survival.Log ? 0 : double.PositiveInfinity;
}
