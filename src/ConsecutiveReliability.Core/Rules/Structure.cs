namespace ConsecutiveReliability.Rules;

/// <summary>A system as the engine sees it: a rule on a topology, a dual, or a system of systems.</summary>
internal abstract class Structure
{
    private readonly Once<Automaton> automaton;
    private Call? name;

    protected Structure(Topology topology, RuleTraits traits)
    {
        (Topology, Traits) = (topology, traits);
        automaton = new(Build);
    }

    /// <summary>A ring if any part of it joins the last component to the first.</summary>
    public Topology Topology { get; }

    public int ComponentCount => Topology.Count;

    public bool IsCircular => Topology.IsCircular;

    /// <summary>The traits of the rule on this topology. Those of a dual hold of its working components.</summary>
    public RuleTraits Traits { get; }

    /// <summary>
    /// The text that it was built from, or else the one that its parts give it. Not yet in canonical form.
    /// </summary>
    public Call Text => name ?? OwnText;

    /// <summary>The system as unbroken runs, if it is one and so has closed formulas.</summary>
    public RunSystem? Runs => Traits.Runs is { IsUnbroken: true } runs
        ? new(ComponentCount, runs.Times ?? 1, runs.Length, runs.Overlap ?? 0, IsCircular, this is DualStructure)
        : null;

    /// <summary>Its separate blocks, if it is made of such.</summary>
    public virtual BlockLayout? Blocks => null;

    /// <summary>How deep systems nest in it.</summary>
    public abstract int Depth { get; }

    /// <summary>About how large its automaton will be, without building it.</summary>
    public abstract AutomatonSize EstimatedSize { get; }

    /// <summary>
    /// The fewest failures that fail it and the fewest working components that keep it working,
    /// where formulas give them.
    /// </summary>
    public abstract (int? ToFail, int? ToWork)? Extremes { get; }

    protected abstract Call OwnText { get; }

    /// <summary>The minimal automaton, which is built once.</summary>
    public Automaton Compile(CancellationToken cancellationToken) => automaton.Get(cancellationToken);

    /// <summary>The system in which working and failed swap roles.</summary>
    public Structure Dual() =>
        this is DualStructure dual ? dual.Original.Named(DualText(Text)) : new DualStructure(this);

    /// <summary>The same system under another text, or with null under its own.</summary>
    public Structure Named(Call? text)
    {
        Structure copy = (Structure)MemberwiseClone();
        copy.name = text;
        return copy;
    }

    /// <summary>Tests one state of all the components, with no automaton.</summary>
    public abstract bool Fails(ReadOnlySpan<bool> failed);

    /// <summary>"fails when …", or for the dual "works when …".</summary>
    public abstract string Words(bool dual);

    /// <summary>What it reads; null unless it can be <see cref="Renumbered"/> in any order.</summary>
    public virtual Gate? Gate() => null;

    /// <summary>The grids among its parts, and a null for each other part that cannot be renumbered.</summary>
    public virtual IEnumerable<Grid?> Grids() => [null];

    /// <summary>
    /// The same, with each component moved to a new place. A grid takes only the order that transposes it.
    /// </summary>
    public virtual Structure Renumbered(Func<int, int> placeOf) =>
        throw new UnreachableException("Only a system that has a gate or a grid is renumbered.");

    protected static Call DualText(Call text) => text.WithFlag("G", !text.Has("G"));

    protected abstract Automaton Build(CancellationToken cancellationToken);
}
