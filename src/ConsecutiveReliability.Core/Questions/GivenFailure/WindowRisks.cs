namespace ConsecutiveReliability.Questions.GivenFailure;

/// <summary>
/// The chance that each window of a set is met, so that one can be drawn in proportion to it. Where that would take
/// too long to find, Chernoff's bound stands for it, and a draw that is not kept makes up the difference.
/// </summary>
internal sealed class WindowRisks
{
    private const double MostExactWork = 2e8, LargestTable = 1e5, CostOfTilting = 150;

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
        if (areEqual && set.Weights is null)
        {
            FailureCount count = FailureCount.Of(set.Size, chances(0).Complement);
            Total = set.Count * AtEnds(0) * (set is Onsets
                ? count.Exactly((int)set.Needed).ToWideDouble()
                : count.Fewer((int)set.Needed).Complement.WideValue);
            return;
        }

        (sums, tilts) = (new WideDouble[set.Count], AreExact ? null : new double[set.Count]);
        (TiltedWindow tilted, WindowTable table) = (new(chances, set.Size), new(chances));
        int[] members = tilted.Members;
        Pace pace = new(set.Count, cancellationToken);
        for (int window = 0; window < set.Count; window++, pace.Step(100L * set.Size))
        {
            if (tilts is null)
            {
                set.Members(window, members);
                sums[window] = Total += set.NeedsAll
                    ? members.Aggregate(WideDouble.One, (all, member) => all * chances(member).WideValue)
                    : AtEnds(window) * table.Risk(set, members);
                continue;
            }

            tilts[window] = tilted.Load(set, window, guess: tilts[Math.Max(0, window - 1)]);
            sums[window] = Total += AtEnds(window) * tilted.Bound;
        }

        WideDouble AtEnds(int window) => (set as Onsets)?.Ends(window) is var (leaving, entering)
            ? chances(leaving).Complement.WideValue * chances(entering).WideValue
            : 1;
    }

    public WindowSet Set { get; }

    /// <summary>Whether these are the risks themselves, and not bounds on them.</summary>
    public bool AreExact { get; }

    public bool AreAlike => sums is null;

    public WideDouble Total { get; }

    public static double CostOf(WindowSet set, bool areEqual) => !HasExactRisks(set, areEqual)
        ? CostOfTilting * set.Count * set.Size
        : areEqual && set.Weights is null ? 1000 : Cost.Wide * ExactWork(set);

    /// <summary>A window, with the tilt that its bound was found at, if it has a bound.</summary>
    public (int Window, double? Tilt) Pick(ref SeededRandom random)
    {
        int window = sums is null ? random.Next(Set.Count) : Choice.Among(sums, ref random);
        return (window, tilts?[window]);
    }

    // The bound is loose for lumpy weights, so those are tabled again for each draw, unless they are very fine.
    private static bool HasExactRisks(WindowSet set, bool areEqual) => set.Weights is null
        ? areEqual || set.NeedsAll || ExactWork(set) <= MostExactWork
        : WindowTable.SizeOf(set) <= LargestTable && ExactWork(set) <= MostExactWork;

    private static double ExactWork(WindowSet set) => set.Count * (set.NeedsAll ? set.Size : WindowTable.SizeOf(set));
}
