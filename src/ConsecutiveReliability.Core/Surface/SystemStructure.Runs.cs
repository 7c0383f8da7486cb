using ConsecutiveReliability.Questions.Runs;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>Whether it counts two kinds of run, as <c>two-runs</c> does.</summary>
    public bool CountsTwoKindsOfRun => RunKind.Two(Definition) is not null;

    /// <summary>
    /// The distribution of the number of runs as this system counts them, l-overlapping or sparse: entry i is the
    /// probability of exactly i. They are runs of failures in an F system and of working components in a G system.
    /// With <c>on</c> they are those of the system inside it. A pattern counts wherever it occurs, overlaps included.
    /// </summary>
    /// <exception cref="InvalidOperationException">The system does not count one kind of run.</exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public ImmutableArray<Probability> RunCountDistribution(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        RunDistributions.Count(Definition, model, cancellationToken);

    /// <summary>As <see cref="RunCountDistribution"/>, in fractions.</summary>
    /// <inheritdoc cref="RunCountDistribution" path="/exception"/>
    public ImmutableArray<Rational> ExactRunCountDistribution(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        RunDistributions.ExactCount(Definition, model, cancellationToken);

    /// <summary>
    /// For a system that <see cref="CountsTwoKindsOfRun"/>, entry [i][j] is the probability of exactly i runs of the
    /// first kind and j of the second, each counted on its own.
    /// </summary>
    /// <exception cref="InvalidOperationException">The system does not count two kinds of run.</exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public ImmutableArray<ImmutableArray<Probability>> JointRunCountDistribution(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        RunDistributions.Joint(Definition, model, cancellationToken);

    /// <summary>As <see cref="JointRunCountDistribution"/>, in fractions.</summary>
    /// <inheritdoc cref="JointRunCountDistribution" path="/exception"/>
    public ImmutableArray<ImmutableArray<Rational>> ExactJointRunCountDistribution(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        RunDistributions.ExactJoint(Definition, model, cancellationToken);

    /// <summary>
    /// The distribution of the longest run, from 0 to n: of failures in an F system and of working components in a G
    /// system. Only the layout matters, not k, m or l.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The system does not count one kind of run, or its runs are sparse.
    /// </exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public ImmutableArray<Probability> LongestRunDistribution(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        RunDistributions.Longest(Definition, model, cancellationToken);

    /// <summary>As <see cref="LongestRunDistribution"/>, in fractions.</summary>
    /// <inheritdoc cref="LongestRunDistribution" path="/exception"/>
    public ImmutableArray<Rational> ExactLongestRunDistribution(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        RunDistributions.ExactLongest(Definition, model, cancellationToken);
}
