namespace ConsecutiveReliability.Tool.Given;

/// <summary>One system that a command is asked about, which heads its rows.</summary>
internal sealed class GivenSystem
{
    // Past this, weights and positions stay in their file and are not repeated in every row.
    private const int MostListed = 100;

    private readonly SystemTemplate named;
    private SystemStructure? system;

    public GivenSystem(SystemTemplate given, ComponentFile? file, RangePoint? point = null)
    {
        Point = point;
        Template = named = file?.Fill(given) ?? given;
        if (file is { Count: > MostListed })
        {
            named = given.OmittedArguments.Contains("n") ? given.With("n", file.Count) : given;
            if (Template.Grids is [(int rows, int columns)] && named.Grids is not [(not null, not null)])
            {
                named = named.With("rows", rows).With("columns", columns);
            }
        }
    }

    /// <summary>The text with what the file gives, not yet built.</summary>
    public SystemTemplate Template { get; }

    public SystemStructure System => system ??= Template.Build();

    /// <summary>Its place in a sweep over one parameter.</summary>
    public RangePoint? Point { get; }

    /// <summary>The canonical text.</summary>
    public string Text => field ??= named.ToString();

    /// <summary>What tells it from the other systems of the command.</summary>
    public string ShortName => Point?.ToString() ?? Text;

    /// <summary>The rule in words. A command that fills in an open argument sets it.</summary>
    public string? Rule
    {
        get => field ??= Template.OpenArguments switch
        {
            [] => System.Describe(),
            ["n"] => RuleAtAnyLength(),
            _ => null,
        };
        set;
    }

    public void Release() => system = null;

    // The command's own error says what is wrong with a text that has no rule.
    private string? RuleAtAnyLength()
    {
        try
        {
            return Template.Describe();
        }
        catch (Exception error) when (error is FormatException or LimitExceededException)
        {
            return null;
        }
    }
}
