namespace ConsecutiveReliability.Questions.Runs;

/// <summary>
/// The law of the longest run in floating point. Past the length at which two runs are 1e-17 as likely as one, the
/// chance of a length is the expected number of runs that have it. Only the few shorter lengths need a renewal.
/// </summary>
/// <typeparam name="TWide">A weight with wide exponents: a number, or a matrix.</typeparam>
/// <typeparam name="TPlain">The same in plain doubles.</typeparam>
internal sealed class RareLongRuns<TWide, TPlain>
    where TWide : struct, ISemiring<TWide>
    where TPlain : struct, ISemiring<TPlain>
{
    private const double Negligible = 1e-17;

    private readonly RunKind kind;
    private readonly RunWeights<TWide, WideDouble> wide;
    private readonly RunWeights<TPlain, PlainDouble> plain;
    private readonly FailureChain<TWide> chain;
    private readonly CancellationToken cancellationToken;
    private readonly Renewal<TWide> renewal;
    private readonly int n;

    // Where every position but the first is alike, one entry of the next two stands for all.
    private readonly bool isHomogeneous;

    // For each start: the weight of a run from there of the current length, given that it has begun; and a bound on
    // that weight in any context, round the seam too.
    private readonly TWide[] runs;
    private readonly WideDouble[] bounds;
    private readonly WideDouble[] greatest;
    private readonly TWide[] starts;
    private readonly TWide[] startsUpTo;

    public RareLongRuns(
        RunKind kind,
        RunWeights<TWide, WideDouble> wide,
        RunWeights<TPlain, PlainDouble> plain,
        bool isHomogeneous,
        CancellationToken cancellationToken)
    {
        (this.kind, this.wide, this.plain, chain, this.isHomogeneous, this.cancellationToken) =
            (kind, wide, plain, wide.Chain, isHomogeneous, cancellationToken);
        (n, renewal) = (chain.Length, new(kind, chain, isHomogeneous, cancellationToken));
        starts = renewal.Starts();
        greatest = [.. Enumerable.Range(0, n).Select(Greatest)];
        runs = [.. Enumerable.Repeat(TWide.One, isHomogeneous ? 1 : n)];
        bounds = [.. runs.Select(_ => WideDouble.One)];
        startsUpTo = new TWide[n];
        for (int start = 1; start < n; start++)
        {
            startsUpTo[start] = startsUpTo[start - 1] + starts[start];
        }
    }

    /// <summary>The weight of each length from 0 to n.</summary>
    public WideDouble[] Distribution()
    {
        WideDouble[] weights = new WideDouble[n + 1];
        List<CommonLength> common = [];
        (weights[0], weights[n]) = (wide.Total(renewal.Weight(0)), wide.Total(renewal.Weight(n)));
        WideDouble mostLikely = greatest.Max();
        Pace pace = new(n, cancellationToken);
        for (int length = 1; length < n; length++, pace.Step(40L * runs.Length))
        {
            (WideDouble anywhere, WideDouble atSeam) = Bound(length, mostLikely);
            (TWide inside, TWide atEnds) = ExpectedRuns(length);
            weights[length] = wide.Total(inside + atEnds);
            if (2L * length < n && anywhere * anywhere > weights[length] * Negligible)
            {
                common.Add(new(length, atEnds, anywhere * atSeam));
            }
        }

        Renew(common, weights);
        return weights;
    }

    // The longest run is the first of its length: there is none as long before it, and none longer after.
    private static T FirstLongest<T>(RunStep<T>[] steps, int length)
        where T : struct, ISemiring<T>
    {
        // Read backward, the weight of each pair of neighbours goes with the earlier one.
        // The end of the line is a break for free.
        RunStep<T>[] mirrored = new RunStep<T>[steps.Length + 1];
        mirrored[1] = new(T.One, T.One, T.Zero, T.Zero);
        for (int position = 2; position < mirrored.Length; position++)
        {
            RunStep<T> next = steps[^(position - 1)];
            mirrored[position] = new(next.Stay, next.Leave, next.Extend, next.Enter);
        }

        RunLine<T> line = new(steps, length);
        (OneLane<T>[] before, OneLane<T>[] after) =
            (line.FromStart(), new RunLine<T>(mirrored, length + 1).FromStart());
        T sum = T.Zero;
        for (int first = 1, end = 1 + length; end <= steps.Length; first++, end++)
        {
            T rest = end < steps.Length ? steps[end].Leave * after[steps.Length - end].Value : T.One;
            sum += before[first - 1].Value * line.FullRun(first) * rest;
        }

        return sum;
    }

    private void Renew(List<CommonLength> lengths, WideDouble[] weights)
    {
        bool isShortMemoryLine = !kind.IsCircular && chain.HiddenStates <= 2;
        foreach ((int length, TWide seam, WideDouble twice) in lengths.Where(
            each => !isShortMemoryLine || each.Length == 1))
        {
            weights[length] =
                wide.Total(renewal.Weight(length, seam, weight => twice <= wide.Total(weight) * Negligible));
        }

        int[] rest = isShortMemoryLine ? [.. lengths.Select(each => each.Length).Where(length => length > 1)] : [];
        if (rest.Length == 0)
        {
            return;
        }

        Func<int, PlainDouble> inDoubles = ByLength(plain, rest[^1]);
        Func<int, WideDouble> inWide = ByLength(wide, rest[^1]);
        double numbers = (double)n * wide.Rows * wide.Rows;
        Threads.For(rest.Length, 40 * numbers, 200 * numbers, index =>
        {
            WideDouble weight = inDoubles(rest[index]).Value;
            weights[rest[index]] = weight >= PlainRange.LeastTrusted ? weight : inWide(rest[index]);
        }, cancellationToken);
    }

    private Func<int, T> ByLength<TWeight, T>(RunWeights<TWeight, T> weights, int longest)
        where TWeight : struct, ISemiring<TWeight>
        where T : struct, ISemiring<T>
    {
        if (weights.Matrices is { } matrices)
        {
            return HiddenRuns<T>.Of(matrices, kind.OfWorking, longest, cancellationToken).Longest;
        }

        RunStep<TWeight>[] steps = RunStep<TWeight>.Line(weights.Chain, kind.OfWorking);
        return length => weights.Total(FirstLongest(steps, length));
    }

    // The most weight that a run can gain at a position, whatever came before.
    private WideDouble Greatest(int position)
    {
        WideDouble most = 0;
        for (int context = 0; context < chain.HiddenStatesAt(position); context++)
        {
            for (int row = 0; row < wide.Rows; row++)
            {
                most = WideDouble.Max(most, wide.From(kind.Weights(chain, position, context).Extends, row));
            }
        }

        return most;
    }

    // Bounds on the expected number of stretches of this length that are all in a run: anywhere, and touching the seam.
    private (WideDouble Anywhere, WideDouble AtSeam) Bound(int length, WideDouble mostLikely)
    {
        if (isHomogeneous)
        {
            bounds[0] *= mostLikely;
            return (bounds[0] * n, bounds[0] * (length + 1.0));
        }

        (WideDouble anywhere, WideDouble atSeam) = (0, 0);
        for (int start = 0; start < n && 2L * length < n; start++)
        {
            anywhere += bounds[start] *= greatest[(start + length - 1) % n];
            atSeam += start == 0 || start + length >= n ? bounds[start] : 0;
        }

        return (anywhere, atSeam);
    }

    // The runs of exactly this length that touch neither end, and those that do. Ask it of each length in turn, from 1.
    private (TWide Inside, TWide AtEnds) ExpectedRuns(int length)
    {
        int context = renewal.ContextAfter(length - 1), ending = renewal.ContextAfter(length);
        for (int start = 0; length > 1 && start < Math.Min(runs.Length, n - length + 1); start++)
        {
            runs[start] *= kind.Weights(chain, start + length - 1, context).Extends;
        }

        TWide inside = isHomogeneous ? startsUpTo[n - length - 1] * Broken(0) : TWide.Zero;
        for (int start = 1; !isHomogeneous && start + length < n; start++)
        {
            inside += starts[start] * Broken(start);
        }

        TWide closing = starts[n - length] * runs[isHomogeneous ? 0 : n - length];
        return (inside, kind.IsCircular ? AtSeam() : (starts[0] * Broken(0)) + closing);

        TWide Broken(int start) => runs[start] * kind.Weights(chain, start + length, ending).Breaks;

        // On a ring of identical components, every place is like any other.
        TWide AtSeam() => isHomogeneous && chain is FailureChain<WideDouble> { HiddenStates: 1 } alike
            ? starts[0] * Broken(0)
                * (TWide)(object)(length == n - 1 ? n : (length + 1.0) * kind.Weights(alike, 0, 0).Breaks)
            : renewal.Seam(length);
    }

    /// <summary>
    /// A length of which there may well be two runs:
    /// its weight at the ends, and a bound on one there and one elsewhere.
    /// </summary>
    private readonly record struct CommonLength(int Length, TWide AtEnds, WideDouble Twice);
}
