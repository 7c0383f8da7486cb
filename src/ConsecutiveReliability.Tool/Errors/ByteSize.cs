namespace ConsecutiveReliability.Tool.Errors;

internal static class ByteSize
{
    private const string Prefixes = "KMGT";

    public static string Text(double bytes) => Math.Clamp(Math.ILogB(bytes) / 10, 0, 4) is > 0 and int power
        ? $"{Math.ScaleB(bytes, -10 * power):0.##} {Prefixes[power - 1]}iB"
        : $"{bytes:0} bytes";

    /// <summary>
    /// Reads <c>512MiB</c>, <c>8G</c> or <c>1.5 GB</c>. Every unit is a power of 1024, and a bare number is in bytes.
    /// </summary>
    public static long Parse(string text)
    {
        string size = text.ToUpperInvariant().Trim(), digits = size.TrimEnd('K', 'M', 'G', 'T', 'I', 'B');
        int power = size[digits.Length..] switch
        {
            "" or "B" => 0,
            [var prefix, .. "" or "B" or "IB"] when Prefixes.Contains(prefix) => Prefixes.IndexOf(prefix) + 1,
            _ => -1,
        };
        return power >= 0
            && double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && Math.ScaleB(number, 10 * power) is >= 1 and < 1e18 and var bytes
            ? (long)bytes
            : throw new FormatException($"{Failure.Quote(text)} is not a size. Write it as 512MiB or 8GiB.");
    }
}
