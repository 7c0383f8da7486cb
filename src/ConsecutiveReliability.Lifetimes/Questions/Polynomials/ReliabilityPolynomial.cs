using System.Runtime.InteropServices;

namespace ConsecutiveReliability;

/// <summary>
/// The reliability of a system of independent, identical components as a function of p. Immutable and thread-safe.
/// </summary>
public sealed partial class ReliabilityPolynomial
{
    private readonly ImmutableArray<BigInteger> pathCounts;
    private readonly Once<BigInteger[]> inP;
    private readonly Once<BigInteger[]> inQ;

    // The states with so many working components in which the system works, and those in which it fails.
    private readonly (DoubleDouble Working, DoubleDouble Failing)[] states;

    internal ReliabilityPolynomial(ImmutableArray<BigInteger> pathCounts, CancellationToken cancellationToken)
    {
        this.pathCounts = pathCounts;
        inP = new(token => TaylorShift.ToPowers(pathCounts.AsSpan(), token));
        inQ = new(token => TaylorShift.ToPowers([.. pathCounts.Reverse()], token));
        states = [.. pathCounts.Zip(
            Binomials.Row(ComponentCount, cancellationToken),
            (paths, all) => (DoubleDouble.From(paths), DoubleDouble.From(all - paths)))];
    }

    /// <summary>The number of components, n. The degree is at most this.</summary>
    public int ComponentCount => pathCounts.Length - 1;

    /// <summary>The n + 1 coefficients. Entry i goes with pⁱ, with qⁱ, or with pⁱ·qⁿ⁻ⁱ.</summary>
    /// <remarks>
    /// Those in p and in q alternate in sign and cancel in floating point,
    /// so use <see cref="Evaluate(double)"/> for values.
    /// </remarks>
    /// <exception cref="LimitExceededException">The coefficients are too large for the budget.</exception>
    public ImmutableArray<BigInteger> Coefficients(
        PolynomialBasis basis, CancellationToken cancellationToken = default) =>
        basis switch
        {
            PolynomialBasis.P => ImmutableCollectionsMarshal.AsImmutableArray(inP.Get(cancellationToken)),
            PolynomialBasis.Q => ImmutableCollectionsMarshal.AsImmutableArray(inQ.Get(cancellationToken)),
            PolynomialBasis.PAndQ => pathCounts,
            _ => throw Require.OutOfRange(nameof(basis), basis, "P, Q or PAndQ"),
        };

    /// <summary>
    /// The reliability at <paramref name="p"/>. Each tail is a sum of non-negative terms, and so keeps its digits.
    /// </summary>
    public Probability Evaluate(double p) => Evaluate(Chances.Of([p], nameof(p)));

    /// <inheritdoc cref="Evaluate(double)"/>
    public Probability Evaluate(Probability p) => Evaluate(Chances.Of([p], nameof(p)));

    /// <summary>The reliability at <paramref name="p"/>, as a fraction.</summary>
    /// <exception cref="LimitExceededException">The result is past the exact size limit.</exception>
    public Rational ExactEvaluate(Rational p, CancellationToken cancellationToken = default) =>
        ComponentModel.Iid(p).ExactSource(ComponentCount, cancellationToken)
            .Fraction(IntegerPolynomial.Homogeneous(
                pathCounts.AsSpan(), p.Numerator, p.Denominator - p.Numerator, cancellationToken));

    /// <summary>The polynomial in p, as <c>3 p^2 - 2 p^3</c>.</summary>
    public override string ToString() => ToString(PolynomialBasis.P);

    /// <summary>The polynomial as text, from entry 0 up and without its zero terms: <c>3 p^2 q + p^3</c>.</summary>
    /// <inheritdoc cref="Coefficients" path="/exception"/>
    public string ToString(PolynomialBasis basis, CancellationToken cancellationToken = default)
    {
        ImmutableArray<BigInteger> coefficients = Coefficients(basis, cancellationToken);
        Budget.ReserveArray(
            coefficients.Sum(value => 32 + (2.5 * value.GetByteCount())),
            4,
            "The polynomial as text",
            "take its coefficients");
        return PolynomialText.Of(coefficients.Select((value, i) => (value, Powers(basis, i))), cancellationToken);
    }

    /// <summary>The polynomial for LaTeX's math mode: <c>3 p^{2} q + p^{3}</c>.</summary>
    /// <inheritdoc cref="Coefficients" path="/exception"/>
    public string ToLatex(PolynomialBasis basis = PolynomialBasis.P, CancellationToken cancellationToken = default) =>
        PolynomialText.ForLatex(ToString(basis, cancellationToken));

    private string[] Powers(PolynomialBasis basis, int entry) => basis switch
    {
        PolynomialBasis.P => PolynomialText.Power('p', entry),
        PolynomialBasis.Q => PolynomialText.Power('q', entry),
        _ => [.. PolynomialText.Power('p', entry), .. PolynomialText.Power('q', ComponentCount - entry)],
    };

    private Probability Evaluate(Chances chance)
    {
        (DoubleDouble p, DoubleDouble q) = chance.Precise(0);
        (DoubleDouble works, DoubleDouble fails, DoubleDouble power) = (default, default, DoubleDouble.One);
        foreach ((DoubleDouble working, DoubleDouble failing) in states)
        {
            works = (works * q) + (working * power);
            fails = (fails * q) + (failing * power);
            power *= p;
        }

        return Probability.Share(works.ToWideDouble(), fails.ToWideDouble());
    }
}
