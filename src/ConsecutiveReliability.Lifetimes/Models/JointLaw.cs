using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability.Models;

/// <summary>
/// The lifetimes of all the components, as the engine sees them. It states its traits and gives the components at a
/// time. What a system makes of it is for the routes to say.
/// </summary>
internal abstract class JointLaw
{
    public abstract Call Text { get; }

    public abstract LifetimeTraits Traits { get; }

    /// <summary>A time near the bulk of a component's life, where searches start.</summary>
    public abstract double TypicalTime { get; }

    /// <summary>The number of components, if it describes only one number of them.</summary>
    public abstract int? FixedCount { get; }

    public abstract ComponentModel StatesAt(double t, CancellationToken cancellationToken);

    /// <summary>Throws unless it can describe <paramref name="n"/> components.</summary>
    public virtual void Check(int n)
    {
        if (FixedCount is { } count && count != n)
        {
            throw new ArgumentException(
                $"The lifetime model describes {Phrase.Count(count, "component")}, "
                + $"but must describe the system's {n}.");
        }
    }

    public override string ToString() => Text.ToString();

    protected static Call TextOf(Law law) => law.Text ?? Call.Of("custom");
}
