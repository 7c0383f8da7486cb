using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>R(p) by asking the engine for each value, curve or slope.</summary>
/// <param name="system">The system.</param>
/// <param name="demand">What each survival probability asks of it.</param>
/// <param name="cost">What one value takes.</param>
internal class SweptFunction(Structure system, Demand demand, double cost) : ReliabilityFunction(demand.Band)
{
    /// <summary>Up to this many components, lifetimes can afford the roundings of a sweep in plain doubles.</summary>
    public const int LongestPlain = 100_000;

    private readonly Once<IidCurve> forQuadrature =
        new(cancellationToken => QuadratureCurveQuestion.Planner.Answer(system, demand, cancellationToken));

    public static double Tolerance => Drift.OfEqualSteps(LongestPlain);

    public override double Cost => cost;

    public override double Noise => NoiseOf(ComponentCount);

    protected Structure System => system;

    public static double NoiseOf(int n) => 1e-14 + (n <= LongestPlain ? 1e-16 * n : 0);

    /// <summary>What the engine expects one value to cost.</summary>
    public static double CostOfOne<TInput>(Job<TInput> job, double tolerance) =>
        ReliabilityQuestion.Planner.Estimate(job.System, new(ComponentModel.Iid(0.5), tolerance), job.MeasuredSize);

    public static Probability Value(
        Structure system, Probability p, double tolerance, CancellationToken cancellationToken) =>
        ReliabilityQuestion.Planner.Answer(system, new(ComponentModel.Iid(p), tolerance), cancellationToken);

    public override Probability Reliability(Probability p, CancellationToken cancellationToken) =>
        Value(system, p, Tolerance, cancellationToken);

    public override Probability[] Reliabilities(
        Probability[] p, bool tinyTailsMatter, CancellationToken cancellationToken) => tinyTailsMatter
        ? system.Curve(new(new IidGrid(p), Tolerance, TinyTailsMatter: true), cancellationToken)
        : forQuadrature.Get(cancellationToken)(p, cancellationToken);

    public override Tangent TangentAt(Probability p, CancellationToken cancellationToken) =>
        SlopeQuestion.Planner.Answer(system, new(p, Band), cancellationToken);
}
