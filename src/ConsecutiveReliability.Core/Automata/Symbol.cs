namespace ConsecutiveReliability.Automata;

/// <summary>Symbols are numbered from 0. These are the two of a component that either works or has failed.</summary>
internal static class Symbol
{
    public const int Working = 0;
    public const int Failed = 1;

    /// <summary>The size of that alphabet.</summary>
    public const int Binary = 2;

    /// <summary>The end of the error for a larger one.</summary>
    public const string NeedsTwo = "this question needs components with two states, working and failed.";
}
