namespace ConsecutiveReliability;

/// <summary>
/// A window is heavy when it includes enough failures. The rule asks for one heavy window, a streak of them, or a close pair.
/// </summary>
internal sealed class WindowRule(int count, int window, int? streak = null, (int Gap, bool Disjoint)? pair = null) : SystemRule
{
    public int Count => count;

    public int Window => window;

    public bool IsPlain => streak is null && pair is null;

    internal override bool IsSameAllRound => true;

    private int Streak => streak ?? 1;

    internal override void Check(ComponentLayout layout)
    {
        Require.InRange(window, 1, layout.Count);
        if (pair is not null)
        {
            RefuseRing(layout, nameof(TwiceCloserThan));
        }
    }

    // A line does best with count − 1 failures at the start of each disjoint window, and a ring with its failures evenly spread.
    internal override RuleExtremes? Extremes(ComponentLayout layout)
    {
        (long n, long light) = (layout.Count, count - 1);
        long mostFailures = layout.IsCircular ? n * light / window : (n / window * light) + Math.Min(light, n % window);
        return !IsPlain ? null : count <= window ? new(count, (int)(n - mostFailures)) : new(null, 0);
    }

    internal override Automaton Compile(ComponentLayout layout, CancellationToken cancellationToken)
    {
        int windows = layout.IsCircular ? layout.Count : layout.Count - window + 1;
        if (count > window || Streak > windows || (pair is not null && Distances(windows).Least >= windows))
        {
            return NeverMet(layout);
        }

        return window == layout.Count ? AtLeast(count).Compile(layout, cancellationToken)
            : window == count && pair is null && (long)window + Streak - 1 <= layout.Count
                ? Consecutive(window + Streak - 1).Compile(layout, cancellationToken)
            : window < 64 ? Scan<ulong>(layout, windows, cancellationToken)
            : window < 128 ? Scan<UInt128>(layout, windows, cancellationToken)
            : Scan<BigInteger>(layout, windows, cancellationToken);
    }

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular)
    {
        int n = failed.Length, windows = circular ? n : n - window + 1;
        (int least, int most) = pair is null ? default : Distances(windows);
        Queue<int> recent = new();
        int inside = failed[..window].Count(true), inARow = 0, latestFarEnough = -1;

        // On a ring a streak may cross the seam, so the first windows come round again.
        long visits = Streak > windows ? 0 : circular ? (long)windows + Streak - 1 : windows;
        for (long visit = 0, leaving = 0, entering = window % n; visit < visits; visit++)
        {
            inARow = inside >= count ? inARow + 1 : 0;
            if (pair is not null && inARow > 0)
            {
                while (recent.TryPeek(out int start) && visit - start >= least)
                {
                    latestFarEnough = recent.Dequeue();
                }

                recent.Enqueue((int)visit);
            }

            if (inARow >= Streak && (pair is null || (latestFarEnough >= 0 && visit - latestFarEnough <= most)))
            {
                return true;
            }

            inside += (failed[(int)entering] ? 1 : 0) - (failed[(int)leaving] ? 1 : 0);
            (leaving, entering) = (leaving + 1 == n ? 0 : leaving + 1, entering + 1 == n ? 0 : entering + 1);
        }

        return false;
    }

    internal override string Words(string adjective)
    {
        string content = $"at least {Phrase.Count(count, $"{adjective} component")}";
        return pair is (int gap, bool disjoint)
            ? $"two {(disjoint ? "disjoint" : "different")} windows of {window} neighbours, "
                + $"with fewer than {gap} components between them, each include {content}"
            : Streak > 1 ? $"{Streak} windows of {window} neighbours in a row, each one step on, each include {content}"
            : $"some window of {Phrase.Count(window, "neighbour")} includes {content}";
    }

    internal override Call Text(ComponentLayout layout) => pair is (int gap, bool disjoint)
        ? Call.Of("m-gap", layout, ("m", gap), ("r", count), ("window", window)).WithFlag("disjoint", disjoint)
        : streak is not null ? Call.Of("m-windows", layout, ("m", Streak), ("r", count), ("window", window))
        : Call.Of("within", layout, ("r", count), ("window", window));

    // How far apart the starts of a close pair may be.
    private (int Least, int Most) Distances(int windows) =>
        (pair!.Value.Disjoint ? window : 1, (int)Math.Min(windows, (long)window + pair.Value.Gap - 1));

    private Automaton Scan<TMask>(ComponentLayout layout, int windows, CancellationToken cancellationToken)
        where TMask : struct, IBinaryInteger<TMask>
    {
        WindowMemory<TMask> memory = new(count, window, layout, keepsHeavy: pair is not null || Streak > 1);
        return pair is not null ? new PairScanner<TMask>(memory, Distances(windows)).Compile(layout, 1, cancellationToken)
            : Streak > 1 ? new StreakScanner<TMask>(memory, Streak, layout.IsCircular).Compile(layout, 1, cancellationToken)
            : memory.Compile(layout, 1, cancellationToken);
    }
}
