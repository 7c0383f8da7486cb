using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Shell;

/// <summary>One run of the tool, from its arguments to its exit code.</summary>
internal static class Conrel
{
    private static readonly Command Root = CreateRoot();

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
        Command root = new("conrel")
        {
            new HelpOption { Action = new Help() },
            new VersionOption { Action = new PrintVersion() },
        };
        foreach (Question question in CommandGroup.Questions)
        {
            root.Add(question);
        }

        return root;
    }

    private static void Dispatch(string[] args, Terminal terminal, CancellationToken cancellationToken)
    {
        ParseResult parsed = Root.Parse(args, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        if (parsed.Action is Help or PrintVersion)
        {
            parsed.Invoke(new() { Output = terminal.Output, EnableDefaultExceptionHandler = false });
            return;
        }

        Request request = new(Usage.Check(parsed, args), parsed, args, cancellationToken);
        using TableOutput output = new(request, terminal);
        using Explanation? explanation = request.Has(Input.Explain) ? new() : null;
        try
        {
            Compute(request, output, terminal);
        }
        catch (LimitExceededException limit) when (
            limit.Remedies.HasFlag(LimitRemedies.Tolerance) && !request.Question.Options.Contains(Input.Tolerance))
        {
            throw new RefusalException(Failure.PastLimit(limit.Message, limit.Remedies & ~LimitRemedies.Tolerance));
        }
        finally
        {
            // A refusal is explained too.
            if (explanation is not null)
            {
                terminal.Error.WriteLine(explanation);
            }
        }

        output.Finish();
    }

    private static void Compute(Request request, TableOutput output, Terminal terminal)
    {
        using ProgressLine? progress = terminal.ShowsProgress ? new(terminal.Error) : null;
        using CancellationTokenRegistration eraseOnCancel = request.Token.Register(() => progress?.Dispose());
        using ComputationScope scope = new(request.Budget, progress);
        output.Prepare(request.Question.Answer(request));
    }

    private sealed class PrintVersion : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            parseResult.InvocationConfiguration.Output.WriteLine(Embedded.Version);
            return 0;
        }
    }
}
