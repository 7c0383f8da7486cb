using ConsecutiveReliability.Questions.Solving;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// The least reliability of independent, identical components with which the system is at least so reliable. It is
    /// 0 if every value will do, and null if none will.
    /// </summary>
    /// <exception cref="InvalidOperationException">A custom rule is not monotone.</exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public Probability? SolveComponentReliability(
        Rational reliability, CancellationToken cancellationToken = default) =>
        ComponentSearch.Least(Structure, reliability, cancellationToken);
}
