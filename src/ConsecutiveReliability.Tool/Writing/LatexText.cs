using System.Text;

namespace ConsecutiveReliability.Tool.Writing;

/// <summary>Any text, in a form that pdfLaTeX compiles without a package.</summary>
internal static class LatexText
{
    private const char LastLatinLetter = '\u017F';

    // Latin letters that LaTeX's default font lacks and its T1 font has, and those that both lack.
    private const string OnlyInT1 = "«»ÐÞðþĄąĐđĘęĮįŊŋŲų‚„‹›";
    private const string InNoFont = "ĦħĸĿŀŉŦŧſ";
    private const string KnownSigns = "–—‘’“”•…‰€™℃№";

    // Greek letters and signs, each followed by its command.
    private const string Commands =
        "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu "
        + "νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi "
        + "ψpsi ωomega ϵepsilon ϑvartheta ϕphi ΓGamma ΔDelta ΘTheta ΛLambda ΞXi "
        + "ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ≥geq ≤leq ≠neq ≈approx "
        + "∞infty ∑Sigma ∅emptyset √surd ∆Delta →rightarrow ←leftarrow ↔leftrightarrow ";

    private static readonly Dictionary<char, string> Symbols =
        Commands.Split(' ', StringSplitOptions.RemoveEmptyEntries).ToDictionary(entry => entry[0], entry => entry[1..]);

    public static string Of(string text) => string.Concat(Escape.ForTerminal(text).EnumerateRunes().Select(Of));

    // XeTeX and LuaTeX take any letter. pdfTeX stops at one that its font lacks.
    private static string Of(Rune letter) => (letter.IsBmp ? Known((char)letter.Value) : null)
        ?? $@"\ifdefined\Umathchar {letter}\else{StandIn(letter)}\fi{{}}";

    private static string StandIn(Rune letter) => OnlyInT1.Contains(letter.ToString())
        ? $@"{{\fontencoding{{T1}}\selectfont {letter}}}"
        : $"{{[}}U+{letter.Value:X4}{{]}}";

    private static string? Known(char letter) => letter switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{letter}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '−' => "$-$",

        // At the start of a row, these would be read as arguments of the line break before it.
        '[' or ']' or '*' => $"{{{letter}}}",
        _ when char.IsWhiteSpace(letter) => " ",
        _ when Symbols.TryGetValue(letter, out string? command) => $@"$\{command}$",
        _ when OnlyInT1.Contains(letter) || InNoFont.Contains(letter) => null,
        _ when letter <= LastLatinLetter || KnownSigns.Contains(letter) => letter.ToString(),
        _ => null,
    };
}
