using System.Globalization;
using FsCheck.Xunit;

namespace ConsecutiveReliability.Tests;

public class RationalTests
{
    [Theory]
    [InlineData("0.9", 9, 10)]
    [InlineData(" 18 / 20 ", 9, 10)]
    [InlineData("99.9%", 999, 1000)]
    [InlineData("-2.5E-3", -1, 400)]
    [InlineData("+.5", 1, 2)]
    [InlineData("1e3/7", 1000, 7)]
    [InlineData("0e999999999", 0, 1)]
    public void TextIsReadExactly(string text, int numerator, int denominator)
    {
        var value = Rational.Parse(text);
        Assert.Equal((numerator, denominator), ((int)value.Numerator, (int)value.Denominator));
    }

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData("0,9")]
    [InlineData("1/0")]
    [InlineData("1/-2")]
    [InlineData("NaN")]
    [InlineData("1e")]
    [InlineData("1.2.3")]
    [InlineData("1e99999999999")]
    [InlineData("٣")]
    public void OtherTextIsRefused(string text)
    {
        Assert.False(Rational.TryParse(text, out _));
        Assert.Throws<FormatException>(() => Rational.Parse(text));
    }

    [Property(Replay = "1,3", MaxTest = 500)]
    public void ArithmeticAgreesWithTheSchoolRules(int a, int b, int c, int d)
    {
        (b, d) = (b == 0 ? 1 : b, d == 0 ? -1 : d);
        Rational left = new(a, b), right = new(c, d);
        Assert.Equal(new Rational((a * d) + (c * b), b * d), left + right);
        Assert.Equal(new Rational((a * d) - (c * b), b * d), left - right);
        Assert.Equal(new Rational(a * c, b * d), left * right);
        Assert.Equal(((double)a / b).CompareTo((double)c / d), left.CompareTo(right));
        Assert.Equal(left, Rational.Parse(left.ToString()));
        Assert.Equal(left, Rational.Parse(((Numeral)left).ToString()));
    }

    [Fact]
    public void RoundingToADoubleAgreesWithTheRuntimesParser()
    {
        var random = new Random(1);
        for (int i = 0; i < 3000; i++)
        {
            string digits = $"{random.NextInt64()}{random.Next()}";
            string text = $"{digits}e{(i % 3 == 0 ? random.Next(-355, -330) : random.Next(-330, 290))}";
            double expected = double.Parse(text, CultureInfo.InvariantCulture);
            Assert.Equal(expected, Rational.Parse(text).ToDouble());
            Assert.True(!double.IsFinite(expected) || expected == Rational.FromDouble(expected).ToDouble());
        }
    }

    [Fact]
    public void TiesRoundToEvenAndHugeRatiosStayFinite()
    {
        Assert.Equal(9007199254740992.0, ((Rational)((1L << 53) + 1)).ToDouble());
        Assert.Equal(9007199254740996.0, ((Rational)((1L << 53) + 3)).ToDouble());
        Assert.Equal(0.5, new Rational(BigInteger.Pow(10, 400) + 1, 2 * BigInteger.Pow(10, 400)).ToDouble());
    }

    [Fact]
    public void TheDefaultIsZeroAndADecimalIsExact()
    {
        Assert.Equal(new Rational(0, 5), default);
        Assert.Equal(new Rational(3, 10), default(Rational) + 0.1m + 0.2m);
        Assert.Equal(new Rational(-27, 8), Rational.Pow(new Rational(-2, 3), -3));
        Assert.Throws<DivideByZeroException>(() => Rational.One / Rational.Zero);
    }
}
