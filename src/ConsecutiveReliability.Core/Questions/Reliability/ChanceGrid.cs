namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>Independent components at many points, such as many p or many times.</summary>
internal abstract class ChanceGrid
{
    /// <summary>The number of points.</summary>
    public abstract int Count { get; }

    /// <summary>Components of the same kind as at any point. Quotes read these, so they must be at hand.</summary>
    public abstract ComponentModel Typical { get; }

    /// <summary>What <see cref="At"/> costs.</summary>
    public abstract double CostOfPoint { get; }

    /// <summary>
    /// Prepares the <see cref="Lanes.Count"/> points from <paramref name="first"/> on; lanes past the last point repeat
    /// it. Called from several threads.
    /// </summary>
    public abstract ChanceBlock Block(int first);

    /// <summary>The components at one point, with wide exponents.</summary>
    public abstract ComponentModel At(int point);
}

/// <summary>Identical components at many p.</summary>
internal sealed class IidGrid(Probability[] chances) : ChanceGrid
{
    public override int Count => chances.Length;

    public override ComponentModel Typical => At(0);

    public override double CostOfPoint => 500;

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
}
