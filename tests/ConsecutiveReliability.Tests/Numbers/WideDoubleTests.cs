using System.Globalization;

namespace ConsecutiveReliability.Tests;

public class WideDoubleTests
{
    [Fact]
    public void EachOperationRoundsItsExactResultOnce()
    {
        var random = new Random(1);
        for (int i = 0; i < 4000; i++)
        {
            int exponent = random.Next(-3000, 3000);
            WideDouble a = WideDouble.Scaled(random.NextDouble() - 0.3, exponent),
                b = WideDouble.Scaled(random.NextDouble(), exponent + random.Next(-600, 600) / random.Next(1, 20));
            Rational x = a.ToRational(), y = b.ToRational();
            Assert.Equal(
                ((x + y).ToWideDouble(), (x * y).ToWideDouble(), (x / y).ToWideDouble(), x.CompareTo(y)),
                (a + b, a * b, a / b, a.CompareTo(b)));
            Assert.Equal(a, WideDouble.Parse(a.ToString()));

            DoubleDouble precise = (((DoubleDouble)b * b) + ((DoubleDouble)a * a)) / b;
            Rational exact = ((y * y) + (x * x)) / y;
            Assert.InRange(((precise.ToRational() - exact) / exact).ToDouble(), -1e-30, 1e-30);
        }
    }

    [Theory]
    [InlineData("0.972", null, "0.972")]
    [InlineData("1200", null, "1200")]
    [InlineData("-0.000012", null, "-1.2e-5")]
    [InlineData("1e20", null, "1e20")]
    [InlineData("3.1e-4000", null, "3.1e-4000")]
    [InlineData("1e-310", null, "1e-310")]
    [InlineData("1e-999999999", null, "1e-999999999")]
    [InlineData("9.9996e4000", "G4", "1e4001")]
    [InlineData("2/3", "G3", "0.667")]
    [InlineData("1e-400/3", "F2", "3.3333333333333334e-401")]
    [InlineData("Infinity", "G3", "Infinity")]
    public void TextIsShortAndIgnoresTheCulture(string value, string? format, string expected)
    {
        string text = WideDouble.Parse(value).ToString(format, new CultureInfo("de-DE"));
        Assert.Equal(expected[..Math.Min(15, expected.Length)], text[..Math.Min(15, text.Length)]);
        Assert.Equal(WideDouble.Parse(expected), WideDouble.Parse(text));
    }

    [Fact]
    public void TheExponentialAndLogarithmsKeepTheirDigits()
    {
        // From mpmath at 40 digits.
        Close.To(WideDouble.Parse("1.135483865314736098540938875066e-4343"), WideDouble.Exp(-10000), 1e-15);
        Assert.Equal(-4000, WideDouble.Parse("1e-4000").Log10, 1e-11);
        Close.To(1e-17, Elementary.LogOnePlus(1e-17), 1e-15);
        Close.To(-0.06760618009405177, Elementary.ExpMinusOne(-0.07), 1e-15);
    }

    [Fact]
    public void AProbabilityKeepsBothTails()
    {
        Probability nearOne = Probability.OneMinus(1e-200);
        Assert.Equal((1.0, 1e-200), (nearOne.Value, nearOne.Complement.Value));
        Close.To(-1e-200 / Math.Log(10), nearOne.Log10, 1e-15);
        Assert.Equal(1e-20, Probability.Parse("0.99999999999999999999").Complement.Value);
        Assert.True(Probability.OneMinus(1e-30) < nearOne
            && nearOne < new Probability(1)
            && default(Probability) < nearOne.Complement);
        Assert.Equal(1, default(Probability).Complement.Value);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(-1e-300)]
    [InlineData(1.0000000000000002)]
    [InlineData(double.PositiveInfinity)]
    public void AProbabilityOutsideTheUnitIntervalIsRefused(double value)
    {
        Assert.Throws<ArgumentOutOfRangeException>(nameof(value), () => new Probability(value));
        Assert.Throws<ArgumentOutOfRangeException>("complement", () => Probability.OneMinus(value));
        Assert.Throws<ArgumentOutOfRangeException>("p", () => ComponentModel.Iid(value));
        Assert.Throws<ArgumentOutOfRangeException>("afterFailed", () => ComponentModel.Markov(0.5, 0.5, value));
        Assert.All(Enumerable.Range(0, 19), place => Assert.StartsWith(
            $"p[{place}] is",
            Assert.Throws<ArgumentOutOfRangeException>(
                () => ComponentModel.Independent(
                    Enumerable.Range(0, 19).Select(i => i == place ? value : 0.5))).Message,
            StringComparison.Ordinal));
    }
}
