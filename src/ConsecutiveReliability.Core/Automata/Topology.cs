namespace ConsecutiveReliability.Automata;

/// <summary>How the components are laid out: so many in a line, or in a ring whose last is next to its first.</summary>
internal readonly record struct Topology(int Count, bool IsCircular)
{
    public static Topology Line(int count) => new(count, IsCircular: false);

    public Topology AsLine() => Line(Count);
}
