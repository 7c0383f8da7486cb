namespace ConsecutiveReliability.Rules.Charts;

/// <summary>
/// The limits of a chart cut it into zones, which are numbered upward from 0. A measured point may also lie on a limit,
/// so it has a level: 2i in zone i, and 2i + 1 on the limit above that.
/// </summary>
internal sealed class Zones(IEnumerable<Rational> limits)
{
    public ImmutableArray<Rational> Limits { get; } = [.. limits.Distinct().Order()];

    public int Count => Limits.Length + 1;

    public static int LevelOf(int zone) => 2 * zone;

    public int LevelAt(Rational point) =>
        Limits.BinarySearch(point) is var at && at >= 0 ? LevelOf(at) + 1 : LevelOf(~at);

    /// <summary>For each level, whether it lies in a region that these limits bound.</summary>
    public bool[] Levels(Predicate<Rational> region) =>
        [.. Enumerable.Range(0, LevelOf(Count) - 1).Select(level => region(PointAt(level)))];

    /// <summary>The zones of such a region, as the states of a trial.</summary>
    public int[] States(Predicate<Rational> region) =>
        [.. Enumerable.Range(1, Count).Where(state => region(PointAt(LevelOf(state - 1))))];

    private Rational PointAt(int level) => (level / 2, level % 2) switch
    {
        (var limit, 1) => Limits[limit],
        (0, _) => Limits[0] - 1,
        (var zone, _) => zone == Limits.Length ? Limits[^1] + 1 : (Limits[zone - 1] + Limits[zone]) / 2,
    };
}
