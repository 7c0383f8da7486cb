namespace ConsecutiveReliability;

/// <summary>Identical components at many p: in lanes while plain doubles are accurate enough, and one p at a time beyond.</summary>
internal sealed class IidCurve(Probability[] chances) : ChanceGrid
{
    public override int Count => chances.Length;

    public static Probability[] Run(SystemStructure system, Probability[] chances, CancellationToken cancellationToken)
    {
        IidCurve grid = new(chances);
        if (system.ComponentCount <= SequentialReliability.LongestPlainIid && LanesPay(system, cancellationToken))
        {
            return CurveSweep.Run(system, grid, tinyTailsMatter: true, cancellationToken);
        }

        Probability[] results = new Probability[chances.Length];
        Threads.For(
            chances.Length, 100_000, 0, point => results[point] = system.Reliability(grid.At(point), cancellationToken), cancellationToken);
        return results;
    }

    public override ChanceBlock Block(int first)
    {
        (Lanes p, Lanes q) = (default, default);
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            Probability chance = chances[Math.Min(first + lane, Count - 1)];
            (Lanes.Values(ref p)[lane], Lanes.Values(ref q)[lane]) = (chance.Value, chance.Complement.Value);
        }

        return (int _, out Lanes works, out Lanes fails) => (works, fails) = (p, q);
    }

    public override ComponentModel At(int point) => ComponentModel.Iid(chances[point]);

    // A closed form or an opened ring can beat 32 lanes once the automaton is large.
    private static bool LanesPay(SystemStructure system, CancellationToken cancellationToken) =>
        system.Definition.Runs is not { K: 1, M: > 200, N: > 1000 } && system.Opened(cancellationToken) is not { States: > 100 };
}
