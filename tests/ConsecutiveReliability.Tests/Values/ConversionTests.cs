using System.Globalization;

namespace ConsecutiveReliability.Tests;

/// <summary>Numbers keep their value on the way in and out, by casts and by generic math.</summary>
public class ConversionTests
{
    [Fact]
    public void ACastFromFloatingPointKeepsTheBinaryValue()
    {
        Assert.Equal(new Rational(8106479329266893, 1L << 53), (Rational)0.9);
        Assert.Equal(new Rational(7549747, 1 << 23), (Rational)0.9f);
        Assert.Equal(new Rational(1843, 1 << 11), (Rational)(Half)0.9);
        Assert.Equal((Rational)0.9, (Rational?)(double?)0.9);
        Assert.Equal(BigInteger.One << 100, (Rational)Math.ScaleB(1, 100));
        Assert.Throws<ArgumentOutOfRangeException>(() => (Rational)double.NaN);
    }

    // 0.99 to the 10th power is 0.904, and to the 11th 0.895.
    [Fact]
    public void ACastTargetIsSolvedFor() => Assert.Equal(
        10, SystemTemplate.Parse("consecutive(n=?,k=1)").Solve(ComponentModel.Iid(0.99), (Rational)0.9).Value);

    [Fact]
    public void EveryIntegerTypeStillConverts()
    {
        (byte a, sbyte b, short c, ushort d, char e, uint f, nint g, nuint h) = (7, 7, 7, 7, '\a', 7, 7, 7);
        Rational[] assigned = [a, b, c, d, e, f, g, h, 7, 7L, 7UL, 7m];
        Rational[] cast =
            [(Rational)a, (Rational)b, (Rational)c, (Rational)d, (Rational)e, (Rational)f, (Rational)g, (Rational)h];

        Assert.All(assigned.Concat(cast), value => Assert.Equal("7", value.ToString()));
        Assert.Equal("18446744073709551615", ((Rational)ulong.MaxValue).ToString());
    }

    [Fact]
    public void GenericConversionsAreExactOrNearest()
    {
        Rational third = new(1, 3);
        Rational large = (BigInteger.One << 60) + 1;
        Assert.Equal((1L << 60) + 1, long.CreateChecked(large));
        Assert.Equal(-3, int.CreateChecked(new Rational(-7, 2)));
        Assert.Equal(int.MaxValue, int.CreateSaturating(large));
        Assert.Throws<OverflowException>(() => int.CreateChecked(large));
        Assert.Equal(1m / 3, decimal.CreateChecked(third));
        Assert.Throws<OverflowException>(() => decimal.CreateChecked(large * large));
        Assert.Equal(1.0 / 3, double.CreateChecked(third));

        Assert.Equal(new Rational(1, 10), Create<Rational, decimal>(0.1m));
        Assert.Equal(new Rational(3, 8), Create<Rational, float>(0.375f));
        Assert.Equal((BigInteger)Int128.MaxValue, Create<Rational, Int128>(Int128.MaxValue));
        Assert.Throws<OverflowException>(() => Create<Rational, double>(double.PositiveInfinity));

        WideDouble tiny = WideDouble.Scaled(1, -5000);
        Assert.Equal(Rational.Pow(2, -5000), Create<Rational, WideDouble>(tiny));
        Assert.Equal(tiny, Create<WideDouble, Rational>(Rational.Pow(2, -5000)));
        Assert.Equal(1 / tiny, Create<WideDouble, BigInteger>(BigInteger.One << 5000));
        Assert.Equal(BigInteger.One << 5000, BigInteger.CreateChecked(1 / tiny));
    }

    [Fact]
    public void GenericMathAgreesWithDoublesWhereTheyAreExact()
    {
        double[] finite = [0, 1, -1, 2, -3, 0.5, -2.25, 7.75, 1024];
        foreach ((double x, double y) in finite.SelectMany(x => finite.Where(y => y != 0).Select(y => (x, y))))
        {
            Assert.Equal(Facts<double>(x, y), Facts<Rational>(x, y));
            Assert.Equal(Facts<double>(x, y), Facts<WideDouble>(x, y));
        }

        double[] special = [1, double.PositiveInfinity, double.NegativeInfinity, 1e300, 3e-300];
        foreach ((double x, double y) in special.SelectMany(x => special.Select(y => (x, y))))
        {
            Assert.Equal((WideDouble)(x % y), Remainder<WideDouble>(x, y));
        }
    }

    // Powers of 2 repeat 1, 2, 4 modulo 7.
    [Fact]
    public void ARemainderIsExactAcrossAnyExponents() =>
        Assert.Equal(2, Remainder<WideDouble>(WideDouble.Scaled(1, 3e12 + 1), 7));

    [Fact]
    public void AFractionPrintsWholeInAnyFormat() =>
        Assert.Equal(
            "2/9 2/9", string.Create(CultureInfo.InvariantCulture, $"{new Rational(2, 9)} {new Rational(2, 9):F2}"));

    private static TTo Create<TTo, TFrom>(TFrom value)
        where TTo : INumber<TTo>
        where TFrom : INumber<TFrom> =>
        TTo.CreateChecked(value);

    private static T Remainder<T>(T x, T y)
        where T : INumber<T> =>
        x % y;

    private static string Facts<T>(double first, double second)
        where T : INumber<T>, ISignedNumber<T>
    {
        (T x, T y) = (T.CreateChecked(first), T.CreateChecked(second));
        (T up, T down) = (x, x);
        T[] numbers =
        [
            x + y, x - y, x * y, x % y, +x, ++up, --down, T.Abs(x), T.Max(x, y), T.Min(x, y), T.MaxMagnitude(x, y),
            T.MinMagnitude(x, y), T.MaxMagnitudeNumber(x, y), T.MinMagnitudeNumber(x, y), T.CopySign(x, y),
            T.NegativeOne, T.AdditiveIdentity, T.MultiplicativeIdentity,
            T.Parse(x.ToString(null, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
        ];
        bool[] flags =
        [
            T.IsZero(x), T.IsPositive(x), T.IsNegative(x), T.IsInteger(x), T.IsEvenInteger(x), T.IsOddInteger(x),
            T.IsFinite(x), T.IsInfinity(x), T.IsNaN(x), T.IsNormal(x), T.IsRealNumber(x), x.CompareTo((object)y) < 0,
        ];

        // Adding 0 turns the double −0 into 0.
        return $"{string.Join(' ', numbers.Select(value => double.CreateChecked(value) + 0))} "
            + $"{string.Join(' ', flags)}";
    }
}
