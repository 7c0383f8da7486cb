namespace ConsecutiveReliability;

/// <summary>One state of a multi-state component.</summary>
/// <param name="Weight">
/// What the component contributes in this state, at least 0. It counts as working when this is above 0.
/// </param>
/// <param name="Probability">The probability of the state.</param>
public readonly record struct WeightedState(Rational Weight, Rational Probability);
