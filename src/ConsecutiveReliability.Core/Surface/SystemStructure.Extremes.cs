namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    private volatile bool isCheckedMonotone;

    /// <summary>n_f, the fewest failures that can fail the system; null if it cannot fail. Cheap at any n.</summary>
    public int? MinFailuresToFail(CancellationToken cancellationToken = default) =>
        Extremes.FewestTo(this, Automaton.Fails, cancellationToken);

    /// <summary>n_w, the most failures that the system can survive; null if it cannot work. Cheap at any n.</summary>
    public int? MaxFailuresSurvived(CancellationToken cancellationToken = default) =>
        ComponentCount - Extremes.FewestTo(this, Automaton.Works, cancellationToken);

    /// <summary>Throws if a repair can fail the system, which only a custom rule allows.</summary>
    /// <param name="question">What was asked for: "importance".</param>
    /// <param name="cancellationToken">Stops the check.</param>
    internal void RequireMonotone(string question, CancellationToken cancellationToken)
    {
        if (!Definition.IsKnownMonotone && !isCheckedMonotone
            && !(isCheckedMonotone = Monotonicity.Holds(Compile(cancellationToken), cancellationToken)))
        {
            throw NotMonotone(question);
        }
    }

    /// <summary>Throws unless the system is monotone, works while all its components do, and fails once all have.</summary>
    /// <param name="question">What was asked for: "signature", "finite lifetime".</param>
    /// <param name="cancellationToken">Stops the check.</param>
    internal void RequireMortal(string question, CancellationToken cancellationToken)
    {
        RequireMonotone(question, cancellationToken);
        if (MinFailuresToFail(cancellationToken) is null or 0)
        {
            throw NotMortal(canFail: MinFailuresToFail(cancellationToken) is not null, question);
        }
    }

    internal static InvalidOperationException NotMonotone(string question) =>
        new($"The custom rule is not monotone: in some state a repair fails the system, so it has no {question}. Reliability still works.");

    internal InvalidOperationException NotMortal(bool canFail, string question) =>
        new($"{Phrase.Brief(ToString())} never {(canFail ? "works" : "fails")}, whatever its components do, so it has no {question}.");
}
