namespace ConsecutiveReliability.Rules;

/// <summary>
/// A window is heavy when it includes enough failures.
/// The rule asks for one heavy window, a streak of them, or a close pair.
/// </summary>
internal sealed class WindowRule(int count, int window, int? streak = null, (int Gap, bool Disjoint)? pair = null)
    : SystemRule
{
    public int Count => count;

    public int Window => window;

    public bool IsPlain => streak is null && pair is null;

    internal override RuleTraits Traits => new()
    {
        Symbols = Symbol.Binary,
        HasText = true,
        IsMonotone = true,
        DependsOnOrder = true,
        IsSameAllRound = true,
        IsPartedByOneWorking = false,
        Reach = (2.0 * window) + Streak + (pair?.Gap ?? 0),
        KeepsCount = false,
        Runs = null,
    };

    private int Streak => streak ?? 1;

    internal override void Check(Topology topology)
    {
        Require.InRange(window, 1, topology.Count);
        if (pair is not null)
        {
            RefuseRing(topology, nameof(TwiceCloserThan));
        }
    }

    // A line does best with count − 1 failures at the start of each disjoint window,
    // and a ring with its failures evenly spread.
    internal override RuleExtremes? Extremes(Topology topology)
    {
        (long n, long light) = (topology.Count, count - 1);
        long mostFailures = topology.IsCircular
            ? n * light / window
            : (n / window * light) + Math.Min(light, n % window);
        return !IsPlain ? null : count <= window ? new(count, (int)(n - mostFailures)) : RuleExtremes.NeverMet;
    }

    internal override IEnumerable<WindowSet>? Windows(Topology topology) =>
        IsPlain ? [Rectangles.Along(topology, window, count)] : null;

    internal override AutomatonSize Estimate(Topology topology)
    {
        WindowMemory<BigInteger> memory = new(count, window, topology, keepsHeavy: false);
        return !CanBeMet(topology) ? AutomatonSize.Constant
            : Simpler(topology)?.Estimate(topology)
                ?? Scanned(memory.LeastContexts, Streak, topology, memory.IsUniform);
    }

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken)
    {
        if (!CanBeMet(topology))
        {
            return NeverMet(topology);
        }

        return Simpler(topology) is { } simpler ? simpler.Compile(topology, cancellationToken)
            : window < 64 ? Scan<ulong>(topology, cancellationToken)
            : window < 128 ? Scan<UInt128>(topology, cancellationToken)
            : Scan<BigInteger>(topology, cancellationToken);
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

    internal override Call Text(Topology topology) => pair is (int gap, bool disjoint)
        ? TextOf("m-gap", topology, ("m", gap), ("r", count), ("window", window)).WithFlag("disjoint", disjoint)
        : streak is not null ? TextOf("m-windows", topology, ("m", Streak), ("r", count), ("window", window))
        : TextOf("within", topology, ("r", count), ("window", window));

    private int WindowCount(Topology topology) => topology.IsCircular ? topology.Count : topology.Count - window + 1;

    private bool CanBeMet(Topology topology) => WindowCount(topology) is var windows
        && count <= window && Streak <= windows && (pair is null || Distances(windows).Least < windows);

    // One window over everything is a count, and windows that must be full are a run.
    private SystemRule? Simpler(Topology topology) =>
        window == topology.Count ? AtLeast(count)
        : window == count && pair is null && (long)window + Streak - 1 <= topology.Count
            ? Consecutive(window + Streak - 1)
        : null;

    // How far apart the starts of a close pair may be.
    private (int Least, int Most) Distances(int windows) =>
        (pair!.Value.Disjoint ? window : 1, (int)Math.Min(windows, (long)window + pair.Value.Gap - 1));

    private Automaton Scan<TMask>(Topology topology, CancellationToken cancellationToken)
        where TMask : struct, IBinaryInteger<TMask>
    {
        WindowMemory<TMask> memory = new(count, window, topology, keepsHeavy: pair is not null || Streak > 1);
        return pair is not null
            ? new PairScanner<TMask>(memory, Distances(WindowCount(topology))).Compile(topology, 1, cancellationToken)
            : Streak > 1
                ? new StreakScanner<TMask>(memory, Streak, topology.IsCircular).Compile(topology, 1, cancellationToken)
            : memory.Compile(topology, 1, cancellationToken);
    }
}
