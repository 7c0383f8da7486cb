namespace ConsecutiveReliability.Questions.Coherence;

/// <summary>
/// Finds when a sequence comes round again, with one saved term that is replaced at doubling intervals: Brent,
/// "An improved Monte Carlo factorization algorithm".
/// </summary>
internal sealed class CycleFinder<T>(T first)
{
    private long patience = 1;

    /// <summary>An earlier term, to compare the current one with.</summary>
    public T Saved { get; private set; } = first;

    /// <summary>How many steps back it lies.</summary>
    public long Distance { get; private set; } = 1;

    /// <summary>Moves on from the current term, which <paramref name="copy"/> gives if it is to be saved.</summary>
    public void Pass(Func<T> copy)
    {
        if (Distance++ == patience)
        {
            (Saved, Distance, patience) = (copy(), 1, 2 * patience);
        }
    }
}
