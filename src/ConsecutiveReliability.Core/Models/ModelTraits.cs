namespace ConsecutiveReliability.Models;

/// <summary>What is true of a component model. Routes read these, and guess nothing from what a model is not.</summary>
internal sealed record ModelTraits
{
    /// <summary>The size of its alphabet.</summary>
    public required int Symbols { get; init; }

    /// <summary>The most hidden states that its source has, at any n.</summary>
    public required double HiddenStates { get; init; }

    /// <summary>The most arcs that give one symbol from one hidden state.</summary>
    public int ArcsPerSymbol { get; init; } = 1;

    public required bool IsIndependent { get; init; }

    /// <summary>Whether every order of the components has the same law.</summary>
    public required bool IsExchangeable { get; init; }

    /// <summary>How its source repeats, if it goes on without end.</summary>
    public required Repetition? Repetition { get; init; }

    public required Growth Growth { get; init; }

    /// <summary>The most arcs that leave one hidden state, in the pairs that a step takes them in.</summary>
    public double PairsOfArcs => Symbols / 2.0 * ArcsPerSymbol;

    public bool IsIid => IsIndependent && IsExchangeable;

    /// <summary>About how many hidden states a sweep of n components carries.</summary>
    public double HiddenStatesOf(int n) => Math.Min(HiddenStates, n + 2.0);
}
