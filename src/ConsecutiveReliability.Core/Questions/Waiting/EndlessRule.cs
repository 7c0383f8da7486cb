namespace ConsecutiveReliability;

/// <summary>A linear rule that is the same at every position, as one table that serves every length.</summary>
internal static class EndlessRule
{
    private const int LongestSpan = int.MaxValue / 2;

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
            : !hasLength && call["n"] is not (null or OpenSyntax)
                ? "has an n, but must be written without one, since it covers every length"
            : null;
        if (fault is not null)
        {
            throw new ArgumentException($"{Phrase.Brief(hasLength ? $"The {call.Name} rule" : call.ToString())} {fault}.");
        }

        // The longest line stands in for an endless one, so a rule must be far shorter or it would compile as one that is never met.
        double span = call.Arguments.Where(argument => argument.Name != "n").Select(argument => argument.Value).OfType<NumberSyntax>()
            .Select(number => number.Value.ToWideDouble().ToDouble()).OrderDescending().Take(2)
            .Aggregate(1.0, (a, b) => a * Math.Max(1, b));
        if (span > LongestSpan)
        {
            throw new LimitExceededException("rule length", LongestSpan, span, FormattableString.Invariant(
                $"The {call.Name} rule may span {span:0} trials, past the limit of {LongestSpan}. Use smaller arguments."));
        }

        // The outer system of a composition reads the inner systems, not the line.
        foreach (Call part in call.Parts.Skip(call.Name == "compose" ? 1 : 0))
        {
            RequireUniform(part, hasLength);
        }
    }
}
