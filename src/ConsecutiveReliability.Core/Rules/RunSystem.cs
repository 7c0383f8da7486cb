namespace ConsecutiveReliability.Rules;

/// <summary>
/// An m-consecutive-k,l-out-of-n system, the family that has closed formulas. With k = 1 it is m-out-of-n.
/// </summary>
/// <param name="N">The number of components.</param>
/// <param name="M">The number of runs.</param>
/// <param name="K">The length of a run.</param>
/// <param name="L">The overlap.</param>
/// <param name="IsCircular">Whether it is a ring.</param>
/// <param name="IsDual">Whether it is the G system.</param>
internal readonly record struct RunSystem(int N, int M, int K, int L, bool IsCircular, bool IsDual);
