namespace ConsecutiveReliability.Questions.Runs;

/// <summary>
/// A queue whose entries can all be multiplied, and summed, in constant amortised time. It is two stacks, so that an
/// entry leaves the sum without being subtracted.
/// </summary>
internal sealed class ScaledQueue<T>
    where T : struct, ISemiring<T>
{
    private readonly Stack<(T Value, T Factor)> newer = [];
    private readonly Stack<(T Value, T WithNewer)> older = [];
    private T newerSum = T.Zero;
    private T olderScale = T.One;

    public int Count => newer.Count + older.Count;

    public T Sum =>
        older.TryPeek(out (T Value, T WithNewer) oldest) ? newerSum + (oldest.WithNewer * olderScale) : newerSum;

    /// <summary>Multiplies every entry by <paramref name="factor"/>, and then adds one.</summary>
    public void Enqueue(T factor, T value)
    {
        newer.Push((value, factor));
        (newerSum, olderScale) = ((newerSum * factor) + value, olderScale * factor);
    }

    public T Dequeue()
    {
        if (older.Count == 0)
        {
            (T scale, T sum) = (T.One, T.Zero);
            while (newer.TryPop(out (T Value, T Factor) entry))
            {
                T value = entry.Value * scale;
                older.Push((value, sum += value));
                scale = entry.Factor * scale;
            }

            (newerSum, olderScale) = (T.Zero, T.One);
        }

        return older.Pop().Value * olderScale;
    }
}
