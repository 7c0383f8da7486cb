using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>R(p) of equal blocks: the outer system's function of one block's. Each is planned once.</summary>
internal sealed class ComposedFunction(ReliabilityFunction outer, ReliabilityFunction block, FailureBand band)
    : ReliabilityFunction(band)
{
    public override double Cost => outer.Cost + block.Cost;

    public override double Noise => Math.Max(outer.Noise + block.Noise, SweptFunction.NoiseOf(ComponentCount));

    public override Probability Reliability(Probability p, CancellationToken cancellationToken) =>
        outer.Reliability(block.Reliability(p, cancellationToken), cancellationToken);

    public override Probability[] Reliabilities(
        Probability[] p, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        outer.Reliabilities(
            block.Reliabilities(p, tinyTailsMatter, cancellationToken), tinyTailsMatter, cancellationToken);

    public override Probability[] ReliabilitiesWithin(
        Probability[] p, WideDouble negligible, CancellationToken cancellationToken)
    {
        WideDouble share = ShareOf(negligible);
        return outer.ReliabilitiesWithin(
            block.ReliabilitiesWithin(p, share, cancellationToken), share, cancellationToken);
    }

    public override Probability ReliabilityWithin(
        Probability p, WideDouble negligible, CancellationToken cancellationToken)
    {
        WideDouble share = ShareOf(negligible);
        return outer.ReliabilityWithin(block.ReliabilityWithin(p, share, cancellationToken), share, cancellationToken);
    }

    public override Tangent TangentAt(Probability p, CancellationToken cancellationToken)
    {
        Tangent inner = block.TangentAt(p, cancellationToken);
        Tangent whole = outer.TangentAt(inner.Reliability, cancellationToken);
        return whole with { Slope = whole.Slope * inner.Slope / inner.Reliability.WideValue };
    }

    // The absolute errors of the blocks and of the outer system add up at worst.
    private WideDouble ShareOf(WideDouble negligible) => negligible / (outer.ComponentCount + 1.0);
}
