using System.Globalization;

namespace ConsecutiveReliability.Numbers;

/// <summary>What generic math does with a value that the target type cannot hold.</summary>
internal enum Overflow
{
    Checked,
    Saturating,
    Truncating,
}

/// <summary>The conversions of generic math, between our numbers and those of .NET.</summary>
internal static class NumberConversion
{
    /// <summary>The exact value. A fraction has no infinity to saturate to, so that overflows in every mode.</summary>
    public static bool ToRational<T>(T value, out Rational result)
        where T : INumberBase<T>
    {
        if (!T.IsFinite(value))
        {
            throw new OverflowException(Require.Sentence("The value", value, "finite to be a fraction"));
        }

        Rational? exact = value switch
        {
            Rational fraction => fraction,
            WideDouble wide => wide.ToRational(),
            decimal digits => digits,
            double or float or Half => Rational.FromDouble(double.CreateChecked(value)),
            _ when HoldsOnlyIntegers<T>() => BigInteger.CreateChecked(value),
            _ => default(Rational?),
        };
        result = exact.GetValueOrDefault();
        return exact.HasValue;
    }

    /// <summary>The nearest value.</summary>
    public static bool ToWideDouble<T>(T value, out WideDouble result)
        where T : INumberBase<T>
    {
        if (value is double or float or Half)
        {
            result = double.CreateChecked(value);
            return true;
        }

        bool isKnown = ToRational(value, out Rational exact);
        result = exact.ToWideDouble();
        return isKnown;
    }

    /// <summary>Rounds toward zero for an integer type, as .NET does, and to the nearest for any other.</summary>
    public static bool From<T>(Rational value, Overflow overflow, out T result)
        where T : INumberBase<T>
    {
        result = HoldsOnlyIntegers<T>() ? Create<BigInteger, T>(value.Numerator / value.Denominator, overflow)
            : typeof(T) == typeof(decimal) && TryDecimal(value, out decimal digits) ? T.CreateChecked(digits)
            : Create<double, T>(value.ToDouble(), overflow);
        return true;
    }

    /// <inheritdoc cref="From{T}(Rational, Overflow, out T)"/>
    public static bool From<T>(WideDouble value, Overflow overflow, out T result)
        where T : INumberBase<T>
    {
        if (value.IsFinite && value.Log10 > 0 && HoldsOnlyIntegers<T>() && !value.FitsDouble)
        {
            return From(value.ToRational(), overflow, out result);
        }

        result = Create<double, T>(value.ToDouble(), overflow);
        return true;
    }

    private static bool HoldsOnlyIntegers<T>()
        where T : INumberBase<T> =>
        T.IsZero(T.One / (T.One + T.One));

    // A double would keep only 15 of a decimal's 29 digits.
    private static bool TryDecimal(Rational value, out decimal result)
    {
        const int Places = 60;
        BigInteger scaled = value.Numerator * BigInteger.Pow(10, Places) / value.Denominator;
        string digits = IntegerText.Of(BigInteger.Abs(scaled));
        string text = DecimalText.Layout(value.Sign < 0, digits, digits.Length - 1 - Places);
        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out result);
    }

    private static TTo Create<TFrom, TTo>(TFrom value, Overflow overflow)
        where TFrom : INumberBase<TFrom>
        where TTo : INumberBase<TTo> =>
        overflow switch
        {
            Overflow.Checked => TTo.CreateChecked(value),
            Overflow.Saturating => TTo.CreateSaturating(value),
            _ => TTo.CreateTruncating(value),
        };
}
