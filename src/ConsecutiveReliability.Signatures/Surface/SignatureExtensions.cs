using ConsecutiveReliability.Questions.Coherence;

namespace ConsecutiveReliability;

/// <summary>The questions that rest on signatures.</summary>
public static partial class SignatureExtensions
{
    /// <summary>
    /// The Samaniego, minimal and maximal signatures of the system. Cheap at any n: each list is computed on first use.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The system cannot fail, cannot work, or has a custom rule that is not monotone.
    /// </exception>
    public static SystemSignature Signature(this SystemStructure system, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        system.Structure.RequireMortal("signature", cancellationToken);
        return new(system, cancellationToken);
    }
}
