namespace ConsecutiveReliability.Tool;

/// <summary>The commands for the main questions, in the order of the help.</summary>
internal static class CoreCommands
{
    public static ImmutableArray<Question> All { get; } =
    [
        SystemsCommand.Question,
        DescribeCommand.Question,
        SignatureCommand.Question,
        ReliabilityCommand.Question,
        SurvivalCommand.Question,
        MttfCommand.Question,
        ImportanceCommand.Question,
        JointCommand.Question,
        ReportCommand.Question,
        ReproduceCommand.Question,
    ];
}
