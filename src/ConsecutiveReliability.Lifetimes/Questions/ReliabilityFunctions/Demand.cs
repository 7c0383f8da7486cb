using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>What a system's lifetime will ask of R(p).</summary>
/// <param name="Band">The numbers of failures at which the system may either work or fail.</param>
/// <param name="ValuesPerSurvival">How many p one survival probability takes: 1, or hundreds under a frailty.</param>
internal readonly record struct Demand(FailureBand Band, int ValuesPerSurvival)
{
    /// <summary>
    /// A rule with neither blocks nor a formula for its band has been compiled to find that,
    /// so its true size can decide.
    /// </summary>
    public static Quote Quote<TInput>(Job<TInput> job, double cost) =>
        new(cost, job.Size.States, NeedsAutomaton: job.System is { Extremes: null, Blocks: null });
}
