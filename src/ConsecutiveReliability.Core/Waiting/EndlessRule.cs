namespace ConsecutiveReliability;

/// <summary>A linear rule that is the same at every position, as one table that serves every length.</summary>
internal static class EndlessRule
{
    private static readonly ComponentLayout Line = SystemStructure.Linear(int.MaxValue);

    /// <summary>The table of a system that is written without n.</summary>
    /// <exception cref="ArgumentException">It has an n, is a ring, or varies along the line.</exception>
    public static TransitionTable Table(SystemTemplate template, CancellationToken cancellationToken)
    {
        RequireUniform(template.Call, hasLength: false);
        return TableOf(template.With("n", Line.Count).Build(), cancellationToken);
    }

    /// <summary>The table of the F system of a rule, or of its G system.</summary>
    /// <exception cref="ArgumentException">The rule varies along the line.</exception>
    public static TransitionTable Table(SystemRule rule, bool onWorking, CancellationToken cancellationToken)
    {
        RequireUniform(rule.Text(Line), hasLength: true);
        return TableOf(onWorking ? Line.WorksWhen(rule) : Line.FailsWhen(rule), cancellationToken);
    }

    private static TransitionTable TableOf(SystemStructure system, CancellationToken cancellationToken) =>
        (system.Compile(cancellationToken) as UniformAutomaton)?.Table
            ?? throw new ArgumentException($"{Phrase.Brief(system.ToString())} must be the same at every position.");

    private static void RequireUniform(Call call, bool hasLength)
    {
        string? fault = call.Has("circular") ? "is a ring, but must be a line"
            : call.Name is "lattice" or "modules" or "cuts" or "paths" || call.Name.StartsWith("weighted", StringComparison.Ordinal)
                || call.Has("from") || call.Has("to") ? "varies along the line, but must be the same at every position"
            : !hasLength && call["n"] is not (null or OpenSyntax) ? "has an n, but must be written without one, since it covers every length"
            : null;
        if (fault is not null)
        {
            throw new ArgumentException($"{Phrase.Brief(hasLength ? $"The {call.Name} rule" : call.ToString())} {fault}.");
        }

        // The outer system of a composition reads the inner systems, not the line.
        foreach (Call part in call.Parts.Skip(call.Name == "compose" ? 1 : 0))
        {
            RequireUniform(part, hasLength);
        }
    }
}
