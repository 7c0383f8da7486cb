namespace ConsecutiveReliability.Tool;

/// <summary>Every command, in the order of the help.</summary>
internal static class Questions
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
        BoundsCommand.Question,
        SimulateCommand.Question,
        ClassesCommand.Question,
        PerformanceCommand.Question,
        RunsCommand.Question,
        WaitCommand.Question,
        SolveCommand.Question,
        ArrangeCommand.Question,
        CompareCommand.Question,
        SurvivalSignatureCommand.Question,
        RecurrenceCommand.Question,
        ReportCommand.Question,
        ReproduceCommand.Question,
    ];
}
