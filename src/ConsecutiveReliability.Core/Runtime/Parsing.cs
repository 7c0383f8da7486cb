using System.Diagnostics.CodeAnalysis;

namespace ConsecutiveReliability.Runtime;

/// <summary>What the types that are named by text share.</summary>
internal static class Parsing
{
    /// <summary>Runs a parser, and answers false where it finds the text wrong or past a limit.</summary>
    public static bool Try<T>([NotNullWhen(true)] string? text, Func<string, T> parse, [NotNullWhen(true)] out T? value)
        where T : class
    {
        try
        {
            value = text is null ? null : parse(text);
        }
        catch (Exception error) when (error is FormatException or LimitExceededException)
        {
            value = null;
        }

        return value is not null;
    }

    /// <summary>Text that is to be stored, once it is known that it can be read back.</summary>
    public static string Storable<T>(string text, Func<string, T> parse)
    {
        try
        {
            parse(text);
            return text;
        }
        catch (FormatException error)
        {
            throw new NotSupportedException(
                $"{Phrase.Brief(text)} has no JSON form, because it holds code or a law without a text name. "
                + "Store the values that it was built from.",
                error);
        }
    }
}
