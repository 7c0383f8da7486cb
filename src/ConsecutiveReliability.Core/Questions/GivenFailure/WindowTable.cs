namespace ConsecutiveReliability.Questions.GivenFailure;

/// <summary>
/// For each member of one window, the chance that it and those after it make up each weight that may still be missing.
/// That gives the risk of the window, and draws given that it is met. Scratch space for one thread.
/// </summary>
/// <param name="chances">The chance that a component counts toward a window.</param>
internal sealed class WindowTable(Func<int, Probability> chances)
{
    private WideDouble[] table = [];

    /// <summary>The entries for one window of a set.</summary>
    public static double SizeOf(WindowSet set) => (double)set.Size * set.Needed;

    /// <summary>The chance that a window is met. It keeps only one row.</summary>
    public WideDouble Risk(WindowSet set, ReadOnlySpan<int> members)
    {
        Span<WideDouble> row = Ending(set, rows: 1);
        foreach (int member in members)
        {
            Step(set, member, row, row);
        }

        return row[^1];
    }

    /// <summary>Draws the members of a window that needs at least some weight, given that it is met.</summary>
    public void Draw(WindowSet set, ReadOnlySpan<int> members, Span<bool> counting, ref SeededRandom random)
    {
        int width = Ending(set, rows: members.Length + 1).Length;
        for (int i = 0; i < members.Length; i++)
        {
            Step(set, members[i], table.AsSpan(i * width, width), table.AsSpan((i + 1) * width, width));
        }

        for (int i = members.Length - 1, missing = width - 1; i >= 0; i--)
        {
            int less = (int)Math.Max(0, missing - set.WeightOf(members[i]));
            WideDouble counts = chances(members[i]).WideValue * table[(i * width) + less];
            counting[members[i]] = table[((i + 1) * width) + missing] * random.NextUniform() < counts;
            missing = counting[members[i]] ? less : missing;
        }
    }

    // With no members left, nothing may be missing.
    private Span<WideDouble> Ending(WindowSet set, int rows)
    {
        int width = (int)set.Needed + 1;
        table = table.Length < rows * width ? new WideDouble[rows * width] : table;
        Array.Clear(table, 0, width);
        table[0] = 1;
        return table.AsSpan(0, width);
    }

    private void Step(WindowSet set, int member, ReadOnlySpan<WideDouble> without, Span<WideDouble> with)
    {
        (WideDouble counts, WideDouble not) = (chances(member).WideValue, chances(member).Complement.WideValue);
        (long weight, WideDouble pastNeed) = (set.WeightOf(member), set is Onsets ? 0 : 1);
        for (int missing = with.Length - 1; missing >= 0; missing--)
        {
            with[missing] = (without[missing] * not)
                + (counts * (missing < weight ? pastNeed : without[missing - (int)weight]));
        }
    }
}
