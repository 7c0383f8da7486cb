namespace ConsecutiveReliability.Questions.Estimating;

/// <summary>
/// The chance that each window of a set is met, so that one can be drawn in proportion to it. Where that would take
/// too long to find, Chernoff's bound stands for it, and a draw that is not kept makes up the difference.
/// </summary>
internal sealed class WindowRisks
{
    private const double MostExactWork = 2e8, CostOfTilting = 150;

    // Both are null where all the windows are alike.
    private readonly WideDouble[]? sums;
    private readonly double[]? tilts;

    /// <param name="set">The windows.</param>
    /// <param name="chances">The chance that a component counts toward one.</param>
    /// <param name="areEqual">Whether all those chances are the same.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public WindowRisks(
        WindowSet set, Func<int, Probability> chances, bool areEqual, CancellationToken cancellationToken)
    {
        (Set, AreExact) = (set, HasExactRisks(set, areEqual));
        if (areEqual && AreExact)
        {
            Total = FailureCount.Of(set.Size, chances(0).Complement).Fewer((int)set.Needed).Complement.WideValue
                * set.Count;
            return;
        }

        (sums, tilts) = (new WideDouble[set.Count], AreExact ? null : new double[set.Count]);
        (TiltedWindow tilted, int[] members) = (new(chances, set.Size), new int[set.Size]);
        Pace pace = new(set.Count, cancellationToken);
        for (int window = 0; window < set.Count; window++, pace.Step(100L * set.Size))
        {
            if (tilts is null)
            {
                set.Members(window, members);
                sums[window] = Total += AtLeast((int)set.Needed, members, chances);
                continue;
            }

            tilts[window] = tilted.Load(set, window, guess: tilts[Math.Max(0, window - 1)]);
            sums[window] = Total += tilted.Bound;
        }
    }

    public WindowSet Set { get; }

    /// <summary>Whether these are the risks themselves, and not bounds on them.</summary>
    public bool AreExact { get; }

    public bool AreAlike => sums is null;

    public WideDouble Total { get; }

    public static double CostOf(WindowSet set, bool areEqual) => !HasExactRisks(set, areEqual)
        ? CostOfTilting * set.Count * set.Size
        : areEqual ? 1000 : Cost.Wide * ExactWork(set);

    /// <summary>The first of some running sums that passes a uniform share of the last.</summary>
    public static int Pick(WideDouble[] sums, ref SeededRandom random)
    {
        (WideDouble goal, int low, int high) = (sums[^1] * random.NextUniform(), 0, sums.Length - 1);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = sums[middle] < goal ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>A window, with the tilt that its bound was found at.</summary>
    public (int Window, double Tilt) Pick(ref SeededRandom random)
    {
        int window = sums is null ? random.Next(Set.Count) : Pick(sums, ref random);
        return (window, tilts?[window] ?? 0);
    }

    private static bool HasExactRisks(WindowSet set, bool areEqual) =>
        set.Weights is null && (areEqual || set.NeedsAll || ExactWork(set) <= MostExactWork);

    private static double ExactWork(WindowSet set) => (double)set.Count * set.Size * (set.NeedsAll ? 1 : set.Needed);

    private static WideDouble AtLeast(int needed, int[] members, Func<int, Probability> chances)
    {
        if (needed == members.Length)
        {
            return members.Aggregate(WideDouble.One, (all, member) => all * chances(member).WideValue);
        }

        WideDouble[] atLeast = [1, .. new WideDouble[needed]];
        foreach (int member in members)
        {
            (WideDouble counts, WideDouble not) = (chances(member).WideValue, chances(member).Complement.WideValue);
            for (int count = needed; count > 0; count--)
            {
                atLeast[count] = (atLeast[count] * not) + (atLeast[count - 1] * counts);
            }
        }

        return atLeast[needed];
    }
}
