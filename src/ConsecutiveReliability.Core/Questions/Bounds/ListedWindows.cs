namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>Sums over any windows of any independent components, one window at a time.</summary>
internal sealed class ListedWindows
{
    private const double CostOfWindow = 40, CostOfMember = 15, CostOfMeeting = 5;

    private readonly ImmutableArray<WindowSet> sets;
    private readonly int n;
    private readonly int largest;

    public ListedWindows(ImmutableArray<WindowSet> sets, int n)
    {
        (this.sets, this.n, largest) = (sets, n, sets.Max(set => set.Size));
        (double windows, double members) = (sets.Sum(set => (double)set.Count), sets.Sum(Members));
        Cost = Budget.Allows(100.0 * largest)
            ? (CostOfWindow * windows) + sets.Sum(set => Members(set) * CostOfEachMember(set))
            : double.PositiveInfinity;

        // As if the windows were spread evenly over the components.
        double counting = sets.Where(set => !set.NeedsAll).Sum(set =>
            Math.Min(windows, 2 * ((set.Size * windows) + members) / n) * Members(set) * CostOfEachMember(set));
        double bytes = (12.0 * n) + (4 * members) + (48 * windows);
        CostOfPairs = Math.Max(n, members) < Array.MaxLength && Budget.Allows(bytes)
            ? (2.0 * n) + (CostOfMember * members) + (CostOfMeeting * members * members / (2.0 * n)) + counting
            : double.PositiveInfinity;

        static double Members(WindowSet set) => (double)set.Count * set.Size;

        static double CostOfEachMember(WindowSet set) =>
            CostOfMember + (set.NeedsAll ? 0 : Planning.Cost.Wide * set.Needed);
    }

    public double Cost { get; }

    public double CostOfPairs { get; }

    /// <param name="light">The chance that the component at a position does not count toward a window.</param>
    /// <param name="withPairs">Whether to sum the pairs too, unless they turn out to be too many.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public WindowSums Sums(Func<int, Probability> light, bool withPairs, CancellationToken cancellationToken)
    {
        WindowSums sums = new(WindowSums.RoundingOf(largest));
        WindowPairs? pairs = withPairs ? new(sets, n, light, cancellationToken) : null;
        pairs = CostOfMeeting * pairs?.Meetings <= Effort.Allowance ? pairs : null;
        int[] buffer = new int[largest];
        WideDouble[] law = new WideDouble[sets.Max(set => set.NeedsAll ? 0 : set.Needed) + 1];
        Pace pace = new(sets.Sum(set => (double)set.Count), cancellationToken);
        foreach (WindowSet set in sets)
        {
            Span<int> members = buffer.AsSpan(0, set.Size);
            for (int window = 0; window < set.Count; window++, pace.Step(set.Size * (10 + set.Needed)))
            {
                set.Members(window, members);
                Probability unmet = set.NeedsAll
                    ? NotAll(members, light)
                    : Fewer(members, light, law.AsSpan(0, (int)set.Needed + 1));
                sums.Add(unmet, 1);
                pairs?.Add(set, window, members, unmet.Complement.WideValue);
            }
        }

        sums.Pairs = pairs?.Total;
        return sums;
    }

    private static Probability NotAll(Span<int> members, Func<int, Probability> light)
    {
        (WideDouble all, WideDouble notAll) = (WideDouble.One, WideDouble.Zero);
        foreach (int member in members)
        {
            Probability chance = light(member);
            (all, notAll) = (all * chance.Complement.WideValue, notAll + (all * chance.WideValue));
        }

        return new(notAll, all);
    }

    private static Probability Fewer(Span<int> members, Func<int, Probability> light, Span<WideDouble> law)
    {
        CappedCount.Reset(law);
        foreach (int member in members)
        {
            CappedCount.Add(law, light(member));
        }

        WideDouble fewer = 0;
        foreach (WideDouble chance in law[..^1])
        {
            fewer += chance;
        }

        return new(fewer, law[^1]);
    }
}
