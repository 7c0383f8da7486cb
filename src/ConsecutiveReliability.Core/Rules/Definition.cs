namespace ConsecutiveReliability;

/// <summary>How a system is put together: a rule on a layout, a dual, or a system of systems.</summary>
internal abstract class Definition
{
    public abstract int Count { get; }

    public abstract bool IsCircular { get; }

    public abstract bool IsKnownMonotone { get; }

    /// <summary>Whether it is known that moving each component on by one place, the last to the first, changes nothing.</summary>
    public abstract bool IsSameAllRound { get; }

    public virtual int Depth => 1;

    public virtual RunSystem? Runs => null;

    /// <summary>
    /// The fewest failures that fail it and the fewest working components that keep it working, where formulas give them.
    /// </summary>
    public virtual (int? ToFail, int? ToWork)? Extremes => null;

    public abstract Call Text { get; }

    public abstract Automaton Compile(CancellationToken cancellationToken);

    /// <summary>Tests one state of all the components, with no automaton.</summary>
    public abstract bool Fails(ReadOnlySpan<bool> failed);

    /// <summary>"fails when …", or for the dual "works when …".</summary>
    public abstract string Words(bool dual);
}

internal sealed class RuleDefinition(SystemRule rule, ComponentLayout layout) : Definition
{
    public SystemRule Rule => rule;

    public override int Count => layout.Count;

    public override bool IsCircular => layout.IsCircular;

    public override bool IsKnownMonotone => rule.IsKnownMonotone;

    public override bool IsSameAllRound => Runs is { K: 1 } || (rule.IsSameAllRound && (IsCircular || !rule.DependsOnOrder));

    public override RunSystem? Runs => rule.Runs is (int m, int k, int l) ? new(Count, m, k, l, IsCircular, false) : null;

    public override (int? ToFail, int? ToWork)? Extremes => rule.Extremes(layout) is var (toMeet, toAvoid) ? (toMeet, toAvoid) : null;

    public override Call Text => rule.Text(layout);

    public override Automaton Compile(CancellationToken cancellationToken) => rule.Compile(layout, cancellationToken);

    public override bool Fails(ReadOnlySpan<bool> failed) => rule.IsMet(failed, IsCircular);

    public override string Words(bool dual) => dual ? $"works when {rule.Words("working")}" : $"fails when {rule.Words("failed")}";
}

internal sealed class DualDefinition(SystemStructure original) : Definition
{
    public SystemStructure Original => original;

    public override int Count => original.ComponentCount;

    public override bool IsCircular => original.IsCircular;

    public override bool IsKnownMonotone => original.Definition.IsKnownMonotone;

    public override bool IsSameAllRound => original.Definition.IsSameAllRound;

    public override int Depth => original.Definition.Depth;

    public override RunSystem? Runs => original.Definition.Runs is { } runs ? runs with { IsDual = !runs.IsDual } : null;

    public override (int? ToFail, int? ToWork)? Extremes =>
        original.Definition.Extremes is var (toFail, toWork) ? (toWork, toFail) : null;

    public override Call Text => original.Text.WithFlag("G", !original.Text.Has("G"));

    public override Automaton Compile(CancellationToken cancellationToken) => original.Compile(cancellationToken).Dual();

    public override bool Fails(ReadOnlySpan<bool> failed)
    {
        Span<bool> working = failed.Length <= 1024 ? stackalloc bool[failed.Length] : new bool[failed.Length];
        for (int position = 0; position < failed.Length; position++)
        {
            working[position] = !failed[position];
        }

        return !original.Definition.Fails(working);
    }

    public override string Words(bool dual) => original.Definition.Words(!dual);
}

/// <summary>An outer system whose components are systems over shared components.</summary>
/// <param name="name">"series", "parallel" or "compose".</param>
/// <param name="outer">The outer system.</param>
/// <param name="parts">Its components.</param>
internal sealed class CompositeDefinition(string name, SystemStructure outer, ImmutableArray<SystemStructure> parts) : Definition
{
    public ImmutableArray<SystemStructure> Parts => parts;

    public override int Count => parts[0].ComponentCount;

    public override bool IsCircular { get; } = parts.Any(part => part.IsCircular);

    public override bool IsKnownMonotone { get; } = parts.Append(outer).All(part => part.Definition.IsKnownMonotone);

    public override bool IsSameAllRound { get; } = parts.All(part => part.Definition.IsSameAllRound);

    public override int Depth { get; } = Nesting.Check(1 + parts.Append(outer).Max(part => part.Definition.Depth));

    public override Call Text => Call.Of(name, (name == "compose" ? parts.Prepend(outer) : parts).Select(part => part.Text));

    public override Automaton Compile(CancellationToken cancellationToken) =>
        Combination.Compose(
            outer.Compile(cancellationToken), [.. parts.Select(part => part.Compile(cancellationToken))], cancellationToken);

    public override bool Fails(ReadOnlySpan<bool> failed)
    {
        bool[] failedParts = new bool[parts.Length];
        for (int part = 0; part < parts.Length; part++)
        {
            failedParts[part] = parts[part].Definition.Fails(failed);
        }

        return outer.Definition.Fails(failedParts);
    }

    public override string Words(bool dual)
    {
        string list = string.Join(
            "; ",
            parts.Select(part => $"{(IsCircular ? part.IsCircular ? "a ring" : "a line" : "one")} that {part.Definition.Words(dual)}"));
        return name switch
        {
            "series" => dual ? $"works when any of these systems works: ({list})" : $"fails when any of these systems fails: ({list})",
            "parallel" => dual ? $"works when all of these systems work: ({list})" : $"fails when all of these systems fail: ({list})",
            _ =>
                $"behaves as a {(outer.IsCircular ? "ring" : "line")} that {outer.Definition.Words(dual)}, "
                + $"whose components are these systems: ({list})",
        };
    }
}
