namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>The components of a reliability question.</summary>
/// <param name="Model">Their model.</param>
/// <param name="Tolerance">The relative error that each tail may have.</param>
/// <param name="TinyTailsMatter">Whether a tail below 1e-280 must be accurate. A quadrature does not need that.</param>
internal readonly record struct ReliabilityInput(ComponentModel Model, double Tolerance, bool TinyTailsMatter = true)
{
    /// <summary>The two tails of each component, if they are identical and independent.</summary>
    public (DoubleDouble Works, DoubleDouble Fails)? IidChance =>
        Model is SequentialModel { Traits.IsIid: true } iid ? iid.Chances.Precise(0) : null;

    /// <summary>The components with the accuracy that the library promises.</summary>
    public static ReliabilityInput Promised(ComponentModel model, int n) => new(model, Drift.Promised(model.Traits, n));

    /// <summary>Whether a tail that was found in plain doubles will do.</summary>
    public bool Trusts(WideDouble tail) => !TinyTailsMatter || tail >= PlainRange.LeastTrusted;

    /// <summary>Whether a sweep of <paramref name="n"/> components in doubles is accurate enough.</summary>
    public bool AllowsDoubles(int n) =>
        Drift.OfEqualSteps(n * Model.Traits.PairsOfArcs) <= Tolerance || Model.RoundingDrift(n) <= Tolerance;
}

/// <summary>The probability that a system works, with both tails in floating point.</summary>
internal static class ReliabilityQuestion
{
    public static Planner<ReliabilityInput, Probability> Planner { get; } = new(
        "reliability",
        new FixedOutcomeRoute(),
        new BlocksRoute(),
        new CheckedBlocksRoute(),
        new BinomialTailRoute(),
        new SignatureMixtureRoute(),
        new TiltedTreeRoute(),
        new RareRunsRoute(),
        new RunRenewalRoute(),
        new MatrixRenewalRoute(),
        new OpenedRingRoute(),
        new SteadyDecayRoute(),
        new MatrixPowerRoute(),
        new LaneTransferRoute(),

        new SlidingDecayRoute(),
        new SlidingSweepRoute(),
        new PlainSweepRoute(),
        new WideSweepRoute(),
        new PreciseSweepRoute(),
        RenumberedReliability.Rounded,
        new MergedRoute<ReliabilityInput, Probability>(
            input => input.Model,
            (inner, merged, job) => Planner!.Answer(inner, job.Input with { Model = merged }, job.Token)));

    public static Probability Reliability(
        this Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        system = system.Reading(model);
        return model is IOwnReliability own
            ? own.Reliability(system, cancellationToken)
            : Planner.Answer(system, ReliabilityInput.Promised(model, system.ComponentCount), cancellationToken);
    }

    /// <summary>
    /// The reliability from the probability of each sink.
    /// The second is asked for only if subtraction would lose digits.
    /// </summary>
    public static Probability BySmallerTail(Func<int, WideDouble> tail) =>
        TryBySmallerTail(sink => (WideDouble?)tail(sink))!.Value;

    /// <summary>The same for a method that may not find a tail.</summary>
    public static Probability? TryBySmallerTail(Func<int, WideDouble?> tail) => tail(Automaton.Fails) switch
    {
        null => null,
        { } fails when fails <= PlainRange.MostSubtracted => Probability.OneMinus(fails),
        _ => tail(Automaton.Works) is { } works ? new(works) : null,
    };
}

/// <summary>A route of <see cref="ReliabilityQuestion"/>.</summary>
internal abstract class ReliabilityRoute(string name) : Route<ReliabilityInput, Probability>(name)
{
    /// <summary>The quote of a general sweep, given what one state costs under one hidden state.</summary>
    protected static Quote Swept(Job<ReliabilityInput> job, double perState)
    {
        (ModelTraits model, int n) = (job.Input.Model.Traits, job.ComponentCount);
        return job.Sweep(Cost.OfSweep(job.Size, n, perState * model.HiddenStatesOf(n) * model.PairsOfArcs));
    }
}
