namespace ConsecutiveReliability.Questions.Waiting;

/// <summary>An endless sequence of trials, until a rule is met or another accepts.</summary>
internal sealed class Wait
{
    private const double TooCloseToCall = 1e-11;
    private const double LeastLog10 = -1e15;

    private readonly ComponentModel model;

    // Enough trials for a source to show all its positions and hidden states.
    private readonly int length;

    /// <param name="rule">An <see cref="EndlessRule"/>, which ends the wait when its outcome turns.</param>
    /// <param name="accept">Another, if there is one. It loses a tie.</param>
    /// <param name="model">The trials, which must repeat.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public Wait(Structure rule, Structure? accept, ComponentModel model, CancellationToken cancellationToken)
    {
        Repetition repetition = model.Traits.Repetition!.Value;
        (Rule, this.model, length) =
            (rule, model, repetition.Lead + repetition.Period + (int)model.Traits.HiddenStates);
        TransitionTable? accepting = accept is null ? null : EndlessRule.Table(accept, cancellationToken);
        Source<WideDouble> trials = model.WideSource(length, cancellationToken);
        Chain = TrialChain.Of(
            EndlessRule.Table(rule, cancellationToken), accepting, trials, repetition, cancellationToken);
        Rounded = new(token => Eliminated(Chain.Weights(trials, (weight, _) => new RoundedField(weight)), token));
        Exact = new(token => Eliminated(
            Chain.Weights(
                model.ExactSource(length, token).Weights,
                (weight, all) => new ExactField(new(weight.Value, all.Value))),
            token));
    }

    /// <summary>Finds the first point of a wait at which a condition holds.</summary>
    public static Planner<Search, WaitSoFar> Planner { get; } =
        new("distribution of the wait", new Stepping(), new Powered());

    public Structure Rule { get; }

    public TrialChain Chain { get; }

    public Once<Endings<RoundedField>> Rounded { get; }

    public Once<Endings<ExactField>> Exact { get; }

    /// <summary>How a model repeats.</summary>
    /// <exception cref="ArgumentException">It does not go on without end.</exception>
    public static Repetition RequireEndless(ComponentModel model, string name)
    {
        const string Endless = "iid, cycle, run-dependent or markov without lists, to go on without end";
        ArgumentNullException.ThrowIfNull(model, name);
        return model.Traits.Repetition
            ?? throw new ArgumentException(
                Require.Sentence("The model", Phrase.Brief(model.ToString()), Endless), name);
    }

    /// <summary>The fewest trials by which the wait has ended with at least this probability.</summary>
    public WideDouble Quantile(Probability probability, CancellationToken cancellationToken)
    {
        Endings<RoundedField> ends = Rounded.Get(cancellationToken);
        Probability ever = Probability.Share(ends.Any.Weight.Value, ends.Never.Value);
        if (!ends.Never.IsZero && Closeness.Within(ever, probability, TooCloseToCall))
        {
            ever = Probability.FromRational(Exact.Get(cancellationToken).Any.Weight.Value);
        }

        // The probability of ever ending is reached only by a wait that is bounded if it ends at all.
        Search search =
            Seek((_, hasEnded) => hasEnded >= probability, ends.Any.Mean.Value.ToDouble(), cancellationToken);
        WaitSoFar? first = probability < ever ? Planner.Answer(Rule, search, cancellationToken)
            : probability > ever ? null
            : search.Distribution.FirstWithoutLoops();
        return first is { Trials: var trials } ? Rounding.Ratio(trials, 1) : WideDouble.PositiveInfinity;
    }

    public WaitSoFar After(BigInteger trials, CancellationToken cancellationToken)
    {
        Require.AtLeast(trials, BigInteger.Zero);
        WaitSoFar wait = Planner.Answer(
            Rule, Seek((read, _) => read >= trials, (double)trials, cancellationToken), cancellationToken);
        return wait.EndsNow.Sign == 0 || wait.EndsNow.Log10 > LeastLog10
            ? wait
            : throw Require.OutOfRange(
                nameof(trials), Rounding.Ratio(trials, 1), "few enough that the probability's exponent is above -1e15");
    }

    public Search Seek(
        Func<BigInteger, Probability, bool> isReached, double expected, CancellationToken cancellationToken)
    {
        DoubleDouble[][] weights = Chain.Weights(model.PreciseSource(length, cancellationToken), (weight, _) => weight);
        return new(new(Chain, weights, isReached, cancellationToken), Chain.Table.Count, Math.Min(expected, 1e300));
    }

    private Endings<T> Eliminated<T>(T[][] weights, CancellationToken cancellationToken)
        where T : struct, IField<T>
    {
        double states = Chain.Table.Count;
        return SoleRoute.Direct(
            "moments of the wait",
            "state-elimination",
            Rule,
            new(1000 * Math.Pow(states, 1.5), states),
            () => Elimination<T>.Solve(Chain.Table, weights, cancellationToken),
            cancellationToken);
    }

    /// <summary>A condition on a wait, the states of its chain, and about how many trials it takes to hold.</summary>
    internal sealed record Search(WaitingDistribution Distribution, double States, double Expected);

    private sealed class Stepping() : Route<Search, WaitSoFar>("stepping")
    {
        // Most chains soon forget where they started.
        public override Quote Quote(Job<Search> job) => new(4 * Cost.Precise * job.Input.States, job.Input.States);

        // A step costs as much as one row in the square of a sparse matrix, so short waits are stepped to their end.
        public override Outcome<WaitSoFar> Run(Job<Search> job)
        {
            (WaitingDistribution distribution, double states, double expected) = job.Input;
            double patience = 64 * (4 + Math.Max(states, expected <= states * states ? expected : 0));
            return distribution.Stepped((long)patience) is { } found ? found : new GiveUp("the hazard did not settle");
        }
    }

    private sealed class Powered() : Route<Search, WaitSoFar>("matrix-power")
    {
        public override Quote Quote(Job<Search> job) =>
            new(Cost.Precise * Math.Pow(job.Input.States, 3) * Math.Log2(2 + job.Input.Expected), job.Input.States);

        public override Outcome<WaitSoFar> Run(Job<Search> job) => job.Input.Distribution.Powered();
    }
}
