using System.Globalization;

namespace ConsecutiveReliability.Numbers;

/// <summary>The format <c>O</c>: the shortest text that reads back with every bit, in both tails.</summary>
internal static class RoundTripText
{
    private const string TimesPowerOfTwo = "*2^";
    private const string OneMinus = "1-";

    // Two tails that were computed apart sum to 1 only this closely.
    private const double MostDisagreement = 1e-6;

    /// <summary>A decimal, or <c>1.5*2^-25600000000000000</c> where the exponent is too far out for one.</summary>
    public static string Of(WideDouble value)
    {
        string text = value.ToString();
        if (TryParse(text, out WideDouble read) && read.Equals(value))
        {
            return text;
        }

        BigInteger exponent = (BigInteger)value.Scale * WideDouble.StepBits;
        return $"{(WideDouble)value.Mantissa}{TimesPowerOfTwo}{IntegerText.Of(exponent)}";
    }

    /// <summary>
    /// <c>0.25</c> or <c>1-8e-21</c> where one tail fixes the other, and otherwise <c>0.93=1-0.07</c>.
    /// </summary>
    public static string Of(Probability probability)
    {
        string direct = Of(probability.WideValue);
        string byComplement = OneMinus + Of(probability.Complement.WideValue);
        return ReadsBack(direct) ? direct : ReadsBack(byComplement) ? byComplement : $"{direct}={byComplement}";

        bool ReadsBack(string text) => TryParse(text, out Probability read)
            && read.WideValue == probability.WideValue
            && read.Complement.WideValue == probability.Complement.WideValue;
    }

    public static bool TryParse(ReadOnlySpan<char> text, out WideDouble value)
    {
        WideDouble? read = text.Trim() switch
        {
            "Infinity" => WideDouble.PositiveInfinity,
            "-Infinity" => -WideDouble.PositiveInfinity,
            "NaN" => double.NaN,
            _ => Numeral.TryParseResult(text, out Numeral number) ? number.ToWideDouble() : Binary(text),
        };
        value = read.GetValueOrDefault();
        return read.HasValue;
    }

    public static bool TryParse(ReadOnlySpan<char> text, out Probability value)
    {
        int mark = text.IndexOf('=');
        Probability? read = mark < 0 ? OneTail(text) : BothTails(OneTail(text[..mark]), OneTail(text[(mark + 1)..]));
        value = read.GetValueOrDefault();
        return read.HasValue;
    }

    private static WideDouble? Binary(ReadOnlySpan<char> text)
    {
        const int LongestExponent = 310;
        int mark = text.IndexOf(TimesPowerOfTwo);
        if (mark < 0
            || text.Length - mark > LongestExponent
            || !Numeral.TryParse(text[..mark], out Numeral factor)
            || !BigInteger.TryParse(
                text[(mark + TimesPowerOfTwo.Length)..], CultureInfo.InvariantCulture, out BigInteger exponent))
        {
            return null;
        }

        (BigInteger steps, BigInteger rest) = BigInteger.DivRem(exponent, WideDouble.StepBits);
        return factor.ToWideDouble() * Math.ScaleB(1, (int)rest) * WideDouble.Normalized(1, (double)steps);
    }

    private static Probability? OneTail(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        return text.StartsWith(OneMinus) ? Direct(text[OneMinus.Length..])?.Complement : Direct(text);
    }

    private static Probability? Direct(ReadOnlySpan<char> text)
    {
        if (Numeral.TryParseResult(text, out Numeral number))
        {
            return number.IsProbability ? Probability.From(number) : null;
        }

        return Binary(text) is { Sign: >= 0 } value && value <= 1 ? new Probability(value) : null;
    }

    private static Probability? BothTails(Probability? first, Probability? second) =>
        (first, second) is ({ } direct, { } byComplement)
        && Math.Abs(direct.Value - byComplement.Value) <= MostDisagreement
            ? new Probability(direct.WideValue, byComplement.Complement.WideValue)
            : null;
}
