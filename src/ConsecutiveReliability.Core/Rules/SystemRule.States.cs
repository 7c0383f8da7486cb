namespace ConsecutiveReliability;

public abstract partial class SystemRule
{
    /// <summary>
    /// These states come in a row, on a line. <c>WorksWhen</c> gives the system that works once they have.
    /// </summary>
    /// <param name="word">States, numbered from 1. Of two, state 1 is working and state 2 failed.</param>
    public static SystemRule Pattern(IEnumerable<int> word) =>
        Pattern(Require.NotEmpty(word).Select(state => (IEnumerable<int>)[state]));

    /// <summary>As <see cref="Pattern(IEnumerable{int})"/>, where each entry allows any of some states.</summary>
    public static SystemRule Pattern(IEnumerable<IEnumerable<int>> word) =>
        new PatternRule([.. Require.NotEmpty(word).Select(entry => StateList.Checked(entry, nameof(word)))]);

    /// <summary>
    /// The levels of some <paramref name="window"/> neighbours sum to less than <paramref name="demand"/>:
    /// Levitin's sliding window system.
    /// </summary>
    /// <param name="window">At least 1. On a line only whole windows count.</param>
    /// <param name="demand">Above 0.</param>
    /// <param name="levels">The level of each state of the model in turn, none negative.</param>
    public static SystemRule SlidingWindow(int window, Rational demand, IEnumerable<Rational> levels) =>
        new SlidingWindowRule(Require.AtLeast(window, 1), Require.Positive(demand), Levels(levels));

    /// <summary>
    /// Node n + 1 is not reached from node 1: the linear multi-state consecutively connected system.
    /// </summary>
    /// <param name="levels">
    /// For each state of the model in turn, how many of the next nodes a node reaches, if it is reached itself.
    /// </param>
    public static SystemRule Connected(IEnumerable<int> levels) => new ConnectedRule(Levels(levels));

    /// <summary>As <see cref="Custom"/>, for components with any number of states.</summary>
    /// <param name="start">The rule's own state before the first component.</param>
    /// <param name="step">Its next state, given the state of a component, numbered from 1.</param>
    /// <param name="isMet">
    /// Asked only of the state after the last component, so a pattern once found must stay in the state.
    /// </param>
    /// <inheritdoc cref="Custom" path="/typeparam"/>
    public static SystemRule CustomOnStates<TState>(
        TState start, Func<TState, int, TState> step, Func<TState, bool> isMet)
        where TState : notnull
    {
        ArgumentNullException.ThrowIfNull(start);
        ArgumentNullException.ThrowIfNull(step);
        ArgumentNullException.ThrowIfNull(isMet);
        return new CustomRule<TState, int>(start, step, isMet);
    }

    /// <summary>This rule on components with any number of states, which count as failed in these.</summary>
    /// <param name="states">Numbered from 1.</param>
    public SystemRule On(IEnumerable<int> states) => Traits.Symbols == Symbol.Binary
        ? new OnRule(this, StateList.Checked(states, nameof(states)))
        : throw Undefined(nameof(On), "a rule of two states");

    /// <summary>Its F system.</summary>
    /// <exception cref="ArgumentException">It does not fit the topology.</exception>
    internal virtual Structure AsSystem(Topology topology) => RuleStructure.Of(this, topology);

    /// <summary>Its G system.</summary>
    /// <inheritdoc cref="AsSystem" path="/exception"/>
    internal Structure AsSuccess(Topology topology) =>
        Traits.NamesStates ? SuccessStructure.Of(this, topology) : AsSystem(topology).Dual();

    /// <summary>The text of the G system of a rule that names states; null if the catalogue has none.</summary>
    internal virtual Call? SuccessText(Topology topology) => null;

    /// <summary>The same rule on an alphabet that its traits allow.</summary>
    internal virtual SystemRule Over(int alphabet) => this;

    /// <summary>As <see cref="IsMet"/>, for the symbols of any alphabet that it reads.</summary>
    internal virtual bool IsMetByStates(ReadOnlySpan<int> symbols, bool circular) =>
        IsMet(StateRule.FailuresOf(symbols), circular);

    private static ImmutableArray<T> Levels<T>(IEnumerable<T> levels)
        where T : INumber<T> => Require.NotEmpty(levels) is { Length: >= Symbol.Binary } list
        ? [.. list.Select((level, i) => Require.AtLeast(level, T.Zero, $"levels[{i}]"))]
        : throw new ArgumentException(
            "levels has 1 entry, but must have one for each of at least 2 states.", nameof(levels));
}
