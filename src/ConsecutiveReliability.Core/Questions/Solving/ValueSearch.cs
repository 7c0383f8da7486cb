namespace ConsecutiveReliability.Questions.Solving;

/// <summary>
/// The tightest value of an argument in a range, if there is one, and how it stands among those that meet the target.
/// </summary>
internal sealed record SearchResult(OpenArgument Argument, int Lowest, int Highest, SolutionKind Kind, int? Value);

/// <summary>
/// Finds the tightest value of an open argument:
/// by bisection where reliability is proven monotone, and by a scan elsewhere.
/// </summary>
internal sealed class ValueSearch
{
    private const int LongestScan = 10_000;
    private const int NearValues = 64;
    private const int FarthestEnd = 100_000;

    private readonly OpenArgument argument;
    private readonly Func<Structure, bool> meetsTarget;
    private readonly Dictionary<int, bool> known = [];
    private readonly int lowest;
    private readonly int highest;
    private readonly bool isEndless;

    private ValueSearch(OpenArgument argument, int? upTo, Func<Structure, bool> meetsTarget)
    {
        (this.argument, this.meetsTarget, lowest) = (argument, meetsTarget, argument.Lowest);
        highest = Math.Min(argument.Highest, Require.AtLeast(upTo ?? int.MaxValue, lowest, nameof(upTo)));
        isEndless = argument.AddsComponents && upTo is null && argument.MonotoneFrom is null;
    }

    public static SearchResult Run(Call text, Growth growth, int? upTo, Func<Structure, bool> meetsTarget) =>
        new ValueSearch(new(text, growth), upTo, meetsTarget).Run();

    // The last value from a first one on that a test holds for, where it holds up to some point and never after. Larger
    // values can cost far more, so the steps grow slowly.
    private static int LastWhere(Func<int, bool> holds, int first, int last)
    {
        (long good, long bad) = (first, last + 1L);
        while (bad - good > 1)
        {
            long next = bad > last ? Math.Min(last, good + 1 + ((good - first) / 4)) : (good + bad) / 2;
            (good, bad) = holds((int)next) ? (next, bad) : (good, next);
        }

        return (int)good;
    }

    private SearchResult Run()
    {
        // Values from here on are monotone. Those before are scanned.
        long tail = Math.Clamp(argument.MonotoneFrom ?? long.MaxValue, lowest, highest + 1L);
        int? value = argument.Falls ? Largest(tail) : Smallest(tail);
        bool isEvery = value == (argument.Falls ? highest : lowest)
            && !isEndless
            && Scan(lowest, Math.Min(tail, highest), 1).All(Meets);
        SolutionKind kind = value is null ? SolutionKind.None
            : isEvery ? SolutionKind.Every : argument.Falls ? SolutionKind.Largest : SolutionKind.Smallest;
        return new(argument, lowest, highest, kind, value);
    }

    private int? Smallest(long tail)
    {
        int? scanned = FirstMeeting(lowest, Math.Min(tail, highest), 1);
        if (scanned is not null || tail >= highest)
        {
            return scanned;
        }

        int missed = LastInTail(value => !Meets(value), (int)tail);
        return missed < highest ? missed + 1 : null;
    }

    private int? Largest(long tail)
    {
        if (tail <= highest)
        {
            return Meets((int)tail) ? LastInTail(Meets, (int)tail) : FirstMeeting(tail - 1, lowest, -1);
        }

        if (argument.Ceiling is not { } ceiling)
        {
            return isEndless
                ? throw CutShort("no value is known past which all miss it")
                : FirstMeeting(highest, lowest, -1);
        }

        return meetsTarget(ceiling(lowest))
            ? FirstMeeting(LastWhere(value => meetsTarget(ceiling(value)), lowest, highest), lowest, -1)
            : null;
    }

    // A threshold costs most halfway along its range and little at the end. So unless the end is too far to build, a
    // long search looks there.
    private int LastInTail(Func<int, bool> holds, int first)
    {
        int near = argument.AddsComponents || highest > FarthestEnd ? highest : Math.Min(highest, first + NearValues);
        return LastWhere(holds, first, near) is var found && found < near ? found
            : holds(highest) ? highest : LastWhere(holds, near, highest);
    }

    private int? FirstMeeting(long from, long to, int step) =>
        Scan(from, to, step).Where(Meets).Cast<int?>().FirstOrDefault();

    private IEnumerable<int> Scan(long from, long to, int step)
    {
        for (long value = from; (to - value) * step >= 0; value += step)
        {
            yield return !isEndless || Math.Abs(value - from) < LongestScan
                ? (int)value
                : throw CutShort(FormattableString.Invariant($"no value from {from} to {value - step} meets it"));
        }
    }

    private bool Meets(int value) =>
        known.TryGetValue(value, out bool meets) ? meets : known[value] = meetsTarget(argument.Build(value));

    private LimitExceededException CutShort(string finding) => new("scan", LongestScan, highest - (double)lowest + 1,
        $"Reliability is not proven monotone in {argument.Name} here, "
        + $"so the scan for the target stopped at its limit of {LongestScan} values: "
        + $"{finding}. Give a highest value to scan up to.");
}
