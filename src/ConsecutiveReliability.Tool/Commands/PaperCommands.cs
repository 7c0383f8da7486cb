namespace ConsecutiveReliability.Tool;

/// <summary>The commands for the methods of the papers.</summary>
internal static class PaperCommands
{
    public static ImmutableArray<Question> All { get; } = [];
}
