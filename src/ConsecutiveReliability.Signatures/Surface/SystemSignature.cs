using System.Runtime.InteropServices;
using ConsecutiveReliability.Questions.Signatures;

namespace ConsecutiveReliability;

/// <summary>
/// What a system's structure alone says about its lifetime, for components that are identical or exchangeable.
/// Each list has n + 1 entries, so that entry i is the papers' i; entry 0 is 0.
/// </summary>
/// <remarks>
/// The exact lists are computed on first use and kept.
/// Their <c>Compute</c> methods do the same with a cancellation token.
/// </remarks>
public sealed partial class SystemSignature
{
    private readonly SystemStructure system;
    private readonly Once<Rational[]> samaniego;
    private readonly Once<BigInteger[]> minimal;
    private readonly Once<BigInteger[]> maximal;

    internal SystemSignature(SystemStructure system, CancellationToken cancellationToken)
    {
        this.system = system;
        Structure structure = system.Structure;
        var fatal = FatalRange.Of(structure, cancellationToken);
        MinFailuresToFail = fatal.First;
        MaxFailuresSurvived = fatal.Last - 1;
        samaniego = new(token => SamaniegoSignature.Planner.Answer(structure, fatal, token));
        minimal = new(token => SignedSignatures.Minimal.Answer(structure, fatal, token));
        maximal = new(token => SignedSignatures.Maximal.Answer(structure, fatal, token));
    }

    /// <summary>The number of components, n.</summary>
    public int ComponentCount => system.ComponentCount;

    /// <summary>n_f, the fewest failures that can fail the system.</summary>
    public int MinFailuresToFail { get; }

    /// <summary>n_w, the most failures that the system can survive.</summary>
    public int MaxFailuresSurvived { get; }

    /// <summary>
    /// Samaniego's signature s: entry i is the probability that the i-th component failure is the one that
    /// fails the system.
    /// </summary>
    /// <exception cref="LimitExceededException">The list is too large for the budget.</exception>
    public ImmutableArray<Rational> Samaniego => ComputeSamaniego();

    /// <summary>
    /// The minimal signature a, or signed domination: the reliability is Σ aᵢ·pⁱ, a mixture of series systems.
    /// </summary>
    /// <inheritdoc cref="Samaniego" path="/exception"/>
    public ImmutableArray<BigInteger> Minimal => ComputeMinimal();

    /// <summary>The maximal signature β: the reliability is Σ βᵢ·(1 − qⁱ), a mixture of parallel systems.</summary>
    /// <inheritdoc cref="Samaniego" path="/exception"/>
    public ImmutableArray<BigInteger> Maximal => ComputeMaximal();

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
    /// <remarks>
    /// Each entry is a difference of two accurate tails,
    /// which loses at most the digits of n however small the entry is.
    /// </remarks>
    /// <inheritdoc cref="Samaniego" path="/exception"/>
    public ImmutableArray<WideDouble> RoundedSamaniego(CancellationToken cancellationToken = default) =>
        SamaniegoSignature.Rounded(system.Structure, cancellationToken);

    /// <summary>
    /// The dynamic signature of Samaniego, Balakrishnan and Navarro. Given that the system has survived so many
    /// failures, entry i is the probability that the i-th further one fails it, for i from 0 to n − survived.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The system cannot survive so many.</exception>
    /// <inheritdoc cref="Samaniego" path="/exception"/>
    public ImmutableArray<Rational> Dynamic(int survived, CancellationToken cancellationToken = default)
    {
        Require.InRange(survived, 0, MaxFailuresSurvived);
        Rational[] signature = samaniego.Get(cancellationToken);
        return SamaniegoSignature.After(system.Structure, signature, survived, cancellationToken);
    }

    /// <summary>The <see cref="Dynamic"/> signature in floating point, as <see cref="RoundedSamaniego"/>.</summary>
    /// <inheritdoc cref="Dynamic" path="/exception"/>
    public ImmutableArray<WideDouble> RoundedDynamic(int survived, CancellationToken cancellationToken = default)
    {
        Require.InRange(survived, 0, MaxFailuresSurvived);
        WideDouble[] later = [.. RoundedSamaniego(cancellationToken).Skip(survived + 1)];
        WideDouble total = later.Total();
        return [0, .. later.Select(share => share / total)];
    }
}
