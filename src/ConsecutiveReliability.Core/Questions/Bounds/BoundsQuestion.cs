using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// The published bounds on a reliability, and then its exact value where that is within reach.
/// </summary>
internal static class BoundsQuestion
{
    /// <summary>Whether <see cref="Rows"/> has a bound.</summary>
    public static bool Covers(Structure system, ComponentModel model) =>
        PublishedBounds.Cover(system, model) || UnionBounds.Of(system, model) is not null;

    public static ImmutableArray<ReliabilityBound> Rows(
        Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        ImmutableArray<ReliabilityBound> bounds = [.. PublishedBounds.Of(system, model, cancellationToken)];

        // A system with no bounds of its own gets the general ones, and its exact row however long that takes.
        double allowance = bounds.IsEmpty ? double.MaxValue : Effort.Allowance;
        bounds = bounds.IsEmpty ? [.. UnionBounds.Of(system, model)?.Rows(cancellationToken) ?? []] : bounds;
        try
        {
            Outcome<Probability> exact = ReliabilityQuestion.Planner.Within(
                allowance, system, ReliabilityInput.Promised(model, system.ComponentCount), cancellationToken);
            return exact.Obstacle is null ? bounds.Add(new("exact", BoundKind.Exact, exact.Answer)) : bounds;
        }
        catch (LimitExceededException) when (!bounds.IsEmpty)
        {
            return bounds;
        }
        catch (LimitExceededException refusal) when (Alternatives.AreWanted(refusal))
        {
            string problem = $"No published bound applies to {system.BriefText()} with these components, "
                + $"and its exact reliability is past the {refusal.Limit} limit.";
            throw Alternatives.Offer(
                refusal.Reworded(problem, Budget.UseSmallerSystem), bounds: false, Alternatives.CanSimulate(model));
        }
    }
}
