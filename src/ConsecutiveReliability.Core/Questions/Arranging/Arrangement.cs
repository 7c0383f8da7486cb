namespace ConsecutiveReliability;

/// <summary>An order of unequal components, from <c>SystemStructure.Arrange</c>.</summary>
public sealed partial class Arrangement
{
    internal Arrangement(
        ImmutableArray<int> order, ComponentModel model, Probability reliability, WideDouble gain, bool isProven) =>
        (Order, Model, Reliability, Gain, IsProven) = (order, model, reliability, gain, isProven);

    /// <summary>
    /// For each position, the component to put there, as its index in the given model.
    /// For a cycle, the positions of one period.
    /// </summary>
    public ImmutableArray<int> Order { get; }

    /// <summary>The components in this order, with their exact values, for any further question.</summary>
    public ComponentModel Model { get; }

    /// <summary>The system's reliability in this order.</summary>
    public Probability Reliability { get; }

    /// <summary>The reliability gained over the given order, which is also the unreliability saved.</summary>
    public WideDouble Gain { get; }

    /// <summary>Whether no order is better by more than rounding, 1e-13 of the smaller tail.</summary>
    public bool IsProven { get; }
}
