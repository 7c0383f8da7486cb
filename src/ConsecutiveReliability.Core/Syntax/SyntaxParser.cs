using System.Globalization;

namespace ConsecutiveReliability.Syntax;

/// <summary>Reads the text form into <see cref="SyntaxNode"/>. Spaces and letter case are free.</summary>
internal sealed class SyntaxParser
{
    private readonly string text;
    private readonly ImmutableArray<string> bareNames;
    private int at;

    private SyntaxParser(string text, ImmutableArray<string> bareNames) =>
        (this.text, this.bareNames) = (text, bareNames);

    /// <param name="text">The whole text.</param>
    /// <param name="example">Shown to the user when the text does not even begin well.</param>
    /// <param name="bareNames">
    /// Names that are calls even without brackets, and not flags. Where there are any, <c>6*call</c> is read too.
    /// </param>
    public static Call Parse(string text, string example, params ImmutableArray<string> bareNames)
    {
        ArgumentNullException.ThrowIfNull(text);
        SyntaxParser parser = new(text, bareNames);
        string name = parser.Name($"a name, as in {example}");
        Call call = parser.AtEnd() ? new(name, [], []) { IsBare = bareNames.Contains(name) } : parser.CallOf(name, 1);
        return parser.AtEnd() ? call : throw parser.Expected("the end of the text");
    }

    private Call CallOf(string name, int depth)
    {
        Nesting.Check(depth);
        List<Call> parts = [];
        Dictionary<string, SyntaxNode?> arguments = [];
        Items('(', ')', () =>
        {
            int? copies = Copies();
            string word = Name(copies is null ? "an argument such as k=3" : "a system");
            if (Peek() != '(' && bareNames.Contains(word))
            {
                parts.Add(Call.Bare(word) with { Copies = copies ?? 1 });
            }
            else if (Peek() == '(' || copies is not null)
            {
                parts.Add(CallOf(word, depth + 1) with { Copies = copies ?? 1, IsBare = bareNames.Contains(word) });
            }
            else if (!arguments.TryAdd(word, !Take('=') ? null : ValueOf(word, depth)))
            {
                throw new FormatException(
                    $"{Phrase.Brief(word)} is given twice in {Phrase.Brief(name)}, but may be given once.");
            }
        });
        return new(name, [.. parts], [.. arguments.Select(argument => new Argument(argument.Key, argument.Value))]);
    }

    private int? Copies()
    {
        int length = bareNames.IsEmpty || char.IsAsciiLetter(Peek()) ? -1 : text.AsSpan(at).IndexOfAny("*,()");
        if (length < 0 || text[at + length] != '*')
        {
            return null;
        }

        if (!int.TryParse(text.AsSpan(at, length), CultureInfo.InvariantCulture, out int copies) || copies < 1)
        {
            throw Expected($"a number of copies from 1 to {int.MaxValue}");
        }

        at += length + 1;
        return copies;
    }

    private SyntaxNode ValueOf(string name, int depth) => name switch
    {
        "by" => Title(),
        "side" => new WordSyntax(Name("upper or lower")),
        _ => Value(depth),
    };

    private SyntaxNode Value(int depth)
    {
        if (Peek() == '[')
        {
            Nesting.Check(depth);
            List<SyntaxNode> items = [];
            Items('[', ']', () => items.Add(Value(depth + 1)));
            return new ListSyntax([.. items]);
        }

        int length = text.AsSpan(at).IndexOfAny(",)]");
        ReadOnlySpan<char> token = (length < 0 ? text.AsSpan(at) : text.AsSpan(at, length)).TrimEnd();
        SyntaxNode value = token is "?" ? new OpenSyntax()
            : token.Contains("..", StringComparison.Ordinal) ? Range(token.ToString())
            : Numeral.TryParse(token, out Numeral number) ? new NumberSyntax(number)
            : TimeAmount.TryParse(token.ToString(), out TimeAmount time) ? new TimeSyntax(time)
            : throw Expected("a number such as 3, 0.9, 9/10 or 1e-30");
        at += token.Length;
        return value;
    }

    // A title may have spaces and signs, so it runs to the end of its argument.
    private WordSyntax Title()
    {
        int length = AtEnd() ? 0 : text.AsSpan(at).IndexOfAny(",)");
        string title = length > 0 ? text.Substring(at, length) : throw Expected("the title of a column and then ')'");
        at += length;
        return new(title.Trim());
    }

    private RangeSyntax Range(string token)
    {
        int?[] numbers = [.. token.Split(["..", ":"], StringSplitOptions.None)
            .Select(part => int.TryParse(part, CultureInfo.InvariantCulture, out int number) ? number : (int?)null)];
        return (numbers, token.IndexOf(':', StringComparison.Ordinal)) switch
        {
            ([int first, int last], < 0) when first <= last => new(first, last, 1),
            ([int first, int last, > 0 and int step], int colon) when first <= last && colon > token.LastIndexOf('.') =>
                new(first, last, step),
            _ => throw Expected("a rising range of whole numbers such as 0..2 or 10..50:20"),
        };
    }

    private void Items(char open, char close, Action readItem)
    {
        if (!Take(open))
        {
            throw Expected($"'{open}'");
        }

        for (bool isFirst = true; !Take(close); isFirst = false)
        {
            if (!isFirst && !Take(','))
            {
                throw Expected($"',' or '{close}'");
            }

            readItem();
        }
    }

    private string Name(string expected)
    {
        if (!char.IsAsciiLetter(Peek()))
        {
            throw Expected(expected);
        }

        int start = at;
        while (at < text.Length && (char.IsAsciiLetterOrDigit(text[at]) || text[at] is '-' or '_'))
        {
            at++;
        }

        return text[start..at].ToLowerInvariant();
    }

    private bool AtEnd()
    {
        while (at < text.Length && char.IsWhiteSpace(text[at]))
        {
            at++;
        }

        return at == text.Length;
    }

    private char Peek() => AtEnd() ? '\0' : text[at];

    private bool Take(char symbol)
    {
        bool isNext = Peek() == symbol;
        at += isNext ? 1 : 0;
        return isNext;
    }

    private FormatException Expected(string what) => new(AtEnd()
        ? $"Expected {what}, but the text ends: '{Phrase.Brief(text)}'."
        : $"Expected {what} at character {at + 1}, but found '{Phrase.Brief(text[at..])}'.");
}
