namespace ConsecutiveReliability.Rules.Charts;

/// <summary>
/// Follows a rule along the points of a chart. A point signals only if it counts toward the rule itself, and a signal
/// resets nothing.
/// </summary>
internal abstract class Watch
{
    public abstract bool Signals(ChartPoint point);

    /// <summary>Forgets all points.</summary>
    public abstract void Reset();
}

/// <summary>So many points in a row at the levels that count.</summary>
internal sealed class RunWatch(bool[] counts, int length) : Watch
{
    private long run;

    public override bool Signals(ChartPoint point) => (run = (run + 1) * (counts[point.Level] ? 1 : 0)) >= length;

    public override void Reset() => run = 0;
}

/// <summary>So many of the last points at the levels that count.</summary>
internal sealed class WindowWatch(bool[] counts, int count, int window) : Watch
{
    private readonly Queue<long> latest = [];
    private long now;

    public override bool Signals(ChartPoint point)
    {
        now++;
        if (!counts[point.Level])
        {
            return false;
        }

        latest.Enqueue(now);
        return latest.Count == count && now - latest.Dequeue() < window;
    }

    public override void Reset() => latest.Clear();
}

/// <summary>A point above and then one below, or the other way round.</summary>
internal sealed class SwingWatch(bool[] above, bool[] below) : Watch
{
    private int side;

    public override bool Signals(ChartPoint point)
    {
        int before = side;
        side = above[point.Level] ? 1 : below[point.Level] ? -1 : 0;
        return side * before < 0;
    }

    public override void Reset() => side = 0;
}

/// <summary>So many points that all move one way, or each the other way. Two equal points break it.</summary>
internal sealed class OrderWatch(int length, bool alternates) : Watch
{
    private long moves;
    private int awaited;

    public override bool Signals(ChartPoint point)
    {
        moves = (moves * (point.Move * awaited > 0 ? 1 : 0)) + (point.Move & 1);
        awaited = alternates ? -point.Move : point.Move;
        return moves >= length - 1;
    }

    public override void Reset() => (moves, awaited) = (0, 0);
}
