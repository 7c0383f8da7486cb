namespace ConsecutiveReliability.Automata;

/// <summary>How large an automaton is, or how large a rule expects it to be before it is compiled.</summary>
/// <param name="States">
/// The open states of its one table, or of its widest layer. With none, the outcome is fixed.
/// </param>
/// <param name="Visits">The open states summed over all positions, which is what one sweep visits.</param>
/// <param name="IsUniform">Whether one table serves every position.</param>
internal readonly record struct AutomatonSize(double States, double Visits, bool IsUniform)
{
    // Far past any budget, and still small enough that no cost overflows.
    private const double MostStates = 1e30;

    public static AutomatonSize Constant => new(0, 0, IsUniform: true);

    /// <summary>An automaton with about so many states at each position.</summary>
    public static AutomatonSize Of(double states, int length, bool isUniform) =>
        new(Math.Min(states, MostStates), Math.Min(states, MostStates) * length, isUniform);

    /// <summary>An automaton that follows several others at once.</summary>
    public static AutomatonSize Product(IEnumerable<AutomatonSize> parts, int length) => parts.Aggregate(
        (left, right) => Of(((left.States + 1) * (right.States + 1)) - 1, length, left.IsUniform && right.IsUniform));
}
