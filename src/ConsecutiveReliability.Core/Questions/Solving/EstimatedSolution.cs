using System.Text.Json.Serialization;

namespace ConsecutiveReliability;

/// <summary>
/// What a search found when it measured with estimates. Where the target lies within the error of an estimate, the
/// estimate's value decided. So the solution may miss the target by up to that error.
/// </summary>
/// <typeparam name="TSolution">What the exact search returns.</typeparam>
/// <typeparam name="TMeasure">The measure that has a target.</typeparam>
/// <param name="Solution">The tightest value, as far as the estimates tell.</param>
/// <param name="Achieved">The measure there, to the tolerance; null if there is no value to measure at.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals | JsonNumberHandling.AllowReadingFromString)]
public sealed record EstimatedSolution<TSolution, TMeasure>(TSolution Solution, Estimated<TMeasure>? Achieved);
