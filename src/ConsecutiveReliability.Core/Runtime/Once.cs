namespace ConsecutiveReliability;

/// <summary>
/// A value computed on first use. Unlike <see cref="Lazy{T}"/> it takes a token and remembers no failure,
/// so a cancelled or refused call leaves its owner usable.
/// </summary>
internal sealed class Once<T>(Func<CancellationToken, T> compute)
    where T : class
{
    private readonly object gate = new();
    private volatile T? value;

    public bool IsReady => value is not null;

    public T Get(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (value is { } ready)
        {
            return ready;
        }

        // Other threads wait rather than compute again, which would take the budget once for each of them.
        while (!Monitor.TryEnter(gate, millisecondsTimeout: 20))
        {
            cancellationToken.ThrowIfCancellationRequested();
        }

        try
        {
            return value ??= compute(cancellationToken);
        }
        finally
        {
            Monitor.Exit(gate);
        }
    }
}
