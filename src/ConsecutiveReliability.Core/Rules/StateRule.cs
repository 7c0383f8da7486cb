namespace ConsecutiveReliability.Rules;

/// <summary>
/// A rule that names the states of the components. It starts on the smallest alphabet that holds them, and moves to
/// that of a model when they meet.
/// </summary>
internal abstract class StateRule(int symbols) : SystemRule
{
    protected int Symbols { get; private set; } = Math.Max(Symbol.Binary, symbols);

    /// <summary>The symbols of components that work or fail.</summary>
    public static int[] SymbolsOf(ReadOnlySpan<bool> failed)
    {
        int[] symbols = new int[failed.Length];
        for (int position = 0; position < symbols.Length; position++)
        {
            symbols[position] = failed[position] ? Symbol.Failed : Symbol.Working;
        }

        return symbols;
    }

    /// <summary>Which of these components of two states have failed.</summary>
    public static bool[] FailuresOf(ReadOnlySpan<int> symbols)
    {
        bool[] failed = new bool[symbols.Length];
        for (int position = 0; position < failed.Length; position++)
        {
            failed[position] = symbols[position] == Symbol.Failed;
        }

        return failed;
    }

    internal sealed override SystemRule Over(int alphabet)
    {
        StateRule copy = (StateRule)MemberwiseClone();
        copy.Symbols = alphabet;
        return copy;
    }

    internal sealed override bool IsMet(ReadOnlySpan<bool> failed, bool circular) =>
        IsMetByStates(SymbolsOf(failed), circular);

    internal abstract override bool IsMetByStates(ReadOnlySpan<int> symbols, bool circular);

    /// <summary>The traits of a rule that looks at so many neighbours, the same at every position.</summary>
    protected RuleTraits LocalTraits(double reach) => new()
    {
        Symbols = Symbols,
        NamesStates = true,
        HasText = true,
        IsMonotone = false,
        DependsOnOrder = true,
        IsSameAllRound = true,
        IsPartedByOneWorking = false,
        Reach = reach,
        KeepsCount = false,
        Runs = null,
    };
}
