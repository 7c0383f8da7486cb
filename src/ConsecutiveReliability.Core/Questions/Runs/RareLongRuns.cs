namespace ConsecutiveReliability.Questions.Runs;

/// <summary>
/// The law of the longest run in floating point. Past the length at which two runs are 1e-17 as likely as one, the
/// chance of a length is the expected number of runs that have it. Only the few shorter lengths need a renewal.
/// </summary>
internal sealed class RareLongRuns
{
    private const double Negligible = 1e-17;

    private readonly RunKind kind;
    private readonly FailureChain<WideDouble> chain;
    private readonly CancellationToken cancellationToken;
    private readonly Renewal<WideDouble> renewal;
    private readonly int n;

    // Where every position but the first is alike, one entry of the next two stands for all.
    private readonly bool isHomogeneous;

    // For each start: the weight of a run from there of the current length, given that it has begun; and a bound on
    // that weight in any context, round the seam too.
    private readonly WideDouble[] runs;
    private readonly WideDouble[] bounds;
    private readonly WideDouble[] greatest;
    private readonly WideDouble[] starts;
    private readonly WideDouble[] startsUpTo;

    private RareLongRuns(
        RunKind kind, FailureChain<WideDouble> chain, bool isHomogeneous, CancellationToken cancellationToken)
    {
        (this.kind, this.chain, this.isHomogeneous, this.cancellationToken) =
            (kind, chain, isHomogeneous, cancellationToken);
        (n, renewal) = (chain.Length, new(kind, chain, isHomogeneous, cancellationToken));
        starts = renewal.Starts();
        greatest = [.. Enumerable.Range(0, n).Select(position => Enumerable.Range(0, chain.HiddenStatesAt(position))
            .Max(context => kind.Weights(chain, position, context).Extends))];
        runs = [.. Enumerable.Repeat(WideDouble.One, isHomogeneous ? 1 : n)];
        bounds = [.. runs];
        startsUpTo = new WideDouble[n];
        for (int start = 1; start < n; start++)
        {
            startsUpTo[start] = startsUpTo[start - 1] + starts[start];
        }
    }

    /// <summary>The weight of each length from 0 to n.</summary>
    public static WideDouble[] Of(
        RunKind kind, FailureChain<WideDouble> chain, bool isHomogeneous, CancellationToken cancellationToken) =>
        new RareLongRuns(kind, chain, isHomogeneous, cancellationToken).Distribution();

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

    private WideDouble[] Distribution()
    {
        WideDouble[] weights = new WideDouble[n + 1];
        List<CommonLength> common = [];
        (weights[0], weights[n]) = (renewal.Weight(0), renewal.Weight(n));
        WideDouble mostLikely = greatest.Max();
        Pace pace = new(n, cancellationToken);
        for (int length = 1; length < n; length++, pace.Step(40L * runs.Length))
        {
            (WideDouble anywhere, WideDouble atSeam) = Bound(length, mostLikely);
            (WideDouble inside, WideDouble atEnds) = ExpectedRuns(length);
            weights[length] = inside + atEnds;
            if (2L * length < n && anywhere * anywhere > weights[length] * Negligible)
            {
                common.Add(new(length, atEnds, anywhere * atSeam));
            }
        }

        Renew(common, weights);
        return weights;
    }

    private void Renew(List<CommonLength> lengths, WideDouble[] weights)
    {
        bool isShortMemoryLine = !kind.IsCircular && chain.HiddenStates <= 2;
        foreach ((int length, WideDouble seam, WideDouble twice) in lengths.Where(
            each => !isShortMemoryLine || each.Length == 1))
        {
            weights[length] = renewal.Weight(length, seam, weight => twice <= weight * Negligible);
        }

        int[] rest = isShortMemoryLine ? [.. lengths.Select(each => each.Length).Where(length => length > 1)] : [];
        RunStep<WideDouble>[] wide = rest.Length == 0 ? [] : RunStep<WideDouble>.Line(chain, kind.OfWorking);
        RunStep<PlainDouble>[] plain = Array.ConvertAll(wide, step => new RunStep<PlainDouble>(
            new(step.Stay.ToDouble()),
            new(step.Enter.ToDouble()),
            new(step.Extend.ToDouble()),
            new(step.Leave.ToDouble())));
        Threads.For(rest.Length, 40.0 * n, 200.0 * n, index =>
        {
            WideDouble weight = FirstLongest(plain, rest[index]).Value;
            weights[rest[index]] = weight >= PlainRange.LeastTrusted ? weight : FirstLongest(wide, rest[index]);
        }, cancellationToken);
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
    private (WideDouble Inside, WideDouble AtEnds) ExpectedRuns(int length)
    {
        int context = renewal.ContextAfter(length - 1), ending = renewal.ContextAfter(length);
        for (int start = 0; length > 1 && start < Math.Min(runs.Length, n - length + 1); start++)
        {
            runs[start] *= kind.Weights(chain, start + length - 1, context).Extends;
        }

        WideDouble inside = isHomogeneous ? startsUpTo[n - length - 1] * Broken(0) : 0;
        for (int start = 1; !isHomogeneous && start + length < n; start++)
        {
            inside += starts[start] * Broken(start);
        }

        WideDouble closing = starts[n - length] * runs[isHomogeneous ? 0 : n - length];
        return (inside, kind.IsCircular ? AtSeam() : (starts[0] * Broken(0)) + closing);

        WideDouble Broken(int start) => runs[start] * kind.Weights(chain, start + length, ending).Breaks;

        // On a ring of identical components, every place is like any other.
        WideDouble AtSeam() => isHomogeneous && chain.HiddenStates == 1
            ? starts[0] * Broken(0) * (length == n - 1 ? n : (length + 1.0) * kind.Weights(chain, 0, 0).Breaks)
            : renewal.Seam(length);
    }

    /// <summary>
    /// A length of which there may well be two runs:
    /// its weight at the ends, and a bound on one there and one elsewhere.
    /// </summary>
    private readonly record struct CommonLength(int Length, WideDouble AtEnds, WideDouble Twice);
}
