using System.Runtime.InteropServices;
using ConsecutiveReliability.Questions.Bounds;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// The probability that the system works.
    /// Its <see cref="Probability.Complement"/>, the unreliability, is as accurate.
    /// </summary>
    /// <exception cref="ArgumentException">The model describes another number of components or states.</exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public Probability Reliability(ComponentModel model, CancellationToken cancellationToken = default)
    {
        try
        {
            return Definition.Reliability(model, cancellationToken);
        }
        catch (LimitExceededException refusal) when (Alternatives.MayBeEstimated(refusal))
        {
            throw Alternatives.Offer(
                refusal,
                BoundsQuestion.Covers(Definition, model),
                Alternatives.CanSimulate(model) && (Definition.Traits.IsMonotone || !NamesStates))
                .OrEstimate(Definition);
        }
    }

    /// <summary>The probability that the system works, as a fraction.</summary>
    /// <inheritdoc cref="Reliability" path="/exception"/>
    public Rational ExactReliability(ComponentModel model, CancellationToken cancellationToken = default) =>
        Definition.ExactReliability(model, cancellationToken);

    /// <summary>The reliability for independent, identical components, at many <paramref name="p"/> at once.</summary>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public ImmutableArray<Probability> ReliabilityCurve(
        IEnumerable<double> p, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(p);
        return ReliabilityCurve(p.Select((value, i) => value is >= 0 and <= 1 ? new Probability(value)
            : throw Require.OutOfRange($"p[{i}]", value, "a probability from 0 to 1")), cancellationToken);
    }

    /// <inheritdoc cref="ReliabilityCurve(IEnumerable{double}, CancellationToken)"/>
    public ImmutableArray<Probability> ReliabilityCurve(
        IEnumerable<Probability> p, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(p);
        CurveInput points = new(new IidGrid([.. p]), Drift.OfIid, TinyTailsMatter: true);
        return ImmutableCollectionsMarshal.AsImmutableArray(Structure.Curve(points, cancellationToken));
    }

    /// <summary>The model, once it is known to fit this system and to have two states.</summary>
    internal ComponentModel Checked(ComponentModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        model.Check(ComponentCount);
        return model;
    }
}
