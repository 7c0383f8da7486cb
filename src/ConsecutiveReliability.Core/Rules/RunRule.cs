namespace ConsecutiveReliability;

/// <summary>The numbers of a <see cref="RunRule"/>. Null means that the modifier was not applied.</summary>
internal readonly record struct RunShape(
    int Length, int? Times = null, int? Overlap = null, int? Gap = null, (int First, int Last)? Stretch = null)
{
    public bool IsPlain => this == new RunShape(Length);

    public bool IsPlainButForTimes => (this with { Times = null }).IsPlain;
}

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

    internal override (int Times, int Length, int Overlap)? Runs => gap == 0 && shape.Stretch is null ? (times, length, overlap) : null;

    internal override bool IsSameAllRound => shape.Stretch is null;

    // Makri, "On circular m-consecutive-k,l-out-of-n:F systems", Proposition 1, and Eryilmaz and Mahmoud's form for lines.
    internal override RuleExtremes? Extremes(ComponentLayout layout)
    {
        (long n, long stride) = (layout.Count, (long)times * (length - overlap));
        long span = stride + overlap;
        bool canBeMet = layout.IsCircular ? n >= Math.Max(length, stride) : n >= span;
        long toAvoid = !layout.IsCircular ? 1 + ((n - span) / length) : n <= span ? 1 : 2 + ((n - 1 - span) / length);
        return Runs is null ? null : canBeMet ? new((int)Math.Min(n, span), (int)toAvoid) : new(null, 0);
    }

    internal override void Check(ComponentLayout layout)
    {
        if (shape.Stretch is (int first, int last))
        {
            Require.InRange(first, 0, layout.Count - 1);
            Require.InRange(last, layout.IsCircular ? 0 : first, layout.Count - 1);
        }
    }

    internal override Automaton Compile(ComponentLayout layout, CancellationToken cancellationToken)
    {
        (int first, int count) = Span(layout.Count);
        long fewest = ((long)times * (length - overlap)) + (layout.IsCircular ? 0 : overlap);
        if (Math.Max(length, fewest) > count)
        {
            return NeverMet(layout);
        }

        // Runs that no line of the other components could hold need the whole ring to fail.
        if (layout.IsCircular && Runs is not null && length > 1 && fewest + overlap >= count)
        {
            return AtLeast(count).Compile(layout, cancellationToken);
        }

        // No gap can be longer than the line, and a stretch that stops short of the seam is a line.
        if (gap >= layout.Count - 2 && gap > 0 && count == layout.Count)
        {
            return AtLeast((int)fewest).Compile(layout, cancellationToken);
        }

        bool crossesSeam = count == layout.Count || (long)first + count > layout.Count;
        RunScanner scanner = new(length, overlap, Math.Min(gap, count), count == layout.Count ? null : shape.Stretch);
        return scanner.Compile(crossesSeam ? layout : layout.AsLine(), times, cancellationToken);
    }

    /// <summary>The number of runs in one state of all the components.</summary>
    internal int CountRuns(ReadOnlySpan<bool> failed, bool circular)
    {
        (int first, int count) = Span(failed.Length);
        int runs = 0, cluster = 0, working = 0, leadingWorking = -1, leadingCluster = -1;
        for (int step = 0, position = first; step < count; step++, position = position + 1 == failed.Length ? 0 : position + 1)
        {
            if (!failed[position])
            {
                working++;
                continue;
            }

            if (cluster > 0 && working > gap)
            {
                (runs, leadingCluster, cluster) = (runs + RunsIn(cluster), leadingCluster < 0 ? cluster : leadingCluster, 0);
            }

            (leadingWorking, cluster, working) = (leadingWorking < 0 ? working : leadingWorking, cluster + 1, 0);
        }

        bool joinsAtSeam = circular && count == failed.Length && cluster > 0 && leadingWorking + working <= gap;
        return !joinsAtSeam ? runs + RunsIn(cluster)
            : leadingCluster >= 0 ? runs - RunsIn(leadingCluster) + RunsIn(leadingCluster + cluster)
            : cluster >= length ? cluster / (length - overlap) : 0;
    }

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular) => CountRuns(failed, circular) >= times;

    internal override string Words(string adjective)
    {
        string other = adjective == "failed" ? "working" : "failed";
        string run = $"{Phrase.Count(length, $"{adjective} component")} in a row";
        return (times == 1 ? $"it has {run}" : $"it has at least {times} {(overlap == 0 ? "separate " : "")}runs of {run}")
            + (times > 1 && overlap > 0 ? $", each sharing at most {overlap} with the one before" : "")
            + (gap > 0 ? $", skipping gaps of up to {Phrase.Count(gap, $"{other} component")}" : "")
            + (shape.Stretch is (int first, int last) ? $", between positions {first + 1} and {last + 1}" : "");
    }

    internal override Call Text(ComponentLayout layout) => shape switch
    {
        // Any run includes one failure, so this is the stretch alone.
        { Stretch: not null } => WithCount(layout, 1).WithFlag("both"),
        { Gap: not null } => Call.Of("sparse", layout, ("k", length), ("d", gap), ("m", times)),
        { IsPlain: false } => Call.Of("m-consecutive", layout, ("m", times), ("k", length), ("l", overlap)),
        _ => Call.Of("consecutive", layout, ("k", length)),
    };

    /// <summary>The text of this single run together with a count of failures.</summary>
    internal Call WithCount(ComponentLayout layout, int count)
    {
        Call text = Call.Of("nfk", layout, ("f", count), ("k", length), ("d", gap));
        return shape.Stretch is (int first, int last) ? text.With("from", first + 1).With("to", last + 1) : text;
    }

    private int RunsIn(int cluster) => cluster >= length ? (cluster - overlap) / (length - overlap) : 0;

    private (int First, int Count) Span(int components) =>
        shape.Stretch is (int first, int last)
            ? (first, last >= first ? last - first + 1 : components - first + last + 1)
            : (0, components);

    /// <summary>The failures towards the next run, and the working components since the last of them.</summary>
    internal readonly record struct Cluster(int Failures, int Gap);

    internal sealed class RunScanner(int length, int overlap, int gap, (int First, int Last)? stretch) : Scanner<Cluster>
    {
        public override bool IsUniform => stretch is null;

        public override double LeastContexts => length + ((length - 1.0) * gap / 2);

        public override bool Advance(ref Cluster context, int position, bool failed)
        {
            bool isOutside = stretch is (int first, int last)
                && (first <= last ? position < first || position > last : position > last && position < first);
            if (isOutside || !failed)
            {
                context = isOutside || context.Failures == 0 || context.Gap == gap ? default : context with { Gap = context.Gap + 1 };
                return false;
            }

            bool completes = context.Failures + 1 == length;
            context = new(completes ? overlap : context.Failures + 1, 0);
            return completes;
        }
    }
}
