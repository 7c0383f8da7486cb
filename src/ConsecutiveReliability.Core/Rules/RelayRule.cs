namespace ConsecutiveReliability.Rules;

/// <summary>
/// The stations that are left do not carry a signal from the source to the end: Shanthikumar's consecutively connected
/// system. Distances are exact, and a reach includes its last point.
/// </summary>
internal sealed class RelayRule : SystemRule
{
    // Stands for the number of stations reached once the end is.
    private const int Arrived = int.MaxValue;

    private readonly ImmutableArray<Rational> at;
    private readonly ImmutableArray<Rational> reach;
    private readonly Rational sourceReach;
    private readonly Rational end;

    // How many stations, from the first on, lie within the reach of the source and of each station.
    private readonly int coveredBySource;
    private readonly int[] covered;

    /// <param name="at">Positions that never fall.</param>
    /// <param name="reach">One for each station, or one for all.</param>
    /// <param name="sourceReach">That of the source at 0.</param>
    /// <param name="end">The position to be reached.</param>
    public RelayRule(ImmutableArray<Rational> at, ImmutableArray<Rational> reach, Rational sourceReach, Rational end)
    {
        Debug.Assert(FirstOutOfOrder(at) is null, "The stations are in order.");
        Debug.Assert(reach.Length == 1 || reach.Length == at.Length, "Each station has a reach.");
        (this.at, this.reach, this.sourceReach, this.end) = (at, reach, sourceReach, end);
        coveredBySource = StationsUpTo(sourceReach);
        covered = [.. at.Select((place, station) => StationsUpTo(place + reach[reach.Length == 1 ? 0 : station]))];
    }

    internal override RuleTraits Traits => RuleTraits.Positional(dependsOnOrder: true);

    /// <summary>The first station that stands before the one listed ahead of it.</summary>
    public static int? FirstOutOfOrder(ImmutableArray<Rational> at) =>
        Enumerable.Range(1, at.Length - 1)
            .Where(station => at[station] < at[station - 1])
            .Cast<int?>()
            .FirstOrDefault();

    internal override void Check(Topology topology)
    {
        RefuseRing(topology, "A relay");
        RequireCount(topology, at.Length, "The stations");
    }

    internal override IEnumerable<WindowSet>? Windows(Topology topology)
    {
        // The signal stops short of a station, or of the end, when all that reach it from before have failed.
        List<int> reaching = [];
        List<WindowSet> cuts = [];
        for (int next = 0; next <= covered.Length; reaching.Add(next++))
        {
            reaching.RemoveAll(station => covered[station] <= next);
            if (next >= coveredBySource)
            {
                cuts.Add(new ShapeCopies([.. reaching]));
            }
        }

        return cuts.Exists(cut => cut.Size == 0) ? null : cuts;
    }

    // Each station behind that reaches past this one may be the one that reaches furthest.
    internal override AutomatonSize Estimate(Topology topology)
    {
        double meanSpan = covered.Select((count, station) => count == Arrived ? 1.0 : count - station).Average();
        return AutomatonSize.Of(meanSpan, topology.Count, isUniform: false);
    }

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) =>
        coveredBySource == Arrived
            ? NeverMet(topology)
            : new RelayMachine(coveredBySource, covered).Compile(topology.Count, cancellationToken);

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular)
    {
        int reached = coveredBySource;
        for (int station = 0; station < Math.Min(reached, failed.Length); station++)
        {
            reached = failed[station] ? reached : Math.Max(reached, covered[station]);
        }

        return reached != Arrived;
    }

    internal override string Words(string adjective) =>
        $"its {adjective} stations leave a gap that the others cannot bridge, "
        + $"between a source at 0 that reaches {(Numeral)sourceReach} and the end at {(Numeral)end}";

    internal override Call Text(Topology topology) => Call.Of(
        "relay",
        ("at", SyntaxNode.ListOf(at)),
        ("reach", reach is [var common] ? common : SyntaxNode.ListOf(reach)),
        ("source-reach", sourceReach),
        ("end", end));

    private int StationsUpTo(Rational point)
    {
        if (point >= end)
        {
            return Arrived;
        }

        (int low, int high) = (0, at.Length);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = at[middle] <= point ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The state is how many stations the signal has reached.</summary>
    private sealed class RelayMachine(int coveredBySource, int[] covered) : Machine<int>(Symbol.Binary)
    {
        public override int Start => coveredBySource;

        public override bool IsUniform => false;

        public override Verdict Step(ref int state, int position, int symbol)
        {
            if (symbol == Symbol.Working && position < state)
            {
                state = Math.Max(state, covered[position]);
            }

            return state == Arrived ? Verdict.Works : state <= position + 1 ? Verdict.Fails : Verdict.Open;
        }
    }
}
