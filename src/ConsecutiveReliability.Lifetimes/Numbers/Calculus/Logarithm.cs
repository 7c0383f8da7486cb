namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>Logarithms and powers that keep their digits at any time scale.</summary>
internal static class Logarithm
{
    /// <summary>The first 32 bits of ln 2, so that its product with a binary exponent is exact.</summary>
    public const double TwoHigh = 0.6931471803691238;

    /// <summary>The rest of ln 2.</summary>
    public const double TwoLow = 1.9082149292705877e-10;

    /// <summary>
    /// ln(<paramref name="above"/>/<paramref name="below"/>),
    /// also where the ratio is near 1 or past the range of a double.
    /// </summary>
    public static double OfRatio(double above, double below) =>
        above / below is > 0.5 and < 2
            ? Elementary.LogOnePlus((above - below) / below)
            : ((WideDouble)above / below).Log;

    /// <summary>
    /// ln <paramref name="x"/> as Twos·ln 2 + Rest, with a small rest. The difference of two such does not cancel.
    /// </summary>
    public static (double Twos, double Remainder) Split(double x)
    {
        int twos = Math.ILogB(x);
        double mantissa = Math.ScaleB(x, -twos);
        return mantissa > 1.5 ? (twos + 1, Math.Log(mantissa / 2)) : (twos, Math.Log(mantissa));
    }

    /// <summary>
    /// ln <paramref name="x"/> − <paramref name="offset"/>, without the rounding of a large logarithm.
    /// </summary>
    public static double Minus(double x, double offset)
    {
        (double twos, double remainder) = Split(x);
        return (twos * TwoHigh) - offset + remainder + (twos * TwoLow);
    }

    /// <summary>A power of a positive number.</summary>
    public static WideDouble Pow(WideDouble value, double power) =>
        value.FitsDouble && Math.Pow(value.ToDouble(), power) is var plain && double.IsNormal(plain)
            ? plain
            : WideDouble.Exp(power * value.Log);
}
