using System.Runtime.CompilerServices;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using static ConsecutiveReliability.Models.Laws.TimeLanes;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>S(t) = exp(−rate·t).</summary>
internal sealed class ExponentialLaw(LawParameter rate) : Law
{
    /// <summary>The law with rate 1.</summary>
    public static ExponentialLaw Standard { get; } = new(1.0);

    private double Rate => rate.Value;

    public override Call? Text => Call.Of("exponential", ("rate", rate.Text));

    public override double TypicalTime => 1 / Rate;

    public override Onset? Onset => new(Rate, 1);

    public override TailDecay Tail => TailDecay.Light;

    public override Rational? ExactRate => rate.Exact;

    public override IEnumerable<double> Corners => [];

    public override double Cost => FormulaCost;

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken) =>
        new(CumulativeHazard.ToSurvival((WideDouble)Rate * t), Rate);

    public override void FillLanes(TimeLanes times, Span<double> works, Span<double> fails) =>
        FillTails(times.Times, Rate, works, fails);

    public override double TimeOfWear(double hazard, CancellationToken cancellationToken) => hazard / Rate;

    public override double Mean(CancellationToken cancellationToken) => 1 / Rate;

    /// <summary>e^(−rate·t) and its complement in each lane. The times may be one of the results.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FillTails(Span<double> times, double rate, Span<double> works, Span<double> fails)
    {
        for (int i = 0; i < Lanes.Vectors; i++)
        {
            VectorExponential.Tails(Vectors(times)[i] * rate, out Vectors(works)[i], out Vectors(fails)[i]);
        }
    }
}
