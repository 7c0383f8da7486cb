namespace ConsecutiveReliability.Rules.Families;

/// <summary>What the components must be like for reliability to move only one way as an argument grows.</summary>
internal enum Proof
{
    /// <summary>Anything: it holds in every state of the components.</summary>
    Always,

    /// <summary>The first components keep their law when more are added.</summary>
    IfNested,

    /// <summary>Any of the components keep their law when more are added.</summary>
    IfAlike,

    /// <summary>No proof is known.</summary>
    None,
}

/// <summary>
/// What is proven about one family's F system as one of its arguments grows. The G system goes the other way.
/// </summary>
/// <param name="Lowest">The least value that makes sense.</param>
/// <param name="Highest">The greatest. A count stops at what the system could ever hold.</param>
/// <param name="Falls">Whether reliability falls in the end.</param>
/// <param name="Proof">When it only ever moves that way.</param>
internal sealed record Trend(int Lowest, int Highest, bool Falls, Proof Proof)
{
    /// <summary>Whether values below <see cref="Lowest"/> are only pointless, and not refused.</summary>
    public bool AllowsLower { get; private init; }

    /// <summary>What is known of an argument that adds components; null for any other.</summary>
    public Lengthening? Adds { get; init; }

    /// <summary>A state that meets the higher threshold meets the lower.</summary>
    public static Trend Threshold(int highest, int lowest = 1) => new(lowest, highest, Falls: false, Proof.Always);

    /// <summary>A state that meets the rule still meets it at a higher value.</summary>
    public static Trend Loosening(int lowest, int highest) => new(lowest, highest, Falls: true, Proof.Always);

    /// <summary>A heavy window stays heavy when it is widened, while there is room for as many.</summary>
    public static Trend Window(Arguments a, int widest) =>
        Loosening(Math.Min(a.Integer("r"), Math.Max(1, widest)), Math.Max(1, widest)) with { AllowsLower = true };

    /// <summary>
    /// The number of components. What the first ones have met stays met. A ring has no such part, since a new component
    /// can break a run at the seam.
    /// </summary>
    /// <param name="a">The other arguments.</param>
    /// <param name="shortest">The least that they allow.</param>
    /// <param name="fatalRun">
    /// A length of run that is sure to meet the rule, if a ring is then monotone after all.
    /// </param>
    public static Trend Length(Arguments a, int shortest = 1, long? fatalRun = null) =>
        new(shortest, int.MaxValue, Falls: true, a.Has(Family.Circular) ? Proof.None : Proof.IfNested)
        {
            Adds = new(1, a.Call.WithFlag(Family.Circular, false), Proof.IfNested, fatalRun + 1),
        };
}

/// <summary>How an argument adds components.</summary>
/// <param name="Components">How many each step adds.</param>
/// <param name="Ceiling">
/// An F system, with the same argument open, that is at least as reliable and falls with it; null if none is known.
/// Mostly it is the ring cut open, which can only lose runs and windows.
/// </param>
/// <param name="CeilingProof">When the ceiling only ever falls.</param>
/// <param name="AlikeMonotoneFrom">
/// The n from which a ring of alike components is monotone, if that is known. Once any run of n − 1 meets the rule, cut
/// the ring at the run s over the seam: R = Σ (s + 1)·p²·qˢ·R(line of n − s − 2, given that run), a fixed sum of
/// falling terms.
/// </param>
internal sealed record Lengthening(int Components, Call? Ceiling, Proof CeilingProof, long? AlikeMonotoneFrom);
