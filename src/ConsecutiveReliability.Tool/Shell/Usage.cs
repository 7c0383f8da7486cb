using System.CommandLine;
using System.CommandLine.Parsing;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Inputs;

namespace ConsecutiveReliability.Tool.Shell;

/// <summary>Turns a command line that does not parse into one short error.</summary>
internal static class Usage
{
    /// <summary>The question asked, once the command line is known to be well formed.</summary>
    public static Question Check(ParseResult parsed, string[] args)
    {
        if (parsed.CommandResult.Command is not Question question)
        {
            throw new RefusalException($"{Failure.Quote(args[0])} is not a command.\n"
                + $"The commands are {string.Join(", ", CommandGroup.Questions.Select(each => each.Name))}.");
        }

        RequireValues(question, args);

        // The parser takes an unknown option for one more system.
        IEnumerable<string> loose = question.Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? [])
            .Select(token => token.Value).Concat(parsed.UnmatchedTokens);
        if (loose.FirstOrDefault(word => word.StartsWith('-')) is { } unknown)
        {
            throw new RefusalException($"{question.Name} has no option {Failure.Quote(unknown)}.\n"
                + $"It takes {string.Join(", ", question.Options.Select(option => option.Name))}.");
        }

        if (parsed.Errors is not [var first, ..])
        {
            return question;
        }

        string problem = first.SymbolResult switch
        {
            _ when parsed.UnmatchedTokens is [var extra, ..] =>
                $"{question.Name} has no place for {Failure.Quote(extra)}.",
            OptionResult { IdentifierTokenCount: > 1, Option.Name: var name } =>
                $"{name} is given twice. Give it once.",
            OptionResult { Tokens: [], Option: var empty } =>
                $"{empty.Name} needs a value, as in {empty.Name} {empty.HelpName}.",
            ArgumentResult { Argument.Name: var name, Tokens: [] } => $"{question.Name} needs a {name}.",
            _ => first.Message,
        };
        throw new RefusalException($"{problem}\nFor example: {question.Example}");
    }

    // The parser takes whatever follows an option for its value, even another option.
    private static void RequireValues(Question question, string[] args)
    {
        foreach ((int i, string word) in args.Index())
        {
            if (word.Split('=') is [var flag, _] && Named(flag) is { Arity.MaximumNumberOfValues: 0 })
            {
                throw new RefusalException($"{flag} takes no value. Write it alone, or leave it out.");
            }

            if (Named(word) is not { Arity.MinimumNumberOfValues: > 0 } option)
            {
                continue;
            }

            string? next = args.ElementAtOrDefault(i + 1);
            if (next is null or ['-', '-', ..] or "-h" or "-?" || Named(next.Split('=', ':')[0]) is not null)
            {
                string found = next is null ? "nothing" : $"the option {Failure.Quote(next)}";
                throw new RefusalException(
                    $"{word} needs a value, but {found} follows it. Write {word} {option.HelpName}.");
            }
        }

        Option? Named(string word) =>
            question.Options.FirstOrDefault(option => option.Name == word || option.Aliases.Contains(word));
    }
}
