using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using static ConsecutiveReliability.Models.Laws.TimeLanes;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>S(t) = exp(−(t/scale)^shape).</summary>
internal sealed class WeibullLaw(LawParameter shape, LawParameter scale) : Law
{
    private readonly (double Twos, double Remainder) logScale = Logarithm.Split(scale.Value);

    private double Shape => shape.Value;

    private double Scale => scale.Value;

    public override Call? Text => Call.Of("weibull", ("shape", shape.Text), ("scale", scale.Text));

    public override double TypicalTime => Scale;

    public override Onset? Onset => new(1 / Scale, Shape);

    public override TailDecay Tail => TailDecay.Light;

    public override Rational? ExactRate => shape.Exact == 1 ? 1 / scale.Exact : null;

    public override IEnumerable<double> Corners => [];

    public override double Cost => FormulaCost;

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t == 0)
        {
            return new(new(1), Math.Pow(0, Shape - 1) / Scale);
        }

        WideDouble cumulative = Logarithm.Pow((WideDouble)t / Scale, Shape);
        return new(CumulativeHazard.ToSurvival(cumulative), cumulative * Shape / t);
    }

    public override double TimeOfWear(double hazard, CancellationToken cancellationToken) =>
        Scale * Math.Pow(hazard, 1 / Shape);

    public override double Mean(CancellationToken cancellationToken) =>
        Scale * MathNet.Numerics.SpecialFunctions.Gamma(1 + (1 / Shape)) is var mean && double.IsNormal(mean)
            ? mean
            : base.Mean(cancellationToken);

    // H = exp(shape·ln(t/scale)). The shape multiplies any error in that logarithm, so the binary exponents are
    // subtracted apart.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void FillLanes(TimeLanes times, Span<double> works, Span<double> fails)
    {
        (double[] twos, double[] remainders) = times.Logarithms;
        for (int i = 0; i < Lanes.Vectors; i++)
        {
            Vector512<double> log = Simd.MultiplyAdd(
                Vectors(twos)[i] - Vector512.Create(logScale.Twos),
                Vector512.Create(Logarithm.TwoHigh + Logarithm.TwoLow),
                Vectors(remainders)[i] - Vector512.Create(logScale.Remainder));
            Vectors(fails)[i] = VectorExponential.Of(log * Shape);
        }

        ExponentialLaw.FillTails(fails, rate: 1, works, fails);
    }
}
