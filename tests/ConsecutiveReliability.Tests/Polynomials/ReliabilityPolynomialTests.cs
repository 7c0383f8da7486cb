namespace ConsecutiveReliability.Tests;

public class ReliabilityPolynomialTests
{
    public static TheoryData<string> Families => SystemSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void EveryBasisGivesTheEnumeratedReliability(string family)
    {
        foreach (var sample in SystemSample.Draw(family, 6, largestN: 7))
        {
            var polynomial = sample.System.ReliabilityPolynomial();
            BigInteger[] counts = sample.PathCounts();
            Assert.Equal(counts, polynomial.Coefficients(PolynomialBasis.PAndQ));

            // More points than the degree, so they fix every coefficient.
            foreach (Rational p in Enumerable.Range(0, 9).Select(i => new Rational(i, 8)))
            {
                Rational expected = Sum(counts, i => Rational.Pow(p, i) * Rational.Pow(1 - p, sample.N - i));
                Assert.Equal(expected, Sum(polynomial.Coefficients(PolynomialBasis.P), i => Rational.Pow(p, i)));
                Assert.Equal(expected, Sum(polynomial.Coefficients(PolynomialBasis.Q), i => Rational.Pow(1 - p, i)));
                Assert.Equal(expected, polynomial.ExactEvaluate(p));
                Close.To(expected, polynomial.Evaluate(p.ToDouble()), 1e-15);
            }
        }
    }

    [Theory]
    [InlineData("1e-30")]
    [InlineData("0.5")]
    [InlineData("0.999999999999999999999999999999")]
    public void BothTailsKeepTheirDigitsWhereThePowersCancel(string text)
    {
        var system = SystemStructure.Parse("m-consecutive(n=300,m=2,k=3,l=1,circular)");
        Rational expected = system.ExactReliability(ComponentModel.Iid(Rational.Parse(text)));
        Assert.Equal(expected, system.ReliabilityPolynomial().ExactEvaluate(Rational.Parse(text)));
        Close.To(expected, system.ReliabilityPolynomial().Evaluate(Probability.Parse(text)), 1e-13);
    }

    [Theory]
    [InlineData("k-out-of-n(n=3,k=2)", "3 p^2 - 2 p^3", "1 - 3 q^2 + 2 q^3", "3 p^2 q + p^3")]
    [InlineData("consecutive(n=3,k=2)", "p + p^2 - p^3", "1 - 2 q^2 + q^3", "p q^2 + 3 p^2 q + p^3")]
    [InlineData("consecutive(n=2,k=3)", "1", "1", "q^2 + 2 p q + p^2")]
    [InlineData("consecutive(n=2,k=3,G)", "0", "0", "0")]
    public void ItPrintsInEveryBasis(string system, string inP, string inQ, string inBoth)
    {
        var polynomial = SystemStructure.Parse(system).ReliabilityPolynomial();
        Assert.Equal((inP, inQ, inBoth),
            (
                polynomial.ToString(),
                polynomial.ToString(PolynomialBasis.Q),
                polynomial.ToString(PolynomialBasis.PAndQ)));
    }

    [Fact]
    public void BadInputIsNamed()
    {
        var polynomial = SystemStructure.Parse("consecutive(n=3,k=2)").ReliabilityPolynomial();
        Assert.Equal("p", Assert.Throws<ArgumentOutOfRangeException>(() => polynomial.Evaluate(double.NaN)).ParamName);
        Assert.Equal("p", Assert.Throws<ArgumentOutOfRangeException>(() => polynomial.ExactEvaluate(2)).ParamName);
        Assert.Equal(
            "basis",
            Assert.Throws<ArgumentOutOfRangeException>(() => polynomial.Coefficients((PolynomialBasis)3)).ParamName);
    }

    private static Rational Sum(IEnumerable<BigInteger> coefficients, Func<int, Rational> term) =>
        coefficients.Select((coefficient, i) => coefficient * term(i)).Aggregate((sum, next) => sum + next);
}
