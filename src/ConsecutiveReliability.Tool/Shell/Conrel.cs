using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Reflection;

namespace ConsecutiveReliability.Tool;

/// <summary>One run of the tool, from its arguments to its exit code.</summary>
internal static class Conrel
{
    private static readonly Command Root = CreateRoot();

    public static string Version =>
        typeof(Conrel).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    public static int Run(string[] args, Terminal terminal, CancellationToken cancellationToken)
    {
        try
        {
            Dispatch(args is [] ? ["--help"] : args, terminal, cancellationToken);
            terminal.Output.Flush();
            return (int)ExitCode.Success;
        }
        catch (Exception error)
        {
            Failure failure = Failure.Of(error);
            terminal.Error.WriteLine($"conrel: {failure.Message}");
            return (int)failure.Code;
        }
        finally
        {
            terminal.Error.Flush();
        }
    }

    private static Command CreateRoot()
    {
        Command root = new("conrel", "The reliability of consecutive-type systems: lines and rings that fail when failures cluster.")
        {
            new HelpOption { Action = new HelpWithExample() },
            new VersionOption { Action = new PrintVersion() },
        };
        foreach (Question question in Questions.All)
        {
            root.Add(question);
        }

        return root;
    }

    private static void Dispatch(string[] args, Terminal terminal, CancellationToken cancellationToken)
    {
        ParseResult parsed = Root.Parse(args, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        if (parsed.Action is HelpWithExample or PrintVersion)
        {
            parsed.Invoke(new() { Output = terminal.Output, EnableDefaultExceptionHandler = false });
            return;
        }

        Request request = new(Usage.Check(parsed, args), parsed, args, cancellationToken);
        using Delivery delivery = new(request, terminal);
        using (ProgressLine? progress = terminal.ShowsProgress ? new(terminal.Error) : null)
        using (cancellationToken.Register(() => progress?.Dispose()))
        using (new ComputationScope(request.Budget, progress))
        {
            delivery.Prepare(request.Question.Answer(request));
        }

        delivery.Finish();
    }

    private sealed class HelpWithExample : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            new HelpAction().Invoke(parseResult);
            Question shown = parseResult.CommandResult.Command as Question ?? ReliabilityCommand.Question;
            parseResult.InvocationConfiguration.Output.WriteLine($"Example:\n  {shown.Example}");
            return 0;
        }
    }

    private sealed class PrintVersion : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            parseResult.InvocationConfiguration.Output.WriteLine(Version);
            return 0;
        }
    }
}
