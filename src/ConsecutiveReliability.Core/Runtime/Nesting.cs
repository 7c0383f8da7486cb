namespace ConsecutiveReliability.Runtime;

/// <summary>Bounds how deep text, rules and systems nest, so that walking them cannot overflow the stack.</summary>
internal static class Nesting
{
    public const int Deepest = 64;

    public static int Check(int depth) => depth <= Deepest
        ? depth
        : throw new LimitExceededException("nesting", Deepest, depth,
            $"The nesting is at least {depth} deep, past the limit of {Deepest}. "
            + "Flatten it: series and parallel take any number of systems.");
}
