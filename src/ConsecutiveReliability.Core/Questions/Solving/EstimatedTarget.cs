using ConsecutiveReliability.Questions.Estimating;

namespace ConsecutiveReliability.Questions.Solving;

/// <summary>Holds systems and their components to a least reliability, by estimates.</summary>
internal sealed class EstimatedTarget(Rational reliability, Tolerance tolerance, CancellationToken cancellationToken)
{
    private readonly Probability target =
        Probability.FromRational(Require.InRange(reliability, Rational.Zero, Rational.One));

    public Standing Hold(Structure system, ComponentModel model) =>
        Probe.OfChance(target, tolerance, wanted => system.Estimate(model, wanted, cancellationToken)).Standing;

    public Estimated<Probability> Achieved(Structure system, ComponentModel model) =>
        tolerance.Demand(system.Estimate(model, tolerance, cancellationToken));
}
