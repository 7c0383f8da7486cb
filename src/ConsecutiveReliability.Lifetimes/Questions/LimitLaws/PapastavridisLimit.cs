using ConsecutiveReliability.Questions.Bounds;

namespace ConsecutiveReliability.Questions.LimitLaws;

/// <summary>
/// On a long line the number of runs tends to a Poisson count with the mean n·(λt)^(ak): Theorem 6 of Triantafyllou's
/// review.
/// </summary>
internal static class PapastavridisLimit
{
    /// <summary>Null unless the system counts runs, and its lives are identical with a known onset.</summary>
    public static ReliabilityBound? Of(Structure system, JointLaw lives, double t, CancellationToken cancellationToken)
    {
        if (PublishedBounds.AsRuns(system) is not { } runs || lives.Traits.CommonLaw?.Onset is not { } onset)
        {
            return null;
        }

        WideDouble mean = WideDouble.Exp(onset.Power * runs.K * (onset.Rate * t).Log) * runs.N;
        Probability reliability = PoissonBounds.FewerThan(runs.M, mean, cancellationToken).ToProbability();
        return new("papastavridis-limit", BoundKind.Approximation, reliability);
    }
}
