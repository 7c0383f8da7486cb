namespace ConsecutiveReliability.Runtime;

/// <summary>
/// A value computed on first use. Unlike <see cref="Lazy{T}"/> it takes a token and remembers no failure,
/// so a cancelled or refused call leaves its owner usable.
/// </summary>
internal sealed class Once<T>(Func<CancellationToken, T> compute)
{
    private readonly object gate = new();
    private volatile bool isReady;
    private T? value;

    public bool IsReady => isReady;

    public T Get(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (isReady)
        {
            return value!;
        }

        // Other threads wait rather than compute again, which would take the budget once for each of them.
        while (!Monitor.TryEnter(gate, millisecondsTimeout: 20))
        {
            cancellationToken.ThrowIfCancellationRequested();
        }

        try
        {
            if (!isReady)
            {
                value = compute(cancellationToken);
                isReady = true;
            }

            return value!;
        }
        finally
        {
            Monitor.Exit(gate);
        }
    }
}
