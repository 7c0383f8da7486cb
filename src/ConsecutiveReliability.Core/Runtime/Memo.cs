using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Runtime;

/// <summary>
/// A value that is computed once for each owner and lives as long as the owner. It lets a layer keep what it has
/// worked out about an object from an earlier layer, which knows nothing of it.
/// </summary>
internal sealed class Memo<TOwner, T>(Func<TOwner, CancellationToken, T> compute)
    where TOwner : class
{
    private readonly ConditionalWeakTable<TOwner, Once<T>> values = [];

    public T Of(TOwner owner, CancellationToken cancellationToken) =>
        values.GetValue(owner, Begin).Get(cancellationToken);

    private Once<T> Begin(TOwner owner) => new(cancellationToken => compute(owner, cancellationToken));
}
