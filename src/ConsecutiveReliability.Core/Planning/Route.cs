namespace ConsecutiveReliability.Planning;

/// <summary>One algorithm for a question. A <see cref="Planner{TInput, TAnswer}"/> picks among them.</summary>
/// <param name="name">What <c>--explain</c> and the docs call it.</param>
internal abstract class Route<TInput, TAnswer>(string name)
{
    public string Name => name;

    /// <summary>Whether it works in plain doubles alone, and so gives up on an answer that underflows them.</summary>
    public virtual bool IsInDoubles => false;

    /// <summary>Whether it draws samples, and so can take minutes where an exact route would take no time.</summary>
    public virtual bool Samples => false;

    /// <summary>
    /// Whether it applies, with the promised accuracy, and what it would cost. It must compile nothing.
    /// </summary>
    public abstract Quote Quote(Job<TInput> job);

    /// <summary>Does a job that it has quoted for. It may give up on what only the work itself can show.</summary>
    public abstract Outcome<TAnswer> Run(Job<TInput> job);

    /// <summary>The quote of a route that does not apply.</summary>
    protected static Quote No(string obstacle) => new(obstacle);
}

/// <summary>Why a route stopped short of an answer.</summary>
/// <param name="Reason">As a clause: "the values did not settle".</param>
/// <param name="HasUnderflowed">
/// Whether the answer is too small for plain doubles, which rules out every route in them.
/// </param>
internal readonly record struct GiveUp(string Reason, bool HasUnderflowed = false)
{
    public static GiveUp Underflow => new("the answer is too small for plain doubles", HasUnderflowed: true);

    /// <summary>What the route turned out to cost, if it only stepped back and would run again at that price.</summary>
    public double? TrueCost { get; private init; }

    /// <summary>The tightest tolerance that could be met, if one was asked for and missed.</summary>
    public double? BestTolerance { get; init; }

    public static GiveUp PastBudget => new("it would pass the budget");

    public static GiveUp Costing(double cost) => new("another route is cheaper") { TrueCost = cost };

    public static GiveUp Reaching(double tolerance) => new(double.IsFinite(tolerance)
        ? FormattableString.Invariant($"it reaches a tolerance of only {tolerance:0.#e0}")
        : "it reaches no tolerance")
    { BestTolerance = tolerance };
}

/// <summary>An answer, or the reason why there is none.</summary>
internal readonly record struct Outcome<TAnswer>(TAnswer? Answer, GiveUp? Stop)
{
    public string? Obstacle => Stop?.Reason;

    public static implicit operator Outcome<TAnswer>(TAnswer answer) => new(answer, null);

    public static implicit operator Outcome<TAnswer>(GiveUp stop) => new(default, stop);

    /// <summary>Goes on from the answer, if there is one.</summary>
    public Outcome<TNext> Then<TNext>(Func<TAnswer, Outcome<TNext>> next) => Stop is { } stop ? stop : next(Answer!);

    /// <summary>The same for the whole, where this was a part that had only a share of the tolerance.</summary>
    public Outcome<TAnswer> AsPart(double share) =>
        Stop is { BestTolerance: { } best } ? GiveUp.Reaching(best / share) : this;
}
