namespace ConsecutiveReliability.Tests;

public class ProbabilityTests
{
    [Theory]
    [InlineData("0.972", "0.972")]
    [InlineData("0", "0")]
    [InlineData("1", "1")]
    [InlineData("1e-4000", "1e-4000")]
    [InlineData("0.999999999999999999992", "1-8e-21")]
    [InlineData("1-1e-3000000000", "1-1e-3000000000")]
    public void TheRoundTripFormatIsShort(string text, string expected) =>
        Assert.Equal(expected, $"{Probability.Parse(text):O}");

    [Fact]
    public void TheRoundTripFormatKeepsARiskThatTheOldFormsDrop()
    {
        Probability works =
            SystemStructure.Parse("consecutive(n=10,k=3)").Reliability(ComponentModel.Parse("iid(q=1e-7)"));

        Assert.Equal("1 1 1", $"{works} {works:R} {works:G17}");
        Close.To(8e-21, Probability.Parse($"{works:O}").Complement.WideValue, 1e-6);
    }

    [Fact]
    public void TheRoundTripFormatKeepsEveryBitOfBothTails()
    {
        foreach (Probability value in Draw(3000, deepestLog2: 1e280))
        {
            Probability read = Probability.Parse($"{value:O}");
            Assert.Equal((value.WideValue, value.Complement.WideValue), (read.WideValue, read.Complement.WideValue));
            Assert.Equal(-1 / value.WideValue, WideDouble.Parse($"{-1 / value.WideValue:O}"));
        }
    }

    [Theory]
    [InlineData("1.5")]
    [InlineData("1-2")]
    [InlineData("1--0.5")]
    [InlineData("1-1-0.5")]
    [InlineData("0.5=1-0.4")]
    [InlineData("3*2^-1")]
    [InlineData("1*2^")]
    [InlineData("NaN")]
    [InlineData("")]
    public void OtherTextIsRefused(string text)
    {
        Assert.False(Probability.TryParse(text, out _));
        Assert.Throws<FormatException>(() => Probability.Parse(text));
    }

    [Fact]
    public void WhatComparesAsEqualIsEqual()
    {
        Assert.Equal(new Probability(0.07), Probability.Parse("0.07"));
        Probability[] values =
        [
            .. Enumerable.Range(0, 101).SelectMany(percent => new[]
            {
                new Probability(percent / 100.0),
                Probability.Parse($"{percent}%"),
                Probability.OneMinus(percent / 100.0),
            }),
        ];
        foreach ((Probability x, Probability y) in values.SelectMany(x => values.Select(y => (x, y))))
        {
            Assert.Equal(x.CompareTo(y) == 0, x.Equals(y));
            Assert.True(x != y || (x.GetHashCode() == y.GetHashCode() && x.Complement == y.Complement));
        }
    }

    [Fact]
    public void AndAndOrAreAccurateInBothTails()
    {
        Probability[] values = [default, new(1), .. Draw(40, deepestLog2: 3000)];
        foreach ((Probability x, Probability y) in values.SelectMany(x => values.Select(y => (x, y))))
        {
            (Rational a, Rational b) = (x.ToRational(), y.ToRational());
            Close.To(a * b, x.And(y), 2e-15);
            Close.To(1 - ((1 - a) * (1 - b)), x.Or(y), 2e-15);
        }
    }

    // Shares of two weights, so that each tail is rounded on its own.
    private static IEnumerable<Probability> Draw(int count, double deepestLog2)
    {
        Random random = new(11);
        for (int i = 0; i < count; i++)
        {
            double depth = Math.Floor(Math.Pow(deepestLog2, Math.Pow(random.NextDouble(), 6))) - 1;
            Probability value = Probability.Share(WideDouble.Scaled(random.NextDouble(), -depth), random.NextDouble());
            yield return random.Next(2) == 0 ? value : value.Complement;
        }
    }
}
