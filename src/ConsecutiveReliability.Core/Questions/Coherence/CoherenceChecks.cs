namespace ConsecutiveReliability.Questions.Coherence;

/// <summary>The checks that a system is monotone and can both work and fail, which many questions presume.</summary>
internal static class CoherenceChecks
{
    private static readonly Memo<Structure, bool> Monotone =
        new((system, cancellationToken) => Monotonicity.Holds(system.Compile(cancellationToken), cancellationToken));

    /// <summary>Throws if a repair can fail the system, as a custom rule or one on states may allow.</summary>
    /// <param name="system">The system.</param>
    /// <param name="question">What was asked for: "importance".</param>
    /// <param name="cancellationToken">Stops the check.</param>
    public static void RequireMonotone(this Structure system, string question, CancellationToken cancellationToken)
    {
        if (!system.OfTwoStates().Traits.IsMonotone && !Monotone.Of(system, cancellationToken))
        {
            throw NotMonotone(question);
        }
    }

    /// <summary>
    /// Throws unless the system is monotone, works while all its components do, and fails once all have.
    /// </summary>
    /// <inheritdoc cref="RequireMonotone"/>
    public static void RequireMortal(this Structure system, string question, CancellationToken cancellationToken)
    {
        system.RequireMonotone(question, cancellationToken);
        if (system.FixedOutcome(cancellationToken) is { } works)
        {
            throw system.NotMortal(canFail: !works, question);
        }
    }

    /// <summary>Whether a monotone system always works or always fails; null if its components decide.</summary>
    public static bool? FixedOutcome(this Structure system, CancellationToken cancellationToken)
    {
        // The two extreme states need no automaton, but a very long line has a cheaper way.
        int n = system.ComponentCount;
        if (Extremes.Planner.Estimate(system, Automaton.Fails) <= 10.0 * n || !Budget.Allows(16.0 * n))
        {
            return system.MinFailuresToFail(cancellationToken) switch { null => true, 0 => false, _ => null };
        }

        bool[] failed = new bool[n];
        bool failsNew = system.Fails(failed);
        Array.Fill(failed, true);
        return failsNew == system.Fails(failed) ? !failsNew : null;
    }

    public static InvalidOperationException NotMonotone(string question) =>
        new(
            $"The rule is not monotone: in some state a repair fails the system, so it has no {question}. "
            + "Reliability still works.");

    public static InvalidOperationException NotMortal(this Structure system, bool canFail, string question) =>
        new(
            $"{system.BriefText()} never {(canFail ? "works" : "fails")}, whatever its components do, "
            + $"so it has no {question}.");
}
