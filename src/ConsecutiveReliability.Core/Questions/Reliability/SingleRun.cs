namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>A system that one run of k decides, as the routes for long runs see it. They read its F system.</summary>
internal readonly record struct SingleRun(RunSystem System)
{
    // The share of itself by which a risk may be off where second runs are left out.
    public const double Negligible = 1e-17;

    private const int BytesPerComponent = 256;

    public int K => System.K;

    /// <summary>Whether the breaks on both sides of a run are always different components.</summary>
    public bool IsRoomyRing => System.IsCircular && System.N > 2L * K;

    /// <summary>Null unless one run of 2 to n − 1 decides.</summary>
    public static SingleRun? Of(Structure system) =>
        system.Runs is { M: 1, K: > 1 } runs && runs.K < runs.N ? new(runs) : null;

    /// <summary>The same where a component depends at most on the one before.</summary>
    public static SingleRun? Of(Structure system, ComponentModel model) =>
        model is SequentialModel { Contexts: <= 2 } ? Of(system) : null;

    /// <summary>
    /// The quote of a route that keeps a few numbers for each component, given what one component costs.
    /// </summary>
    public Quote Quote(double perComponent, double numbersPerWeight = 1) =>
        new(Budget.Allows(numbersPerWeight * BytesPerComponent * System.N)
            ? 1000 + (perComponent * System.N)
            : double.PositiveInfinity);

    /// <summary>The components, with so many empty positions at each end.</summary>
    public RunStep<T>[] Steps<T>(FailureChain<T> chain, int margin = 0)
        where T : struct, ISemiring<T>
    {
        RunStep<T>[] steps = new RunStep<T>[System.N + (2 * margin)];
        RunStep<T>.Read(chain, System.IsDual, steps.AsSpan(margin));
        return steps;
    }

    /// <summary>The weights of having a run, as failing, and of having none.</summary>
    public OutcomeWeights<T> Weigh<TLanes, T>(FailureChain<T> chain, CancellationToken cancellationToken)
        where TLanes : struct, ILanes<TLanes, T>
        where T : struct, ISemiring<T>
    {
        RunStep<T>[] steps = RunStep<T>.Line(chain, System.IsDual);
        return System.IsCircular
            ? RunOutcomes<T>.OfRing<TLanes>(steps, K, cancellationToken)
            : RunOutcomes<T>.OfLine(steps, K);
    }

    /// <summary>The system's reliability, from the weights of having a run and of having none.</summary>
    public Probability Reliability(WideDouble withRun, WideDouble without) =>
        System.IsDual ? Probability.Share(withRun, without) : Probability.Share(without, withRun);

    /// <summary>
    /// The expected number of runs of k or more on a roomy ring of independent components, counting all n as one.
    /// </summary>
    public T ExpectedRuns<T>(RunStep<T>[] steps)
        where T : struct, ISemiring<T>
    {
        RunLine<T> line = new([.. steps, .. steps[..K]], K);
        (T runs, T all) = (T.Zero, T.One);
        for (int position = 0; position < steps.Length; position++)
        {
            runs += steps[position].Stay * line.FullRun(position + 1);
            all *= steps[position].Extend;
        }

        return runs + all;
    }
}
