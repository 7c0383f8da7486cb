namespace ConsecutiveReliability.Rules;

/// <summary>A system as the engine sees it: a rule on a topology, a dual, or a system of systems.</summary>
internal abstract class Structure
{
    private const long SmallBudget = 8 << 20;

    private readonly Once<Automaton> automaton;
    private readonly Once<AutomatonSize?> sizeIfSmall;
    private Call? name;
    private Structure? widened;

    protected Structure(Topology topology, RuleTraits traits)
    {
        (Topology, Traits) = (topology, traits);
        (automaton, sizeIfSmall) = (new(Build), new(MeasureIfSmall));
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

    /// <summary>Whether the flag G in its text gives the dual.</summary>
    public virtual bool HasDualFlag => !Traits.NamesStates;

    /// <summary>The system as a union of windows, if it is one.</summary>
    public virtual WindowUnion? Windows => null;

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

    // The longest line stands in for an endless one, whose text has no n.
    private string Subject => Phrase.Brief(Text.ToString().Replace($"n={int.MaxValue},", "", StringComparison.Ordinal));

    /// <summary>The minimal automaton, which is built once.</summary>
    public Automaton Compile(CancellationToken cancellationToken) => automaton.Get(cancellationToken);

    /// <summary>The true size of the automaton; null unless it can be built in a moment.</summary>
    public AutomatonSize? SizeIfSmall(CancellationToken cancellationToken) =>
        Budget.Allows(SmallBudget) ? sizeIfSmall.Get(cancellationToken) : null;

    /// <summary>The system in which working and failed swap roles.</summary>
    /// <exception cref="ArgumentException">It reads more than two states.</exception>
    public Structure Dual() =>
        this is not DualStructure dual ? new DualStructure(Over(Symbol.Binary))
        : dual.Original.HasDualFlag ? dual.Original.Named(DualText(Text))
        : dual.Original;

    /// <summary>The same system on an alphabet of this size.</summary>
    /// <exception cref="ArgumentException">It cannot read that alphabet.</exception>
    public Structure Over(int symbols) =>
        symbols == Traits.Symbols ? this
        : Misfit(symbols) is { } problem ? throw new ArgumentException(problem)
        : widened is { } known && known.Traits.Symbols == symbols ? known
        : widened = Widened(symbols).Named(name);

    /// <summary>Why it cannot read an alphabet of this size, as a sentence; null if it can.</summary>
    public string? Misfit(int symbols) => Traits.Misfit(symbols) is { } problem ? $"{Subject} {problem}" : null;

    /// <summary>Itself, for a question about components that work or fail.</summary>
    /// <exception cref="InvalidOperationException">It reads more than two states.</exception>
    public Structure OfTwoStates() => Traits.Symbols == Symbol.Binary
        ? this
        : throw new InvalidOperationException($"{Subject} reads {Traits.Symbols} states, but {Symbol.NeedsTwo}");

    /// <summary>The same system under another text, or with null under its own.</summary>
    public Structure Named(Call? text)
    {
        Structure copy = (Structure)MemberwiseClone();
        (copy.name, copy.widened) = (text, null);
        return copy;
    }

    /// <summary>Tests one state of all the components, with no automaton.</summary>
    public abstract bool Fails(ReadOnlySpan<bool> failed);

    /// <summary>As <see cref="Fails"/>, for the symbols of any alphabet that it can read.</summary>
    public virtual bool FailsInStates(ReadOnlySpan<int> symbols) => Fails(StateRule.FailuresOf(symbols));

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

    /// <summary>The words of the dual of a system that names states.</summary>
    protected string DualWords() => $"is the dual of one that {Words(dual: false)}";

    /// <summary>The same system on a larger alphabet.</summary>
    protected virtual Structure Widened(int symbols) =>
        throw new UnreachableException("Only a system that takes more symbols is widened.");

    protected abstract Automaton Build(CancellationToken cancellationToken);

    // It builds anew, so that an automaton left by an earlier question does not sway the choice of a route.
    private AutomatonSize? MeasureIfSmall(CancellationToken cancellationToken)
    {
        using ComputationScope scope = new(SmallBudget);
        try
        {
            return Build(cancellationToken).Size;
        }
        catch (LimitExceededException)
        {
            return null;
        }
    }
}
