using System.CommandLine;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Inputs;

/// <summary>A command: what it takes, and how it turns that into one table.</summary>
internal sealed class Question : Command
{
    /// <param name="name">What the user types.</param>
    /// <param name="summary">One sentence for the help.</param>
    /// <param name="example">The arguments of one run that the help shows, after <c>conrel NAME</c>.</param>
    /// <param name="answer">Computes the table.</param>
    /// <param name="inputs">Its arguments and options. Those for the output and the budget are added.</param>
    public Question(
        string name, string summary, string example, Func<Request, Table> answer, params ReadOnlySpan<Symbol> inputs)
        : base(name, summary)
    {
        (Example, Answer) = ($"conrel {name} {example}".TrimEnd(), answer);
        Symbol[] own = [.. inputs];
        Symbol[] ofFile = own.Contains(Input.Components) ? [.. Input.FileOptions] : [];
        foreach (Symbol input in own.Concat(ofFile).Concat(Input.Common))
        {
            if (input is Argument argument)
            {
                Add(argument);
            }
            else if (!Options.Contains(input))
            {
                Add((Option)input);
            }
        }
    }

    public string Example { get; }

    public Func<Request, Table> Answer { get; }

    /// <summary>
    /// Why <c>--exact</c> is refused, where the main result is never a fraction: "a simulation gives estimates".
    /// </summary>
    public string? NeverExact { get; init; }

    /// <summary>Whether a file's repair times stand for <c>--maintenance</c> where that is left out.</summary>
    public bool PresumesMaintenance { get; init; }

    /// <summary>The command's own format, which replaces the usual ones.</summary>
    public Action<Table, Request, TextWriter>? Render { get; init; }
}
