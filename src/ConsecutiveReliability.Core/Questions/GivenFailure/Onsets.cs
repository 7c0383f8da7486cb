using System.Runtime.InteropServices;

namespace ConsecutiveReliability.Questions.GivenFailure;

/// <summary>
/// The places where a sliding window comes to be met. Long windows are met in clumps, and each clump has one such
/// place, so there are far fewer of them to count: Aldous, "Probability approximations via the Poisson clumping
/// heuristic". The component that leaves has not failed, the one that enters has, and the members are those between.
/// </summary>
/// <param name="Side">The line or the ring.</param>
/// <param name="Needed">One less than meets a window. The members must hold exactly so many failures.</param>
internal sealed record Onsets(WindowSide Side, long Needed) : WindowSet(Side.Places - 1, Side.Span - 1, Needed)
{
    /// <summary>Events with the same union as a set: its first window and the onsets, or else the set itself.</summary>
    public static WindowSet[] Declumped(WindowSet set) =>
        set is Rectangles { Down.Cells: 1, Weights: null, NeedsAll: false, Needed: > 1, Count: > 1 } line
            ? [
                line with { Across = new(line.Size, line.Size, Wraps: false), Count = 1 },
                new Onsets(line.Across, line.Needed - 1) { Start = line.Start },
            ]
            : [set];

    public (int Leaving, int Entering) Ends(int window) => (Start + window, Start + Side.Wrapped(window + Side.Span));

    public override void Members(int window, Span<int> members)
    {
        for (int member = 0; member < Size; member++)
        {
            members[member] = Start + Side.Wrapped(window + 1 + member);
        }
    }

    public override int CountMet(ReadOnlySpan<bool> failed)
    {
        ReadOnlySpan<byte> cells = MemoryMarshal.AsBytes(failed[Start..]);
        (WindowSide side, int count, int met) = (Side, Count, 0);
        long missing = Needed + 1 - cells[..side.Span].Count((byte)1);
        for (int window = 0; window < count; window++)
        {
            int gain = cells[side.Wrapped(window + side.Span)] - cells[window];
            met += missing == 1 && gain == 1 ? 1 : 0;
            missing -= gain;
        }

        return met;
    }
}
