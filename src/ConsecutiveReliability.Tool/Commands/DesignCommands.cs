namespace ConsecutiveReliability.Tool;

/// <summary>The commands that help to choose a design.</summary>
internal static class DesignCommands
{
    public static ImmutableArray<Question> All { get; } =
        [SolveCommand.Question, ArrangeCommand.Question, RunsCommand.Question, WaitCommand.Question, SurvivalSignatureCommand.Question];
}
