namespace ConsecutiveReliability.Rules;

/// <summary>
/// Enough runs of failures. Failures at most d working components apart form a cluster, and a cluster
/// of c ≥ k holds ⌊(c − l)/(k − l)⌋ runs.
/// A cluster that goes all round a ring holds ⌊c/(k − l)⌋.
/// </summary>
internal sealed class RunRule(RunShape shape) : SystemRule
{
    private readonly int length = shape.Length;
    private readonly int times = shape.Times ?? 1;
    private readonly int overlap = shape.Overlap ?? 0;
    private readonly int gap = shape.Gap ?? 0;

    public RunShape Shape => shape;

    internal override RuleTraits Traits => new()
    {
        Symbols = Symbol.Binary,
        HasText = true,
        IsMonotone = true,
        DependsOnOrder = true,
        IsSameAllRound = shape.Stretch is null,
        IsPartedByOneWorking = shape.IsUnbroken,
        Reach = shape.Stretch is null ? (gap + 1.0) * times * length : null,
        KeepsCount = times > 1,
        Runs = shape.Stretch is null ? shape : null,
    };

    // The failures that each run adds, over all the runs. A line needs the overlap of the first run as well.
    private long Strides => (long)times * (length - overlap);

    // Makri, "On circular m-consecutive-k,l-out-of-n:F systems", Proposition 1,
    // and Eryilmaz and Mahmoud's form for lines.
    internal override RuleExtremes? Extremes(Topology topology)
    {
        if (!shape.IsUnbroken)
        {
            return null;
        }

        (long n, long span) = (topology.Count, Strides + overlap);
        long toAvoid = !topology.IsCircular ? 1 + ((n - span) / length)
            : n <= span ? 1
            : 2 + ((n - 1 - span) / length);
        return CanBeMet(topology) ? new((int)Math.Min(n, span), (int)toAvoid) : RuleExtremes.NeverMet;
    }

    internal override void Check(Topology topology)
    {
        if (shape.Stretch is (int first, int last))
        {
            Require.InRange(first, 0, topology.Count - 1);
            Require.InRange(last, topology.IsCircular ? 0 : first, topology.Count - 1);
        }
    }

    internal override IEnumerable<WindowSet>? Windows(Topology topology) => times == 1 && shape.IsUnbroken
        ? [Rectangles.Along(topology, length, length)]
        : null;

    internal override AutomatonSize Estimate(Topology topology) => !CanBeMet(topology)
        ? AutomatonSize.Constant
        : AsCount(topology)?.Estimate(topology)
            ?? Scanned(ScannerOn(topology).LeastContexts, times, topology, ScannerOn(topology).IsUniform);

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken)
    {
        if (!CanBeMet(topology))
        {
            return NeverMet(topology);
        }

        // A stretch that stops short of the seam is a line.
        (int first, int count) = Span(topology.Count);
        bool crossesSeam = count == topology.Count || (long)first + count > topology.Count;
        return AsCount(topology)?.Compile(topology, cancellationToken)
            ?? ScannerOn(topology).Compile(crossesSeam ? topology : topology.AsLine(), times, cancellationToken);
    }

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular) => CountRuns(failed, circular) >= times;

    internal override string Words(string adjective)
    {
        string other = adjective == "failed" ? "working" : "failed";
        string run = $"{Phrase.Count(length, $"{adjective} component")} in a row";
        return (times == 1
            ? $"it has {run}"
            : $"it has at least {times} {(overlap == 0 ? "separate " : "")}runs of {run}")
            + (times > 1 && overlap > 0 ? $", each sharing at most {overlap} with the one before" : "")
            + (gap > 0 ? $", skipping gaps of up to {Phrase.Count(gap, $"{other} component")}" : "")
            + (shape.Stretch is (int first, int last) ? $", between positions {first + 1} and {last + 1}" : "");
    }

    internal override Call Text(Topology topology) => shape switch
    {
        // Any run includes one failure, so this is the stretch alone.
        { Stretch: not null } => WithCount(topology, 1).WithFlag("both"),
        { Gap: not null } => TextOf("sparse", topology, ("k", length), ("d", gap), ("m", times)),
        { IsPlain: false } => TextOf("m-consecutive", topology, ("m", times), ("k", length), ("l", overlap)),
        _ => TextOf("consecutive", topology, ("k", length)),
    };

    /// <summary>The text of this single run together with a count of failures.</summary>
    internal Call WithCount(Topology topology, int count)
    {
        Call text = TextOf("nfk", topology, ("f", count), ("k", length), ("d", gap));
        return shape.Stretch is (int first, int last) ? text.With("from", first + 1).With("to", last + 1) : text;
    }

    private long FewestFailures(Topology topology) => Strides + (topology.IsCircular ? 0 : overlap);

    private bool CanBeMet(Topology topology) =>
        Math.Max(length, FewestFailures(topology)) <= Span(topology.Count).Count;

    // The count of failures that this rule comes to, where their places cannot matter.
    private SystemRule? AsCount(Topology topology)
    {
        int n = topology.Count;
        bool needsWholeRing = topology.IsCircular && shape.IsUnbroken && length > 1 && Strides + overlap >= n;
        bool skipsEveryGap = gap > 0 && gap >= n - 2 && Span(n).Count == n;
        return needsWholeRing ? AtLeast(n) : skipsEveryGap ? AtLeast((int)FewestFailures(topology)) : null;
    }

    private RunScanner ScannerOn(Topology topology)
    {
        int count = Span(topology.Count).Count;
        return new(shape with { Gap = Math.Min(gap, count), Stretch = count == topology.Count ? null : shape.Stretch });
    }

    private int CountRuns(ReadOnlySpan<bool> failed, bool circular)
    {
        (int position, int count) = Span(failed.Length);
        (int runs, int cluster, int working) = (0, 0, 0);
        (int? firstCluster, int? workingAtStart) = (null, null);
        for (int step = 0; step < count; step++, position = position + 1 == failed.Length ? 0 : position + 1)
        {
            if (!failed[position])
            {
                working++;
                continue;
            }

            if (cluster > 0 && working > gap)
            {
                runs += RunsIn(cluster);
                firstCluster ??= cluster;
                cluster = 0;
            }

            workingAtStart ??= working;
            cluster++;
            working = 0;
        }

        bool joinsAtSeam = circular && count == failed.Length && workingAtStart + working <= gap;
        if (!joinsAtSeam)
        {
            return runs + RunsIn(cluster);
        }

        return firstCluster is int opening ? runs - RunsIn(opening) + RunsIn(opening + cluster)
            : cluster >= length ? cluster / (length - overlap)
            : 0;
    }

    private int RunsIn(int cluster) => cluster >= length ? (cluster - overlap) / (length - overlap) : 0;

    private (int First, int Count) Span(int components) =>
        shape.Stretch is (int first, int last)
            ? (first, last >= first ? last - first + 1 : components - first + last + 1)
            : (0, components);
}
