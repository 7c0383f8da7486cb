using ConsecutiveReliability.Questions.Importance;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// Whether it names the states of its components, as <c>on</c>, <c>pattern</c>, <c>sliding-window</c> and
    /// <c>connected</c> do. States are numbered from 1. Of two, state 1 is working and state 2 failed.
    /// </summary>
    public bool NamesStates => Definition.Traits.NamesStates;

    /// <summary>The fewest states that its components can have. Most questions need this to be 2.</summary>
    public int LeastStateCount => Definition.Traits.Symbols;

    /// <summary>
    /// A system on components with any number of states, which it reads as failed in these <paramref name="states"/>.
    /// </summary>
    /// <param name="system">A system of two states.</param>
    /// <param name="states">Numbered from 1.</param>
    public static SystemStructure On(SystemStructure system, IEnumerable<int> states)
    {
        ArgumentNullException.ThrowIfNull(system);
        return new(new OnStructure(system.Definition, StateList.Checked(states, nameof(states))));
    }

    /// <summary>Whether the system works when its components are in these states, numbered from 1.</summary>
    public bool WorksInStates(IEnumerable<int> states)
    {
        ArgumentNullException.ThrowIfNull(states);
        int most = Definition.Traits.TakesMoreSymbols ? int.MaxValue : LeastStateCount;
        int[] symbols = [.. states.Select((state, i) => Require.InRange(state, 1, most, $"states[{i}]") - 1)];
        return symbols.Length == ComponentCount
            ? !Definition.FailsInStates(symbols)
            : throw new ArgumentException(
                $"states has {symbols.Length} entries, but must have {ComponentCount}, one for each component.",
                nameof(states));
    }

    /// <summary>
    /// Importance by state: entry [i][j] is the system's reliability given that the component at position i is in
    /// state j + 1. It is null where a dependent component is never in that state.
    /// </summary>
    /// <inheritdoc cref="Reliability" path="/exception"/>
    public ImmutableArray<ImmutableArray<Probability?>> ImportanceByState(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        StateImportance.Rounded(Definition.Reading(model), model, cancellationToken);

    /// <summary>As <see cref="ImportanceByState"/>, in fractions.</summary>
    /// <inheritdoc cref="Reliability" path="/exception"/>
    public ImmutableArray<ImmutableArray<Rational?>> ExactImportanceByState(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        StateImportance.Exact(Definition.Reading(model), model, cancellationToken);
}
