using System.Runtime.InteropServices;
using ConsecutiveReliability.Questions.Importance;

namespace ConsecutiveReliability;

public sealed partial class SystemStructure
{
    /// <summary>
    /// The Birnbaum, criticality, diagnostic and risk-worth importance of every component, in order,
    /// for the cost of a few sweeps.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// A custom rule is not monotone, or a dependent component can take only one state.
    /// </exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public ImmutableArray<ComponentImportance> Importance(
        ComponentModel model, CancellationToken cancellationToken = default)
    {
        ImportanceTable table = Structure.Importance(Checked(model), cancellationToken);
        ComponentImportance[] components = new ComponentImportance[ComponentCount];
        for (int position = 0; position < components.Length; position++)
        {
            components[position] = new(table, position);
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(components);
    }

    /// <summary>As <see cref="Importance"/>, in fractions.</summary>
    /// <inheritdoc cref="Importance" path="/exception"/>
    public ImmutableArray<ExactComponentImportance> ExactImportance(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        Structure.ExactImportance(Checked(model), cancellationToken);

    /// <summary>
    /// For each component, the share of the others' states in which it is critical: its Birnbaum importance at p = 1/2.
    /// </summary>
    /// <inheritdoc cref="Importance" path="/exception"/>
    public ImmutableArray<Rational> StructuralImportance(CancellationToken cancellationToken = default) =>
    [
        .. ExactImportance(ComponentModel.Iid(new Rational(1, 2)), cancellationToken)
            .Select(component => component.Birnbaum),
    ];

    /// <summary>
    /// For each of independent, identical components,
    /// the probability that its failure is the one that fails the system.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The system never fails, or a custom rule is not monotone.
    /// </exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public ImmutableArray<Rational> BarlowProschanImportance(CancellationToken cancellationToken = default) =>
        Structure.BarlowProschanImportance(cancellationToken);

    /// <summary>
    /// The joint reliability importance (JRI) of every pair, with the first position below the second.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// A custom rule is not monotone, or a state of two dependent components is impossible.
    /// </exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public ImmutableArray<PairImportance<WideDouble>> JointImportance(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        JointSweep.Rounded(Structure, Checked(model), cancellationToken).Matrix(cancellationToken);

    /// <summary>
    /// The joint reliability importance of the component at <paramref name="first"/> with each of the others.
    /// </summary>
    /// <inheritdoc cref="JointImportance(ComponentModel, CancellationToken)" path="/exception"/>
    public ImmutableArray<PairImportance<WideDouble>> JointImportance(
        ComponentModel model, int first, CancellationToken cancellationToken = default) =>
        JointSweep.Rounded(Structure, Checked(model), cancellationToken).WithAll(first);

    /// <summary>
    /// The joint reliability importance of two positions:
    /// R(1,1) − R(1,0) − R(0,1) + R(0,0), each term the reliability given their states.
    /// </summary>
    /// <inheritdoc cref="JointImportance(ComponentModel, CancellationToken)" path="/exception"/>
    public WideDouble JointImportance(
        ComponentModel model, int first, int second, CancellationToken cancellationToken = default) =>
        JointSweep.Rounded(Structure, Checked(model), cancellationToken).Pair(first, second);

    /// <inheritdoc cref="JointImportance(ComponentModel, CancellationToken)"/>
    public ImmutableArray<PairImportance<Rational>> ExactJointImportance(
        ComponentModel model, CancellationToken cancellationToken = default) =>
        JointSweep.Exact(Structure, Checked(model), cancellationToken).Matrix(cancellationToken);

    /// <inheritdoc cref="JointImportance(ComponentModel, int, CancellationToken)"/>
    public ImmutableArray<PairImportance<Rational>> ExactJointImportance(
        ComponentModel model, int first, CancellationToken cancellationToken = default) =>
        JointSweep.Exact(Structure, Checked(model), cancellationToken).WithAll(first);

    /// <inheritdoc cref="JointImportance(ComponentModel, int, int, CancellationToken)"/>
    public Rational ExactJointImportance(
        ComponentModel model, int first, int second, CancellationToken cancellationToken = default) =>
        JointSweep.Exact(Structure, Checked(model), cancellationToken).Pair(first, second);
}
