using System.Runtime.InteropServices;

namespace ConsecutiveReliability;

/// <summary>
/// What a system's structure alone says about its lifetime, for components that are identical or exchangeable.
/// Each list has n + 1 entries, so that entry i is the papers' i; entry 0 is 0.
/// </summary>
/// <remarks>
/// The exact lists are computed on first use and kept. Their <c>Compute</c> methods do the same with a cancellation token.
/// </remarks>
public sealed class SystemSignature
{
    internal const string Purpose = "The exact signature";

    private readonly SystemStructure system;
    private readonly Once<Rational[]> samaniego;
    private readonly Once<BigInteger[]> minimal;
    private readonly Once<BigInteger[]> maximal;

    internal SystemSignature(SystemStructure system, CancellationToken cancellationToken)
    {
        this.system = system;
        MinFailuresToFail = system.MinFailuresToFail(cancellationToken).GetValueOrDefault();
        MaxFailuresSurvived = system.MaxFailuresSurvived(cancellationToken).GetValueOrDefault();
        samaniego = new(token => SamaniegoFractions.Of(system, MinFailuresToFail, MaxFailuresSurvived + 1, token));
        minimal = new(token => IsOrderStatistic
            ? AtLeast(ComponentCount - MaxFailuresSurvived, token)
            : TaylorShift.ToPowers(system.PathCounts(token).AsSpan(), token));

        // In q the counts are read backward, and give the reliability 1 − Σ βᵢ·qⁱ.
        maximal = new(token => IsOrderStatistic
            ? AtLeast(MinFailuresToFail, token)
            : [0, .. TaylorShift.ToPowers([.. system.PathCounts(token).Reverse()], token).Skip(1).Select(BigInteger.Negate)]);
    }

    /// <summary>The number of components, n.</summary>
    public int ComponentCount => system.ComponentCount;

    /// <summary>n_f, the fewest failures that can fail the system.</summary>
    public int MinFailuresToFail { get; }

    /// <summary>n_w, the most failures that the system can survive.</summary>
    public int MaxFailuresSurvived { get; }

    /// <summary>
    /// Samaniego's signature s: entry i is the probability that the i-th component failure is the one that fails the system.
    /// </summary>
    /// <exception cref="LimitExceededException">The list is too large for the budget.</exception>
    public ImmutableArray<Rational> Samaniego => ComputeSamaniego();

    /// <summary>The minimal signature a, or signed domination: the reliability is Σ aᵢ·pⁱ, a mixture of series systems.</summary>
    /// <inheritdoc cref="Samaniego" path="/exception"/>
    public ImmutableArray<BigInteger> Minimal => ComputeMinimal();

    /// <summary>The maximal signature β: the reliability is Σ βᵢ·(1 − qⁱ), a mixture of parallel systems.</summary>
    /// <inheritdoc cref="Samaniego" path="/exception"/>
    public ImmutableArray<BigInteger> Maximal => ComputeMaximal();

    // Whether it is a k-out-of-n system, by whatever name.
    private bool IsOrderStatistic => MaxFailuresSurvived < MinFailuresToFail;

    /// <inheritdoc cref="Samaniego"/>
    public ImmutableArray<Rational> ComputeSamaniego(CancellationToken cancellationToken = default) =>
        ImmutableCollectionsMarshal.AsImmutableArray(samaniego.Get(cancellationToken));

    /// <inheritdoc cref="Minimal"/>
    public ImmutableArray<BigInteger> ComputeMinimal(CancellationToken cancellationToken = default) =>
        ImmutableCollectionsMarshal.AsImmutableArray(minimal.Get(cancellationToken));

    /// <inheritdoc cref="Maximal"/>
    public ImmutableArray<BigInteger> ComputeMaximal(CancellationToken cancellationToken = default) =>
        ImmutableCollectionsMarshal.AsImmutableArray(maximal.Get(cancellationToken));

    /// <summary>Samaniego's signature in floating point, for systems whose exact lists are too large.</summary>
    /// <remarks>Each entry is a difference of two accurate tails, which loses at most the digits of n however small the entry is.</remarks>
    /// <inheritdoc cref="Samaniego" path="/exception"/>
    public ImmutableArray<WideDouble> RoundedSamaniego(CancellationToken cancellationToken = default)
    {
        // Bollobás and Thomason, "Threshold functions": each step takes at least about 1/n of the smaller tail.
        Probability[] works = WorkingFractions.Of(system.Structure, ComponentCount, cancellationToken);
        return [0, .. works.Zip(works.Skip(1), (before, after) => after.IsLikely
            ? after.Complement.WideValue - before.Complement.WideValue
            : before.WideValue - after.WideValue)];
    }

    // At least r of n events, each of probability x, happen with the probability Σ (−1)ⁱ⁻ʳ·C(i − 1, r − 1)·C(n, i)·xⁱ.
    private BigInteger[] AtLeast(int r, CancellationToken cancellationToken)
    {
        int n = ComponentCount;
        double bits = Binomials.Bits(n, Math.Max(r, n / 2)) + Binomials.Bits(n, r);
        Budget.Reserve((n - r + 1.0) * bits / 8, Purpose, Budget.UseFloatingPoint);
        BigInteger[] powers = new BigInteger[Budget.ReserveArray(n + 1.0, 16, Purpose, Budget.UseFloatingPoint)];
        BinomialProduct product = new(2, cancellationToken);
        for (int i = n; i >= r; i--)
        {
            powers[i] = Binomials.Signed(product.At((i - 1, r - 1), (n, i)), i - r);
        }

        return powers;
    }
}
