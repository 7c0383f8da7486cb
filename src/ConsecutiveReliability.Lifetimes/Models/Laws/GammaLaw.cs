using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using MathNet.Numerics;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>The density rate^shape · t^(shape − 1) · exp(−rate·t) / Γ(shape).</summary>
internal sealed class GammaLaw(LawParameter shape, LawParameter rate) : Law
{
    /// <summary>One tail takes about √shape steps.</summary>
    public const double LargestShape = 1e10;

    public const string ShapeRange = "a number from 1e-300 to 1e10";

    public override Call? Text => Call.Of("gamma", ("shape", shape.Text), ("rate", rate.Text));

    public override double TypicalTime => Math.Max(1, shape.Value) / rate.Value;

    public override Onset? Onset =>
        new(rate.Value * Math.Exp(-SpecialFunctions.GammaLn(shape.Value + 1) / shape.Value), shape.Value);

    public override TailDecay Tail => TailDecay.Light;

    public override Rational? ExactRate => shape.Exact == 1 ? rate.Exact : null;

    public override IEnumerable<double> Corners => [];

    public override double Cost => GammaFunctions.Cost(shape.Value);

    public override double Noise => FormulaNoise;

    public override double FailureNoise => 0;

    public static LawParameter Shape(LawParameter shape, string name) =>
        IsShape(shape.Value) ? shape : throw Require.OutOfRange(name, (object?)shape.Given ?? shape.Value, ShapeRange);

    public static bool IsShape(double value) => LawParameter.IsPositive(value) && value <= LargestShape;

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t == 0)
        {
            return new(new(1), Math.Pow(0, shape.Value - 1) * rate.Value);
        }

        Instant standard = GammaFunctions.Standard(shape.Value, (WideDouble)rate.Value * t);
        return standard with { Hazard = standard.Hazard * rate.Value };
    }
}
