using ConsecutiveReliability.Tool.Commands;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Reports;

namespace ConsecutiveReliability.Tool.Shell;

/// <summary>Commands that the help lists under one title.</summary>
internal sealed record CommandGroup(string Title, params Question[] Members)
{
    public static ImmutableArray<CommandGroup> All { get; } =
    [
        new("Start here", SystemsCommand.Question, DescribeCommand.Question, ReportCommand.Question),
        new(
            "How reliable it is",
            ReliabilityCommand.Question,
            SurvivalCommand.Question,
            MttfCommand.Question,
            FailuresCommand.Question,
            AvailabilityCommand.Question),
        new(
            "How to improve it",
            ImportanceCommand.Question,
            JointCommand.Question,
            SolveCommand.Question,
            ArrangeCommand.Question,
            ReplaceCommand.Question,
            CompareCommand.Question),
        new("Systems too large for an exact answer", BoundsCommand.Question, SimulateCommand.Question),
        new(
            "Runs, waits and levels",
            RunsCommand.Question,
            WaitCommand.Question,
            ChartCommand.Question,
            PerformanceCommand.Question),
        new(
            "Structure and research",
            SignatureCommand.Question,
            SurvivalSignatureCommand.Question,
            JointSignatureCommand.Question,
            AgeingCommand.Question,
            ClassesCommand.Question,
            SetsCommand.Question,
            PolynomialCommand.Question,
            RecurrenceCommand.Question,
            ReproduceCommand.Question),
    ];

    public static IEnumerable<Question> Questions => All.SelectMany(group => group.Members);
}
