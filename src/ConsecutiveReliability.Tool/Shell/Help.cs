using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using ConsecutiveReliability.Tool.Commands;
using ConsecutiveReliability.Tool.Inputs;

namespace ConsecutiveReliability.Tool.Shell;

/// <summary>The commands in their groups, or the options of one command; then an example.</summary>
internal sealed class Help : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        TextWriter output = parseResult.InvocationConfiguration.Output;
        Question? question = parseResult.CommandResult.Command as Question;
        if (question is null)
        {
            WriteGroups(output);
        }
        else
        {
            new HelpAction().Invoke(parseResult);
        }

        output.WriteLine($"Example:\n  {(question ?? ReliabilityCommand.Question).Example}");
        return 0;
    }

    private static void WriteGroups(TextWriter output)
    {
        output.WriteLine("""
            The reliability of consecutive-type systems: lines and rings that fail when failures cluster.

            Usage:
              conrel COMMAND SYSTEM [options]
              conrel COMMAND --help
              conrel --version

            """);
        int width = CommandGroup.Questions.Max(question => question.Name.Length);
        foreach (CommandGroup group in CommandGroup.All)
        {
            output.WriteLine($"{group.Title}:");
            foreach (Question question in group.Members)
            {
                output.WriteLine($"  {question.Name.PadRight(width)}  {question.Description}");
            }

            output.WriteLine();
        }
    }
}
