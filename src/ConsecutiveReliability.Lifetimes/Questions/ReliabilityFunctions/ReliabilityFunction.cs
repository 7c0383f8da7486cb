using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>
/// The reliability R(p) of a system of identical, independent components: all that exchangeable lifetimes need of it.
/// </summary>
/// <param name="band">The numbers of failures at which the system may either work or fail.</param>
internal abstract class ReliabilityFunction(FailureBand band)
{
    public int ComponentCount => band.N;

    /// <summary>The fewest working components with which the system can work, so that R(p) ~ p^this as p → 0.</summary>
    public int FewestWorking => band.N - band.Last;

    /// <inheritdoc cref="Law.Cost"/>
    public abstract double Cost { get; }

    /// <summary>The relative error that rounding may leave in R.</summary>
    public abstract double Noise { get; }

    protected FailureBand Band => band;

    public abstract Probability Reliability(Probability p, CancellationToken cancellationToken);

    /// <summary>R at many p. Unless tiny tails matter, a tail below 1e-280 may be anything below that.</summary>
    public abstract Probability[] Reliabilities(
        Probability[] p, bool tinyTailsMatter, CancellationToken cancellationToken);

    /// <summary>R at many p for an integral, which lets either tail be off by <paramref name="negligible"/>.</summary>
    public virtual Probability[] ReliabilitiesWithin(
        Probability[] p, WideDouble negligible, CancellationToken cancellationToken) =>
        Reliabilities(p, tinyTailsMatter: negligible < PlainRange.LeastTrusted, cancellationToken);

    /// <summary>R for a search, which lets either tail be off by <paramref name="negligible"/>.</summary>
    public virtual Probability ReliabilityWithin(
        Probability p, WideDouble negligible, CancellationToken cancellationToken) =>
        Reliability(p, cancellationToken);

    /// <summary>The system at a moment. Its hazard is that of a component times p·R′(p)/R(p).</summary>
    public Instant At(Instant component, CancellationToken cancellationToken)
    {
        // Deep in the tail that ratio has long reached its limit, and a deeper p would only spoil it.
        double deepest = CumulativeHazard.Resolved / ComponentCount;
        bool isDeeper = CumulativeHazard.Of(component.Survival) > deepest;
        Probability p = isDeeper ? CumulativeHazard.ToSurvival(deepest) : component.Survival;
        (Probability reliability, WideDouble slope) = TangentAt(p, cancellationToken);
        WideDouble hazard = component.Hazard * (slope / reliability.WideValue);
        return new(isDeeper ? Reliability(component.Survival, cancellationToken) : reliability, hazard);
    }

    /// <summary>For a p above 0.</summary>
    public abstract Tangent TangentAt(Probability p, CancellationToken cancellationToken);
}

/// <summary>R(p), and its slope in ln p, which is p·R′(p).</summary>
internal readonly record struct Tangent(Probability Reliability, WideDouble Slope);
