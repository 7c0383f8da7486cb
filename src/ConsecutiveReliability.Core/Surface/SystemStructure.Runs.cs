using System.Runtime.CompilerServices;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// The distribution of the number of runs as this system counts them, l-overlapping or sparse: entry i is the probability of
    /// exactly i. They are runs of failures in an F system and of working components in a G system.
    /// </summary>
    /// <exception cref="InvalidOperationException">The system does not count one kind of run.</exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public ImmutableArray<Probability> RunCountDistribution(ComponentModel model, CancellationToken cancellationToken = default) =>
        Shares(RunCounts.Of(RunKind.Of(this), Checked(model).WideSource(ComponentCount, cancellationToken), 0, cancellationToken));

    /// <summary>As <see cref="RunCountDistribution"/>, in fractions.</summary>
    /// <inheritdoc cref="RunCountDistribution" path="/exception"/>
    public ImmutableArray<Rational> ExactRunCountDistribution(ComponentModel model, CancellationToken cancellationToken = default)
    {
        (RunKind kind, ExactSource chain) = (RunKind.Of(this), Checked(model).ExactSource(ComponentCount, cancellationToken));
        return Fractions(chain, RunCounts.Of(kind, chain.Weights, chain.BytesPerValue, cancellationToken), cancellationToken);
    }

    /// <summary>
    /// The distribution of the longest run, from 0 to n: of failures in an F system and of working components in a G system.
    /// Only the layout matters, not k, m or l.
    /// </summary>
    /// <exception cref="InvalidOperationException">The system does not count one kind of run, or its runs are sparse.</exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public ImmutableArray<Probability> LongestRunDistribution(ComponentModel model, CancellationToken cancellationToken = default)
    {
        (RunKind kind, FailureChain<WideDouble> chain) = (RunKind.Unbroken(this), Checked(model).WideSource(ComponentCount, cancellationToken));
        return Shares(LongestRun.Of(
            kind, model, chain, Unsafe.SizeOf<WideDouble>(), LongestRun.RareTwice(kind, chain, cancellationToken), cancellationToken));
    }

    /// <summary>As <see cref="LongestRunDistribution"/>, in fractions.</summary>
    /// <inheritdoc cref="LongestRunDistribution" path="/exception"/>
    public ImmutableArray<Rational> ExactLongestRunDistribution(ComponentModel model, CancellationToken cancellationToken = default)
    {
        (RunKind kind, ExactSource chain) = (RunKind.Unbroken(this), Checked(model).ExactSource(ComponentCount, cancellationToken));
        return Fractions(chain, LongestRun.Of(kind, model, chain.Weights, chain.BytesPerValue, null, cancellationToken), cancellationToken);
    }

    // Each complement is the sum of the other entries, so it keeps its digits too.
    private static ImmutableArray<Probability> Shares(WideDouble[] weights)
    {
        WideDouble[] others = new WideDouble[weights.Length];
        (WideDouble below, WideDouble above) = (0, 0);
        for (int low = 0, high = weights.Length - 1; high >= 0; below += weights[low++], above += weights[high--])
        {
            others[low] += below;
            others[high] += above;
        }

        return [.. weights.Zip(others, Probability.Share)];
    }

    private static ImmutableArray<Rational> Fractions(ExactSource chain, ExactWeight[] weights, CancellationToken cancellationToken) =>
    [
        .. weights.Select(weight =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return chain.Fraction(weight.Value);
        }),
    ];
}
