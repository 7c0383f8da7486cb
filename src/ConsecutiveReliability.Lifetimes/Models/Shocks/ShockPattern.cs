namespace ConsecutiveReliability.Models.Shocks;

/// <summary>Which components each of several independent shocks hits. They come at constant rates.</summary>
internal abstract class ShockPattern
{
    /// <summary>Whether every component is hit by some shock, however many there are.</summary>
    public abstract bool CoversAll { get; }

    /// <summary>What it does to alike components as more are added, and the fewest that it needs.</summary>
    public abstract Growth Growth { get; }

    /// <summary>The rates of the shocks. Where all have one, it may stand once.</summary>
    public abstract double[] Rates { get; }

    /// <summary>About how many hidden states its source has.</summary>
    public abstract double HiddenStates(Topology topology);

    /// <summary>Draws the time of each shock, and cuts short the lives that it hits.</summary>
    public abstract void Strike(Topology topology, Span<double> lives, ref SeededRandom random);

    /// <summary>The components at one moment.</summary>
    /// <param name="topology">How they are laid out.</param>
    /// <param name="own">Their own lives: one for all, or one for each.</param>
    /// <param name="shocks">For each rate, that such a shock is still to come, and that it has come.</param>
    public abstract Source<T> Source<T>(Topology topology, (T Works, T Fails)[] own, (T Spared, T Hit)[] shocks)
        where T : struct, ISemiring<T>;
}
