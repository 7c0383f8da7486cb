using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

/// <summary>
/// A type of this library that <see cref="JsonValueConverter{T}"/> serves. No other can implement it.
/// </summary>
/// <typeparam name="TSelf">The type itself.</typeparam>
public interface IJsonValue<TSelf>
    where TSelf : IJsonValue<TSelf>
{
    internal static abstract JsonForm<TSelf> Form { get; }
}
