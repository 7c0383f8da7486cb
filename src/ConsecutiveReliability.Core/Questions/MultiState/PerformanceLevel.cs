namespace ConsecutiveReliability;

/// <summary>A total weight that a <see cref="MultiStateSystem"/> can deliver.</summary>
/// <typeparam name="T"><see cref="Probability"/>, or <see cref="Rational"/> for exact results.</typeparam>
/// <param name="Level">The total weight.</param>
/// <param name="Exactly">The probability that enough components work and their weights sum to exactly this.</param>
/// <param name="AtLeast">The probability that enough components work and their weights sum to this or more.</param>
public readonly record struct PerformanceLevel<T>(Rational Level, T Exactly, T AtLeast);
