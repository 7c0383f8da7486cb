namespace ConsecutiveReliability.Questions.Waiting;

/// <summary>An endless sequence of trials, until a rule is met or another accepts.</summary>
internal sealed class Wait
{
    public const string SettledName = "settled-hazard";

    private const double TooCloseToCall = 1e-11;
    private const double LeastLog10 = -1e15;

    // Stepping in doubles is tried for this many times the steps that it usually takes.
    private const double Patience = 8;

    private readonly ComponentModel model;
    private readonly Source<WideDouble> source;

    // Enough trials for a source to show all its positions and hidden states.
    private readonly int length;

    /// <param name="rule">An <see cref="EndlessRule"/>, which ends the wait when its outcome turns.</param>
    /// <param name="accept">Another, if there is one. It loses a tie.</param>
    /// <param name="model">The trials, which must repeat.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public Wait(Structure rule, Structure? accept, ComponentModel model, CancellationToken cancellationToken)
        : this(rule, ChainOf(rule, accept, model, cancellationToken), model, cancellationToken)
    {
    }

    /// <summary>On the <see cref="ChainOf"/> any model with the same arcs, of which the same can occur.</summary>
    public Wait(Structure rule, TrialChain chain, ComponentModel model, CancellationToken cancellationToken)
    {
        (Rule, Chain, this.model, length) = (rule, chain, model, LengthOf(model));
        source = model.WideSource(length, cancellationToken);
        Settled = new(token => SettledWait.Find(
            Chain.Table, RoundedWeights(weight => weight.ToDouble()), Patience * StepsToSettle, token));
        Rounded = new(token => WaitMoments.Planner.Answer(Rule, this, token));
        Exact = new(ExactEndings);
    }

    /// <summary>Finds the first point of a wait at which a condition holds.</summary>
    public static Planner<Search, WaitSoFar> Planner { get; } =
        new("distribution of the wait", new Settling(), new Stepping(), new Powered());

    public Structure Rule { get; }

    public TrialChain Chain { get; }

    /// <summary>So many trials decide the state of the chain, whatever came before; null if unknown.</summary>
    public double? Memory { get; init; }

    public Once<Endings<RoundedField>> Rounded { get; }

    public Once<Endings<ExactField>> Exact { get; }

    /// <summary>The law in plain doubles, which the moments and the distribution share.</summary>
    public Once<SettledWait?> Settled { get; }

    /// <summary>About how many trials the chain takes to forget its start, if it does.</summary>
    public double StepsToSettle => 4 * (8 + Math.Min(Rule.Traits.Reach!.Value, Chain.Table.Count));

    /// <summary>Why <see cref="Settled"/> is not worth trying; null if it is.</summary>
    public string? ObstacleToSettling =>
        Rule.Traits.KeepsCount ? Needs.Forgetting
        : Chain.Repetition.Period > 1 ? "needs trials that do not cycle"
        : null;

    /// <summary>How a model repeats.</summary>
    /// <exception cref="ArgumentException">It does not go on without end.</exception>
    public static Repetition RequireEndless(ComponentModel model, string name)
    {
        const string Endless = "one that goes on without end, such as iid, cycle or markov without lists";
        ArgumentNullException.ThrowIfNull(model, name);
        return model.Traits.Repetition
            ?? throw new ArgumentException(
                Require.Sentence("The model", Phrase.Brief(model.ToString()), Endless), name);
    }

    public static TrialChain ChainOf(
        Structure rule, Structure? accept, ComponentModel model, CancellationToken cancellationToken) => TrialChain.Of(
        EndlessRule.Table(rule, cancellationToken),
        accept is null ? null : EndlessRule.Table(accept, cancellationToken),
        model.WideSource(LengthOf(model), cancellationToken),
        model.Traits.Repetition!.Value,
        cancellationToken);

    /// <summary>For each arc and state of the chain, its chance to a double's precision.</summary>
    public T[][] RoundedWeights<T>(Func<WideDouble, T> convert) =>
        Chain.Weights(source, (weight, _) => convert(weight));

    /// <summary>The fewest trials by which the wait has ended with at least this probability.</summary>
    public WideDouble Quantile(Probability probability, CancellationToken cancellationToken)
    {
        Endings<RoundedField> ends = Rounded.Get(cancellationToken);
        if (ends.Never.IsZero && ExponentialQuantile(ends.Any.Mean.Value, probability) is { } far)
        {
            return far;
        }

        Probability ever = Probability.Share(ends.Any.Weight.Value, ends.Never.Value);
        if (!ends.Never.IsZero && Closeness.Within(ever, probability, TooCloseToCall))
        {
            ever = Probability.FromRational(Exact.Get(cancellationToken).Any.Weight.Value);
        }

        // The probability of ever ending is reached only by a wait that is bounded if it ends at all.
        Search search =
            Seek((_, hasEnded) => hasEnded >= probability, ends.Any.Mean.Value.ToDouble(), cancellationToken);
        WaitSoFar? first =
            probability < ever ? Planner.Answer(Rule, search with { IsRough = true }, cancellationToken)
            : probability > ever ? null
            : search.Precisely().FirstWithoutLoops();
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
        Func<BigInteger, Probability, bool> isReached, double expected, CancellationToken cancellationToken) =>
        new(this, isReached, Math.Min(expected, 1e300), cancellationToken);

    private static int LengthOf(ComponentModel model) =>
        model.Traits.Repetition!.Value.Lead + model.Traits.Repetition.Value.Period + (int)model.Traits.HiddenStates;

    // Far past its memory a wait is exponential to the last digit, and squaring would take a step for each bit.
    private WideDouble? ExponentialQuantile(WideDouble mean, Probability probability)
    {
        WideDouble quantile = mean * -probability.Complement.Log;
        return Memory is { } memory && quantile.IsFinite && WideDouble.Min(mean, quantile) > 1e30 * memory
            ? quantile
            : default(WideDouble?);
    }

    private Endings<ExactField> ExactEndings(CancellationToken cancellationToken)
    {
        ExactField[][] weights = Chain.Weights(
            model.ExactSource(length, cancellationToken).Weights,
            (weight, all) => new ExactField(new(weight.Value, all.Value)));
        return SoleRoute.Direct(
            WaitMoments.Question,
            WaitMoments.EliminationName,
            Rule,
            WaitMoments.OfElimination(Chain),
            () => Elimination<ExactField>.Solve(Chain.Table, weights, cancellationToken),
            cancellationToken);
    }

    /// <summary>A condition on a wait, and about how many trials it takes to hold.</summary>
    internal sealed record Search(
        Wait Wait, Func<BigInteger, Probability, bool> IsReached, double Expected, CancellationToken Token)
    {
        /// <summary>Whether only the number of trials is wanted, and not the probabilities there.</summary>
        public bool IsRough { get; init; }

        public double States => Wait.Chain.Table.Count;

        /// <summary>Prepares the search in double-double.</summary>
        public WaitingDistribution Precisely()
        {
            Source<DoubleDouble> trials = Wait.model.PreciseSource(Wait.length, Token);
            return new(Wait.Chain, Wait.Chain.Weights(trials, (weight, _) => weight), IsReached, Token);
        }
    }

    private sealed class Settling() : Route<Search, WaitSoFar>(SettledName)
    {
        // Double-double keeps more digits, which is worth its time on a small chain.
        private const double Handicap = 10_000;

        // The quote is for one step, as that of stepping is. But this route cannot stop before the hazard settles.
        public override Quote Quote(Job<Search> job)
        {
            (Wait wait, double states) = (job.Input.Wait, job.Input.States);
            double overshoot = Math.Max(1, wait.StepsToSettle / (1 + job.Input.Expected));
            double trialsInDoubt = job.Input.Expected * Drift.OfEqualSteps(wait.StepsToSettle);
            return wait.ObstacleToSettling is { } obstacle ? No(obstacle)
                : job.Input.IsRough && trialsInDoubt > 1 ? No(Needs.FewRoundings)
                : new(Handicap + (4 * Cost.Plain * states * overshoot), states);
        }

        public override Outcome<WaitSoFar> Run(Job<Search> job)
        {
            const double RoughTolerance = 1e-6;
            if (job.Input.Wait.Settled.Get(job.Token) is not { } law)
            {
                return new GiveUp("the hazard did not settle in doubles");
            }

            return law.First(job.Input.IsReached, job.Input.IsRough ? RoughTolerance : Drift.OfIid) is { } found
                ? found
                : new GiveUp("doubles are not accurate enough there");
        }
    }

    private sealed class Stepping() : Route<Search, WaitSoFar>("stepping")
    {
        // Most chains soon forget where they started.
        public override Quote Quote(Job<Search> job) => new(4 * Cost.Precise * job.Input.States, job.Input.States);

        // A step costs as much as one row in the square of a sparse matrix, so short waits are stepped to their end.
        public override Outcome<WaitSoFar> Run(Job<Search> job)
        {
            (double states, double expected) = (job.Input.States, job.Input.Expected);
            double patience = 64 * (4 + Math.Max(states, expected <= states * states ? expected : 0));
            return job.Input.Precisely().Stepped((long)patience) is { } found
                ? found
                : new GiveUp("the hazard did not settle");
        }
    }

    private sealed class Powered() : Route<Search, WaitSoFar>("matrix-power")
    {
        public override Quote Quote(Job<Search> job) =>
            new(Cost.Precise * Math.Pow(job.Input.States, 3) * Math.Log2(2 + job.Input.Expected), job.Input.States);

        public override Outcome<WaitSoFar> Run(Job<Search> job) => job.Input.Precisely().Powered();
    }
}
