namespace ConsecutiveReliability.Rules.Families;

/// <summary>A name in the text of systems, with all that is known about its members.</summary>
/// <param name="usage">The name and its arguments in canonical order.</param>
/// <param name="flags">The flags that it takes besides <c>G</c>.</param>
internal abstract class Family(string usage, params string[] flags)
{
    public const string Circular = "circular";

    public CallForm Form => field ??= new(usage, TakesG ? [.. flags, "G"] : flags);

    public bool TakesG { get; init; } = true;

    /// <summary>Whether its members speak of numbered states.</summary>
    public bool NamesStates { get; init; }

    /// <summary>When the F system fails, in words.</summary>
    public required string Summary { get; init; }

    /// <summary>The canonical text of one member.</summary>
    public required string Example { get; init; }
}

/// <summary>A family whose members are built from numbers.</summary>
internal sealed class RuleFamily(string usage, params string[] flags) : Family(usage, flags)
{
    /// <summary>The F system.</summary>
    public required Func<Arguments, Structure> Build { get; init; }

    /// <summary>The G system, where that is not the dual.</summary>
    public Func<Arguments, Structure>? Success { get; init; }

    /// <summary>Each argument that can be solved for, and its trend given the others.</summary>
    public required Dictionary<string, Func<Arguments, Trend>> Trends { get; init; }
}

/// <summary>A family whose members are built from other systems. It is monotone in each of them.</summary>
internal sealed class CompositeFamily(string usage) : Family(usage)
{
    /// <summary>Whether the first system is the outer one, whose components are the others.</summary>
    public required bool HasOuter { get; init; }

    /// <summary>Whether it swaps working and failed in its parts.</summary>
    public required bool Turns { get; init; }

    /// <summary>Whether each inner system has components of its own.</summary>
    public bool Separates { get; init; }

    /// <summary>Whether the inner systems may read more than two states.</summary>
    public bool JoinsStates { get; init; }

    /// <summary>The system whose components are the inner systems.</summary>
    public required Func<Call, Structure> Outer { get; init; }

    /// <summary>The F system, from the outer system and the inner ones.</summary>
    public required Func<Arguments, Structure, ImmutableArray<Structure>, Structure> Build { get; init; }
}
