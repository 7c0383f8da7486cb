namespace ConsecutiveReliability.Rules;

/// <summary>Some of the states of a component.</summary>
internal sealed class StateList
{
    private readonly int[] states;

    /// <param name="states">At least one, numbered from 1.</param>
    public StateList(IEnumerable<int> states) => this.states = [.. states.Distinct().Order()];

    /// <summary>The size of the smallest alphabet that holds them.</summary>
    public int Highest => states[^1];

    public int Count => states.Length;

    /// <summary>Whether it is just the state that means failed, of two.</summary>
    public bool IsFailure => states is [Symbol.Failed + 1];

    public SyntaxNode Text => SyntaxNode.ListOf(states.Select(state => (Rational)state));

    /// <summary>From a caller's argument.</summary>
    public static StateList Checked(IEnumerable<int> states, string name) =>
        new(Require.NotEmpty(states, name).Select(state => state >= 1 ? state
            : throw new ArgumentOutOfRangeException(name, $"{name} holds {state}, but states are numbered from 1.")));

    public bool Holds(int symbol) => states.AsSpan().Contains(symbol + 1);

    public bool[] HoldsEach(ReadOnlySpan<int> symbols)
    {
        bool[] holds = new bool[symbols.Length];
        for (int position = 0; position < holds.Length; position++)
        {
            holds[position] = Holds(symbols[position]);
        }

        return holds;
    }

    /// <summary>"2", "2 or 3", "1, 2 or 3".</summary>
    public override string ToString() =>
        Count == 1 ? $"{Highest}" : $"{string.Join(", ", states[..^1])} or {Highest}";
}
