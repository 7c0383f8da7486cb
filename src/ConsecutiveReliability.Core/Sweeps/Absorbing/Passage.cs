using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Sweeps.Absorbing;

/// <summary>
/// Some ways from one state to another: their probability, and the mean and variance of their length. Carrying the
/// variance itself, and not a second moment, keeps its digits when the length is nearly certain.
/// </summary>
internal readonly record struct Passage<T>(T Weight, T Mean, T Variance)
    where T : struct, IField<T>
{
    /// <summary>One passage or the other, by the law of total variance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Passage<T> operator +(Passage<T> left, Passage<T> right)
    {
        if (left.Weight.IsZero || right.Weight.IsZero)
        {
            return left.Weight.IsZero ? right : left;
        }

        (Passage<T> near, Passage<T> far) = left.Mean.IsBelow(right.Mean) ? (left, right) : (right, left);
        T weight = near.Weight + far.Weight;
        T gap = far.Mean - near.Mean;
        T nearShare = near.Weight / weight;
        T farShare = far.Weight / weight;
        T shift = farShare * gap;
        return new(
            weight, near.Mean + shift, (nearShare * (near.Variance + (shift * gap))) + (farShare * far.Variance));
    }

    /// <summary>One passage and then the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Passage<T> operator *(Passage<T> left, Passage<T> right) =>
        new(left.Weight * right.Weight, left.Mean + right.Mean, left.Variance + right.Variance);

    /// <inheritdoc cref="IField{T}.Guarded"/>
    public Passage<T> Guarded() => new(T.Guarded(Weight), T.Guarded(Mean), T.Guarded(Variance));

    /// <summary>This loop, taken a geometric number of times.</summary>
    /// <param name="leaving">
    /// The probability of not taking it, summed from the other ways so that 1 − weight is never formed.
    /// </param>
    public Passage<T> Repeated(T leaving)
    {
        T loops = Weight / leaving;
        return new(T.One / leaving, loops * Mean, loops * (Variance + (Mean * Mean / leaving)));
    }
}
