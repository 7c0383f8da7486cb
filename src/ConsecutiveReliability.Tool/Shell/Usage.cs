using System.CommandLine;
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

        // The parser takes an unknown option for one more system.
        IEnumerable<string> loose = question.Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? [])
            .Select(token => token.Value).Concat(parsed.UnmatchedTokens);
        if (loose.FirstOrDefault(word => word.StartsWith('-')) is { } unknown)
        {
            throw new RefusalException($"{question.Name} has no option {Failure.Quote(unknown)}.\n"
                + $"It takes {string.Join(", ", question.Options.Select(option => option.Name))}.");
        }

        return parsed.Errors is [var first, ..]
            ? throw new RefusalException($"{first.Message}\nFor example: {question.Example}")
            : question;
    }
}
