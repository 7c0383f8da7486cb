namespace ConsecutiveReliability.Models;

/// <summary>A model that can be swept in plain doubles: the arcs that leave each hidden state sum to 1.</summary>
internal interface IPlainModel
{
    /// <summary>The model in plain doubles, which lose a weight below 1e-308.</summary>
    Source<PlainDouble> PlainSource(int n);
}
