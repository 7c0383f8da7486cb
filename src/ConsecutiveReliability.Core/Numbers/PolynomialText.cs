using System.Text;

namespace ConsecutiveReliability.Numbers;

/// <summary>Writes a polynomial as <c>3 p^2 q - p^3</c>.</summary>
internal static class PolynomialText
{
    /// <summary>The sum of terms, each a coefficient and its powers. Those that are zero are left out.</summary>
    public static string Of(
        IEnumerable<(BigInteger Coefficient, string[] Powers)> terms, CancellationToken cancellationToken)
    {
        StringBuilder text = new();
        foreach ((BigInteger coefficient, string[] powers) in terms.Where(term => !term.Coefficient.IsZero))
        {
            cancellationToken.ThrowIfCancellationRequested();
            BigInteger size = BigInteger.Abs(coefficient);
            string sign = text.Length > 0 ? coefficient.Sign < 0 ? " - " : " + " : coefficient.Sign < 0 ? "-" : "";
            text.Append(sign)
                .AppendJoin(' ', size.IsOne && powers.Length > 0 ? powers : [IntegerText.Of(size), .. powers]);
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    /// <summary>The text of a polynomial for LaTeX's math mode, where an exponent needs braces.</summary>
    public static string ForLatex(string text) => string.Join(' ', text.Split(' ').Select(word =>
        word.Split('^') is [var variable, var exponent] ? $"{variable}^{{{exponent}}}" : word));

    /// <summary>One power, or none for the exponent 0.</summary>
    public static string[] Power(char variable, int exponent) => exponent switch
    {
        0 => [],
        1 => [$"{variable}"],
        _ => [$"{variable}^{exponent}"],
    };
}
