namespace ConsecutiveReliability.Rules;

/// <summary>
/// What is proven about a rule or a whole system. Routes read these, and guess nothing from a type or a name.
/// </summary>
internal sealed record RuleTraits
{
    /// <summary>The size of the alphabet that it reads.</summary>
    public required int Symbols { get; init; }

    /// <summary>Whether it speaks of numbered states, and not only of working and failed.</summary>
    public bool NamesStates { get; init; }

    /// <summary>Whether it can move to any larger alphabet.</summary>
    public bool TakesMoreSymbols { get; init; }

    /// <summary>Whether its text names it in full, so that it can be parsed back.</summary>
    public required bool HasText { get; init; }

    /// <summary>
    /// Whether it is known that one more failure can never undo it. Otherwise that has to be checked.
    /// </summary>
    public required bool IsMonotone { get; init; }

    /// <summary>Whether the order of the components matters, and so whether a ring differs from a line.</summary>
    public required bool DependsOnOrder { get; init; }

    /// <summary>
    /// Whether moving each component on by one place, the last to the first, changes nothing on a ring.
    /// </summary>
    public required bool IsSameAllRound { get; init; }

    /// <summary>
    /// Whether it is the same all round, and a ring with one working component is just the line of the others.
    /// </summary>
    public required bool IsPartedByOneWorking { get; init; }

    /// <summary>About how many components it takes to meet it; null if the rule varies along the line.</summary>
    public required double? Reach { get; init; }

    /// <summary>
    /// Whether it is known to add up occurrences from all along the line, so that it never forgets one.
    /// </summary>
    public required bool KeepsCount { get; init; }

    /// <summary>The runs that it counts, if that is all it does.</summary>
    public required RunShape? Runs { get; init; }

    /// <summary>The grid whose blocks it looks at, if that is all it does. Only a whole system has one.</summary>
    public Grid? Grid { get; init; }

    /// <summary>A built-in rule on two symbols that gives each position a part of its own, such as a weight.</summary>
    public static RuleTraits Positional(bool dependsOnOrder) => new()
    {
        Symbols = Symbol.Binary,
        HasText = true,
        IsMonotone = true,
        DependsOnOrder = dependsOnOrder,
        IsSameAllRound = false,
        IsPartedByOneWorking = false,
        Reach = null,
        KeepsCount = false,
        Runs = null,
    };

    /// <summary>What holds of any monotone combination of these.</summary>
    public static RuleTraits Joined(IReadOnlyList<RuleTraits> parts) => new()
    {
        Symbols = parts.Max(part => part.Symbols),
        NamesStates = parts.Any(part => part.NamesStates),
        TakesMoreSymbols = parts.All(part => part.TakesMoreSymbols),
        HasText = parts.All(part => part.HasText),
        IsMonotone = parts.All(part => part.IsMonotone),
        DependsOnOrder = parts.Any(part => part.DependsOnOrder),
        IsSameAllRound = parts.All(part => part.IsSameAllRound),
        IsPartedByOneWorking = parts.All(part => part.IsPartedByOneWorking),
        Reach = parts.All(part => part.Reach is not null) ? parts.Max(part => part.Reach) : null,
        KeepsCount = parts.Any(part => part.KeepsCount),
        Runs = null,
    };

    /// <summary>Why it cannot read an alphabet of this size, as the rest of a sentence; null if it can.</summary>
    public string? Misfit(int symbols) =>
        symbols == Symbols || (symbols > Symbols && TakesMoreSymbols) ? null
        : TakesMoreSymbols ? $"names state {Symbols}, but here the components have only {symbols} states."
        : Symbols > Symbol.Binary ? $"has a level for each of {Symbols} states, but here the components have {symbols}."
        : $"needs components with two states, but here they have {symbols}."
            + (NamesStates ? "" : " Say which count as failed, as in on(SYSTEM,states=[3]).");
}

/// <summary>
/// The fewest failures that meet a rule, if any do, and the fewest working components that keep it from being met.
/// </summary>
internal readonly record struct RuleExtremes(int? ToMeet, int ToAvoid)
{
    public static RuleExtremes NeverMet => new(null, 0);
}
