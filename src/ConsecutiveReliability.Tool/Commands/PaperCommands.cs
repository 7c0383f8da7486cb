namespace ConsecutiveReliability.Tool;

/// <summary>The commands for the methods of the papers.</summary>
internal static class PaperCommands
{
    public static ImmutableArray<Question> All { get; } =
    [
        BoundsCommand.Question,
        SimulateCommand.Question,
        ClassesCommand.Question,
        PerformanceCommand.Question,
        CompareCommand.Question,
        RecurrenceCommand.Question,
    ];
}
