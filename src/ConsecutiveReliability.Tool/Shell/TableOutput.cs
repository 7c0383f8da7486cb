using System.Diagnostics;
using ConsecutiveReliability.Tool.Charts;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Formats;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Shell;

/// <summary>
/// Takes a table to where the options send it. They are checked, and the files opened, before any work is done.
/// </summary>
internal sealed class TableOutput : IDisposable
{
    private readonly Request request;
    private readonly Terminal terminal;
    private readonly OutputFormat format;
    private readonly OutputFile? output;
    private readonly OutputFile? plot;
    private Table? table;

    public TableOutput(Request request, Terminal terminal)
    {
        (this.request, this.terminal) = (request, terminal);
        format = OutputFormat.Of(request);
        if (request.Text(Input.Plot) is { } image && !image.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new RefusalException(
                $"--plot is {Failure.Quote(image)}, but must name an SVG file such as curve.svg.");
        }

        if (request.Has(Input.Columns) && request.Question.Render is not null)
        {
            throw new RefusalException($"{request.Question.Name} has tables of its own. Leave out --columns.");
        }

        RequireApart(Input.Output, Input.Components);
        RequireApart(Input.Plot, Input.Components);
        RequireApart(Input.Output, Input.Data);
        RequireApart(Input.Plot, Input.Data);
        RequireApart(Input.Plot, Input.Output);
        output = Open(Input.Output);
        try
        {
            plot = Open(Input.Plot);
        }
        catch (RefusalException)
        {
            output?.Dispose();
            throw;
        }
    }

    /// <summary>Writes the files, still out of sight.</summary>
    public void Prepare(Table answer)
    {
        table = answer;
        if (request.Text(Input.Columns) is { } columns)
        {
            table.Choose(columns);
        }

        // A command with a format of its own places these notes itself.
        foreach (string note in request.Question.Render is null ? request.Notes : [])
        {
            table.Note(note);
        }

        if (plot is not null)
        {
            Chart chart = table.Chart?.Invoke()
                ?? throw new RefusalException("These options give nothing to plot. Leave out --plot.");
            plot.Writer.Write(ChartSvg.Of(chart));
        }

        if (output is not null)
        {
            format.Write(table, request, output.Writer);
        }
    }

    /// <summary>Moves the files into place, or prints the table.</summary>
    public void Finish()
    {
        Debug.Assert(table is not null, "Prepare comes first.");
        plot?.Commit();
        output?.Commit();
        bool isDrawn = output is null && format == OutputFormat.Text && terminal.Width is { } width
            && ScreenFormat.TryWrite(table, request.Digits, terminal.Output, width);
        if (output is null && !isDrawn)
        {
            format.Write(table, request, terminal.Output);
        }

        // A warning about the input must not lie unseen in a file, and CSV has no place for any note.
        IEnumerable<string> unseen = output is null ? [] : request.Notes;
        foreach (string note in format == OutputFormat.Csv ? table.Notes : unseen)
        {
            terminal.Error.WriteLine($"conrel: note: {Escape.ForTerminal(note)}");
        }
    }

    public void Dispose()
    {
        output?.Dispose();
        plot?.Dispose();
    }

    private OutputFile? Open(TextOption option) =>
        request.Text(option) is { } path ? new(path, option.Name, request.Token) : null;

    private void RequireApart(TextOption written, TextOption other)
    {
        if (request.Text(written) is { Length: > 0 } path
            && request.Text(other) is { Length: > 0 } kept
            && RealPath.AreSame(path, kept))
        {
            throw new RefusalException(
                $"{written.Name} names the same file as {other.Name}, {Failure.Quote(path)}. Choose another name.");
        }
    }
}
