namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// Sums the chances that two overlapping windows are both met. Each component lists the windows so far that hold it,
/// so a new window meets only its neighbours.
/// </summary>
internal sealed class WindowPairs
{
    private readonly Func<int, Probability> light;
    private readonly (WindowSet Set, int Window, WideDouble Met)[] earlier;

    // The windows that hold component i are holders[starts[i]..ends[i]].
    private readonly int[] starts, ends, holders;

    // For each neighbour of the window in hand, the chance that all they share counts; 0 for any other window.
    private readonly WideDouble[] sharedChance;
    private readonly List<int> neighbours = [];

    // Scratch space for windows that need not fail in full.
    private readonly bool[] isInOther;
    private readonly int[] others;
    private readonly WideDouble[] laws;

    private DoubleDouble total;
    private int count;
    private Pace pace;

    public WindowPairs(
        ImmutableArray<WindowSet> sets, int n, Func<int, Probability> light, CancellationToken cancellationToken)
    {
        (this.light, pace) = (light, new(0, cancellationToken));
        (starts, ends, isInOther, others) = (new int[n], new int[n], new bool[n], new int[sets.Max(set => set.Size)]);
        foreach (WindowSet set in sets)
        {
            Span<int> members = others.AsSpan(0, set.Size);
            for (int window = 0; window < set.Count; window++, pace.Step(set.Size))
            {
                set.Members(window, members);
                foreach (int member in members)
                {
                    ends[member]++;
                }
            }
        }

        int held = 0;
        for (int i = 0; i < n; i++)
        {
            Meetings += ends[i] * (ends[i] - 1.0) / 2;
            (starts[i], ends[i], held) = (held, held, held + ends[i]);
        }

        int windows = sets.Sum(set => set.Count);
        (holders, sharedChance) = (new int[held], new WideDouble[windows]);
        earlier = new (WindowSet, int, WideDouble)[windows];
        laws = new WideDouble[3 * (sets.Max(set => set.Needed) + 1)];
    }

    /// <summary>How often two windows hold the same component, which the work grows with.</summary>
    public double Meetings { get; }

    public WideDouble Total => total.ToWideDouble();

    /// <summary>Takes the next window, with its components and the chance that it is met.</summary>
    public void Add(WindowSet set, int window, ReadOnlySpan<int> members, WideDouble met)
    {
        if (met.Sign == 0)
        {
            return;
        }

        foreach (int member in members)
        {
            // A component that never counts is in no cut set that can be met, and must not pass for a stranger.
            WideDouble counts = light(member).Complement.WideValue is { Sign: > 0 } chance ? chance : WideDouble.One;
            foreach (int other in holders.AsSpan(starts[member]..ends[member]))
            {
                ref WideDouble shared = ref sharedChance[other];
                if (shared.Sign == 0)
                {
                    neighbours.Add(other);
                }

                shared = shared.Sign == 0 ? counts : shared * counts;
            }

            pace.Step(ends[member] - starts[member]);
            holders[ends[member]++] = count;
        }

        foreach (int other in neighbours)
        {
            (WindowSet otherSet, int otherWindow, WideDouble otherMet) = earlier[other];
            total += set.NeedsAll && otherSet.NeedsAll
                ? met * otherMet / sharedChance[other]
                : Both(members, (int)set.Needed, otherSet, otherWindow);
            sharedChance[other] = default;
        }

        neighbours.Clear();
        earlier[count++] = (set, window, met);
    }

    private WideDouble Both(ReadOnlySpan<int> members, int needed, WindowSet otherSet, int otherWindow)
    {
        int otherNeeds = (int)otherSet.Needed, third = laws.Length / 3;
        Span<WideDouble> shared = laws.AsSpan(0, Math.Max(needed, otherNeeds) + 1);
        Span<WideDouble> own = laws.AsSpan(third, needed + 1), theirs = laws.AsSpan(2 * third, otherNeeds + 1);
        CappedCount.Reset(shared);
        CappedCount.Reset(own);
        CappedCount.Reset(theirs);
        Span<int> otherMembers = others.AsSpan(0, otherSet.Size);
        otherSet.Members(otherWindow, otherMembers);
        foreach (int member in otherMembers)
        {
            isInOther[member] = true;
        }

        foreach (int member in members)
        {
            CappedCount.Add(isInOther[member] ? shared : own, light(member));
            isInOther[member] = false;
        }

        foreach (int member in otherMembers)
        {
            if (isInOther[member])
            {
                CappedCount.Add(theirs, light(member));
                isInOther[member] = false;
            }
        }

        pace.Step((members.Length + (long)otherMembers.Length) * shared.Length);
        return CappedCount.Both(shared, own, needed, theirs, otherNeeds);
    }
}
