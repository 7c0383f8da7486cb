using ConsecutiveReliability.Questions.Waiting;

namespace ConsecutiveReliability;

/// <summary>
/// The number of trials in an endless sequence until a rule is first met: the run length of a control chart or, with a
/// rule that accepts, the length of a start-up demonstration test. Immutable and thread-safe.
/// </summary>
/// <remarks>Windows count from the first trial. Every method can throw <see cref="LimitExceededException"/>.</remarks>
public sealed partial class WaitingTime
{
    internal WaitingTime(Wait wait) => Wait = wait;

    internal Wait Wait { get; }

    /// <summary>The wait until an F system first fails, or a G system first works.</summary>
    /// <param name="system">A line written without n, such as <c>within(r=2,window=5)</c>.</param>
    /// <param name="trials">An i.i.d., cycle, homogeneous Markov, hidden Markov or run-dependent model.</param>
    /// <param name="accept">
    /// A G system that also ends the wait. Then <paramref name="system"/> is an F system, which rejects and wins a tie.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// A system is a ring, has an n or varies along the line, or the model is not endless.
    /// </exception>
    public static WaitingTime Until(
        SystemTemplate system,
        ComponentModel trials,
        SystemTemplate? accept = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        Wait.RequireEndless(trials, nameof(trials));
        Structure rule = EndlessRule.Of(system.Call).Reading(trials);
        Structure? accepting = accept is null ? null : EndlessRule.Of(accept.Call).Reading(trials);
        if (accepting is not null)
        {
            RequireStart(
                rule, Automaton.Works, nameof(system), system, "an F system when another accepts", cancellationToken);
            RequireStart(
                accepting,
                Automaton.Fails,
                nameof(accept),
                accept,
                "a G system, such as consecutive(k=10,G)",
                cancellationToken);
        }

        return new(new(rule, accepting, trials, cancellationToken));
    }

    /// <summary>The wait until the failed trials first meet a rule.</summary>
    /// <param name="rule">
    /// Any rule that is the same at every position. A custom rule must have finitely many states.
    /// </param>
    /// <param name="trials">An i.i.d., cycle, homogeneous Markov, hidden Markov or run-dependent model.</param>
    /// <param name="accept">
    /// A rule on the working trials, or one that names states, that also ends the wait.
    /// <paramref name="rule"/> then rejects, and wins a tie.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// A rule varies along the line or is met by no trials at all, or the model is not endless.
    /// </exception>
    public static WaitingTime Until(
        SystemRule rule,
        ComponentModel trials,
        SystemRule? accept = null,
        CancellationToken cancellationToken = default)
    {
        const string Unmet = "a rule that is not yet met before the first trial";
        ArgumentNullException.ThrowIfNull(rule);
        Wait.RequireEndless(trials, nameof(trials));
        Structure rejecting = EndlessRule.Of(rule).Reading(trials);
        RequireStart(rejecting, Automaton.Works, nameof(rule), rule, Unmet, cancellationToken);
        Structure? accepting = accept is null ? null : EndlessRule.SuccessOf(accept).Reading(trials);
        if (accepting is not null)
        {
            RequireStart(accepting, Automaton.Fails, nameof(accept), accept, Unmet, cancellationToken);
        }

        return new(new(rejecting, accepting, trials, cancellationToken));
    }

    /// <summary>The mean number of trials, the average run length (ARL). Infinite if the wait may never end.</summary>
    public WideDouble Mean(CancellationToken cancellationToken = default) =>
        Length(Wait.Rounded, cancellationToken)?.Mean.Value ?? WideDouble.PositiveInfinity;

    /// <summary>The variance of the number of trials. Infinite if the wait may never end.</summary>
    public WideDouble Variance(CancellationToken cancellationToken = default) =>
        Length(Wait.Rounded, cancellationToken)?.Variance.Value ?? WideDouble.PositiveInfinity;

    /// <summary>The square root of the <see cref="Variance"/>.</summary>
    public WideDouble StandardDeviation(CancellationToken cancellationToken = default) =>
        WideDouble.Sqrt(Variance(cancellationToken));

    /// <summary>The probability that the accepting rule ends the wait; 0 if there is none.</summary>
    public Probability AcceptProbability(CancellationToken cancellationToken = default)
    {
        Endings<RoundedField> ends = Wait.Rounded.Get(cancellationToken);
        return Probability.Share(ends.Accepted.Weight.Value, (ends.Met.Weight + ends.Never).Value);
    }

    /// <summary>The <see cref="Mean"/> as a fraction. Null stands for infinity.</summary>
    public Rational? ExactMean(CancellationToken cancellationToken = default) =>
        Length(Wait.Exact, cancellationToken)?.Mean.Value;

    /// <summary>The <see cref="Variance"/> as a fraction. Null stands for infinity.</summary>
    public Rational? ExactVariance(CancellationToken cancellationToken = default) =>
        Length(Wait.Exact, cancellationToken)?.Variance.Value;

    /// <summary>The <see cref="AcceptProbability"/> as a fraction.</summary>
    public Rational ExactAcceptProbability(CancellationToken cancellationToken = default) =>
        Wait.Exact.Get(cancellationToken).Accepted.Weight.Value;

    /// <summary>
    /// The probability that the wait is at most <paramref name="trials"/>. Its complement is as accurate.
    /// </summary>
    public Probability EndsBy(BigInteger trials, CancellationToken cancellationToken = default) =>
        Wait.After(trials, cancellationToken).HasEnded;

    /// <summary>The probability that the wait is exactly <paramref name="trials"/>.</summary>
    public WideDouble EndsAt(BigInteger trials, CancellationToken cancellationToken = default) =>
        Wait.After(trials, cancellationToken).EndsNow;

    /// <summary>
    /// The fewest trials by which the wait has ended with at least this probability: 0.5 gives the median.
    /// May be infinite.
    /// </summary>
    public WideDouble Quantile(double probability, CancellationToken cancellationToken = default) =>
        Quantile(new Probability(Require.InRange(probability, 0, 1)), cancellationToken);

    /// <inheritdoc cref="Quantile(double, CancellationToken)"/>
    public WideDouble Quantile(Probability probability, CancellationToken cancellationToken = default) =>
        Wait.Quantile(probability, cancellationToken);

    private static void RequireStart(
        Structure system, int outcome, string name, object? given, string allowed, CancellationToken cancellationToken)
    {
        TransitionTable table = EndlessRule.Table(system, cancellationToken);
        if (table.Outcomes[table.Start] != outcome)
        {
            throw new ArgumentException(Require.Sentence(name, given, allowed), name);
        }
    }

    private static Passage<T>? Length<T>(Once<Endings<T>> endings, CancellationToken cancellationToken)
        where T : struct, IField<T> =>
        endings.Get(cancellationToken) is { Never.IsZero: true } ends ? ends.Any : null;
}
