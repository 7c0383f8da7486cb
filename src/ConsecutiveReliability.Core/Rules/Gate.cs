namespace ConsecutiveReliability.Rules;

/// <summary>
/// Which components and other gates a part of a system reads, whatever it does with them. A component is a gate with
/// no inputs.
/// </summary>
internal sealed class Gate
{
    private Gate(Gate[] inputs, int[] components) => (Inputs, Components) = (inputs, components);

    /// <summary>A part that treats all components alike, so that it suits any order.</summary>
    public static Gate Indifferent { get; } = new([], []);

    public Gate[] Inputs { get; }

    /// <summary>The positions that it reads, itself or through its inputs, each once.</summary>
    public int[] Components { get; }

    public static Gate Of(IEnumerable<int> positions) => Over(positions.Select(position => new Gate([], [position])))!;

    /// <summary>Null if any input is.</summary>
    public static Gate? Over(IEnumerable<Gate?> inputs)
    {
        List<Gate> read = [];
        foreach (Gate? input in inputs)
        {
            if (input is null)
            {
                return null;
            }

            if (input.Components.Length > 0)
            {
                read.Add(input);
            }
        }

        return read is [var only] ? only : new([.. read], [.. read.SelectMany(input => input.Components).Distinct()]);
    }
}
