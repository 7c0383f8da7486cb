namespace ConsecutiveReliability;

/// <summary>
/// The terms in which a <see cref="ReliabilityPolynomial"/> is written.
/// A component works with probability p, and q is 1 − p.
/// </summary>
public enum PolynomialBasis
{
    /// <summary>The powers pⁱ. For a system that has signatures, the coefficients are the minimal signature.</summary>
    P,

    /// <summary>The powers qⁱ. After the constant 1, the coefficients are the maximal signature negated.</summary>
    Q,

    /// <summary>The products pⁱ·qⁿ⁻ⁱ, whose coefficients are the path counts.</summary>
    PAndQ,
}
