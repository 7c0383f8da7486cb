namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>R(p) whose integrals and searches read an <see cref="Interpolant"/> wherever that reaches.</summary>
internal sealed class InterpolatedFunction(Structure system, Demand demand, double cost)
    : SweptFunction(system, demand, cost)
{
    // The check of a piece looks at single coefficients, and several of them may add up.
    public override double Noise => base.Noise + (4 * Interpolant.Tolerance(Band.N, Band.First));

    public override Probability[] ReliabilitiesWithin(
        Probability[] p, WideDouble negligible, CancellationToken cancellationToken)
    {
        Interpolant interpolant = Interpolant.Of(System, cancellationToken);
        Probability?[] found =
            Array.ConvertAll(p, each => interpolant.Reliability(each, negligible, cancellationToken));
        Probability[] missing = [.. p.Where((_, point) => found[point] is null)];
        Queue<Probability> swept =
            new(missing.Length == 0 ? [] : base.ReliabilitiesWithin(missing, negligible, cancellationToken));
        return Array.ConvertAll(found, value => value ?? swept.Dequeue());
    }

    public override Probability ReliabilityWithin(
        Probability p, WideDouble negligible, CancellationToken cancellationToken) =>
        Interpolant.Of(System, cancellationToken).Reliability(p, negligible, cancellationToken)
        ?? Reliability(p, cancellationToken);
}
