using ConsecutiveReliability.Questions.FailureCause;
using ConsecutiveReliability.Questions.Replacement;

namespace ConsecutiveReliability;

public sealed partial class SystemLifetime
{
    /// <summary>
    /// The law of the number of failed components at the moment when the system fails: entry i is the probability of
    /// exactly i, for i from 0 to n. For identical or exchangeable lifetimes it is Samaniego's signature.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The system is maintained, the model gives no order of failures, or components may fail at the same moment.
    /// </exception>
    public ImmutableArray<WideDouble> FailedCountAtFailure(CancellationToken cancellationToken = default) =>
        [.. FatalCountQuestion.Of(System.Structure, LivesLeftAlone("The number failed"), cancellationToken)];

    /// <summary>As <see cref="FailedCountAtFailure"/>, in fractions, for identical or exchangeable lifetimes.</summary>
    /// <exception cref="InvalidOperationException">The lives are of another kind, or maintained.</exception>
    public ImmutableArray<Rational> ExactFailedCountAtFailure(CancellationToken cancellationToken = default) =>
        FatalCountQuestion.IsSignature(LivesLeftAlone("The number failed"))
            ? System.Signature(cancellationToken).ComputeSamaniego(cancellationToken)
            : throw new InvalidOperationException(
                "The number failed at the system's failure has fractions only for identical or exchangeable lifetimes "
                + "that never end at the same moment. Ask for the floating-point result.");

    /// <summary>
    /// The age at which replacing the whole system costs least in the long run, if it is also replaced when it fails.
    /// An age that fewer than 1e-12 of the systems reach saves less than that share, and counts as never.
    /// </summary>
    /// <param name="plannedCost">The cost of replacing a system that works; above 0.</param>
    /// <param name="failureCost">The whole cost of replacing one that has failed; above 0.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InvalidOperationException">It is maintained, or an integral does not converge.</exception>
    public ReplacementPlan BestReplacement(
        double plannedCost, double failureCost, CancellationToken cancellationToken = default)
    {
        (double planned, double failure) = (Require.Positive(plannedCost), Require.Positive(failureCost));
        LivesLeftAlone("The age of replacement");
        return new AgeReplacement(law.Get(cancellationToken), planned, failure, cancellationToken).Best();
    }

    private JointLaw LivesLeftAlone(string subject) => Maintenance is null
        ? Model.Lives
        : throw new InvalidOperationException($"{subject} is a question about a system without maintenance.");
}
