namespace ConsecutiveReliability;

/// <summary>
/// The joint reliability importance of two components. Positive for complements, negative for substitutes.
/// </summary>
/// <param name="First">A position, from 0.</param>
/// <param name="Second">Another position.</param>
/// <param name="Value">Their joint importance.</param>
/// <typeparam name="T"><see cref="WideDouble"/>, or <see cref="Rational"/> for exact results.</typeparam>
public readonly record struct PairImportance<T>(int First, int Second, T Value);
