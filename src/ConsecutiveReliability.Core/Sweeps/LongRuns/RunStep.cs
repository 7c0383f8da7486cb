namespace ConsecutiveReliability.Sweeps.LongRuns;

/// <summary>The weights of one component, by whether it belongs to a run or is a break between runs.</summary>
/// <param name="Stay">A break after a break.</param>
/// <param name="Enter">The first of a run.</param>
/// <param name="Extend">A later one of a run.</param>
/// <param name="Leave">The break that ends a run.</param>
internal readonly record struct RunStep<T>(T Stay, T Enter, T Extend, T Leave)
    where T : struct, ISemiring<T>
{
    /// <summary>The components of a chain that remembers at most the one before.</summary>
    /// <param name="chain">The components.</param>
    /// <param name="ofWorking">Whether the runs are of working components, and not of failures.</param>
    /// <param name="steps">Where they go.</param>
    public static void Read(FailureChain<T> chain, bool ofWorking, Span<RunStep<T>> steps)
    {
        Debug.Assert(chain is { FollowsRuns: true, HiddenStates: <= 2 }, "Only the component before matters.");
        for (int position = 0; position < chain.Length; position++)
        {
            (T Works, T Fails) afterWorking = chain.Weights(position, 0);
            (T Works, T Fails) afterFailure = chain.HiddenStatesAt(position) > 1
                ? chain.Weights(position, 1)
                : afterWorking;
            steps[position] = ofWorking
                ? new(afterFailure.Fails, afterFailure.Works, afterWorking.Works, afterWorking.Fails)
                : new(afterWorking.Works, afterWorking.Fails, afterFailure.Fails, afterFailure.Works);
        }
    }

    /// <summary>The same, after a position 0 that stands for the break before the line.</summary>
    public static RunStep<T>[] Line(FailureChain<T> chain, bool ofWorking)
    {
        RunStep<T>[] steps = new RunStep<T>[chain.Length + 1];
        Read(chain, ofWorking, steps.AsSpan(1));
        return steps;
    }
}
