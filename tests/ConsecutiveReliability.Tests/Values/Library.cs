namespace ConsecutiveReliability.Tests;

/// <summary>The library's types, for tests that hold all of them to a convention.</summary>
internal static class Library
{
    public static Type[] Types { get; } =
    [
        .. new[] { typeof(Rational), typeof(SystemSignature), typeof(LifetimeModel) }.SelectMany(
            type => type.Assembly.GetTypes()),
    ];

    public static Type[] PublicTypes { get; } = [.. Types.Where(type => type.IsPublic)];
}
