using static ConsecutiveReliability.Tests.Plain;

namespace ConsecutiveReliability.Tests;

/// <summary>
/// A small random member of a family: its text, and its definition as a plain predicate on the failed components.
/// </summary>
internal sealed record SystemSample(string Text, int N, Func<bool[], bool> Fails)
{
    // Here they are drawn with two states, and monotone. StateSample draws all the rest.
    private static readonly string[] OnStates = ["on", "pattern", "sliding-window", "connected"];

    private static readonly string[] Simple =
    [
        .. SystemFamily.All.Select(family => family.Name)
            .Except(["series", "parallel", "compose", "dual", "blocks", "relay", .. OnStates]),
    ];

    public static TheoryData<string> Families => [.. SystemFamily.All.Select(family => family.Name)];

    /// <summary>Pairs whose partners lie far apart, which a sweep reads in another order.</summary>
    public static SystemSample FarPairs => new(
        "cuts(n=8,sets=[[1,5],[2,6],[3,7],[4,8]])", 8, x => Enumerable.Range(0, 4).Any(i => x[i] && x[i + 4]));

    public SystemStructure System => SystemStructure.Parse(Text);

    /// <summary>
    /// Whether it works with all components working and fails with none, so that it has a signature and a lifetime.
    /// </summary>
    public bool IsMortal => !Fails(new bool[N]) && Fails(Not(new bool[N]));

    /// <summary>Seeded members of a family, lines and rings, F and G.</summary>
    public static IEnumerable<SystemSample> Draw(string family, int count, int largestN = 9)
    {
        var random = new Random(family.Sum(letter => letter));
        return Enumerable.Range(0, count).Select(
            i => Draw(family, i % 4 == 0 ? random.Next(1, largestN + 1) : largestN - random.Next(2), random));
    }

    public static SystemSample Draw(string family, int n, Random random)
    {
        bool ring = SystemFamily.All.Single(row => row.Name == family).AcceptsCircular && random.Next(2) == 0;
        bool dual = random.Next(3) == 0;
        var (arguments, fails) = Define(family, n, ring, random);
        string call = $"{family}({arguments}{(ring ? ",circular" : "")}";
        return new(
            !dual ? $"{call})" : OnStates.Contains(family) ? $"dual({call}))" : $"{call},G)",
            n,
            dual ? x => !fails(Not(x)) : fails);
    }

    /// <summary>The number of working states with i working components, by enumeration.</summary>
    public BigInteger[] PathCounts()
    {
        var counts = new BigInteger[N + 1];
        foreach (var x in States(N).Where(x => !Fails(x)))
        {
            counts[N - Total(x)]++;
        }

        return counts;
    }

    public override string ToString() => Text;

    private static (string Arguments, Func<bool[], bool> Fails) Blocks(int n, Random random)
    {
        List<SystemSample> blocks = [];
        List<string> texts = [];
        for (int left = n; left > 0; left = n - blocks.Sum(block => block.N))
        {
            int size = random.Next(1, Math.Min(left, 4) + 1), copies = random.Next(1, Math.Min(left / size, 3) + 1);
            SystemSample block = size == 1 && random.Next(4) > 0
                ? new("part", 1, x => x[0])
                : Draw(random.Next(4) == 0 && size < n ? "blocks" : random.GetItems(Simple, 1)[0], size, random);
            blocks.AddRange(Enumerable.Repeat(block, copies));
            texts.Add(copies == 1 ? block.Text : $"{copies}*{block}");
        }

        SystemSample outer = random.Next(4) switch
        {
            0 => new("series", blocks.Count, x => x.Contains(true)),
            1 => new("parallel", blocks.Count, x => !x.Contains(false)),
            _ => Draw(random.GetItems(Simple, 1)[0], blocks.Count, random),
        };
        int[] starts = [.. blocks.Select((_, i) => blocks.Take(i).Sum(block => block.N))];
        return (
            $"{outer},{string.Join(',', texts)}",
            x => outer.Fails([.. blocks.Select((block, i) => block.Fails(x[starts[i]..(starts[i] + block.N)]))]));
    }

    private static (string Arguments, Func<bool[], bool> Fails) Relay(int n, Random random)
    {
        int[] at = [.. Enumerable.Range(0, n).Select(_ => random.Next(2 * n)).Order()];
        (bool isCommon, int common, int source) = (random.Next(3) == 0, random.Next(2, 8), random.Next(1, 7));
        int[] reach = [.. at.Select(_ => isCommon ? common : random.Next(9))];
        int end = Math.Max(1, at[^1] + random.Next(-1, 4));
        bool IsReached(int point, bool[] x, int stations) => point <= source
            || Enumerable.Range(0, stations).Any(i => !x[i] && point <= at[i] + reach[i] && IsReached(at[i], x, i));
        string reaches = isCommon ? $"{common}" : $"[{string.Join(',', reach)}]";
        return (
            $"at=[{string.Join(',', at)}],reach={reaches},source-reach={source},end={end}", x => !IsReached(end, x, n));
    }

    private static (string Arguments, Func<bool[], bool> Fails) Define(string family, int n, bool ring, Random random)
    {
        // Mostly small values, so that the rule can be met, and sometimes any up to past n.
        int Small(int usual) => random.Next(6) == 0 ? random.Next(1, n + 3) : random.Next(1, usual + 1);
        int k = Small(4);
        int k2 = Small(5);
        int m = Small(3);
        int m2 = Small(2);
        int f = random.Next(1, n + 2);
        int l = random.Next(k);
        int d = Small(3) - 1;
        int window = random.Next(1, n + 1), r = Math.Min(Small(window), window + 1), from = random.Next(n),
            to = random.Next(ring ? 0 : from, n);
        bool flag = random.Next(2) == 0, stretch = random.Next(2) == 0;
        decimal[] weights = [.. Enumerable.Range(0, n).Select(_ => random.Next(8) * 0.3m)];
        decimal least = 0.3m * random.Next(1, 16), leastInAll = 0.3m * random.Next(1, (4 * n) + 1);
        int[][] sets = [.. Enumerable.Range(0, random.Next(1, 5)).Select(
            _ => Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Next(n)).ToArray())];
        int[] ends = [.. Enumerable.Range(1, n).Where(end => end == n || random.Next(2) == 0)];
        int[] sizes = [.. ends.Select((end, i) => end - (i == 0 ? 0 : ends[i - 1]))];
        int columns = random.GetItems(Enumerable.Range(1, n).Where(c => n % c == 0).ToArray(), 1)[0];
        (bool Rows, bool Columns) wraps = (ring && stretch, ring);
        string torus = wraps.Rows ? ",torus" : "";
        string weightText =
            FormattableString.Invariant(
                $"weights=[{string.Join(',', weights.Select(w => FormattableString.Invariant($"{w}")))}]");
        string setText =
            $"n={n},sets=[{string.Join(',', sets.Select(set => $"[{string.Join(',', set.Select(i => i + 1))}]"))}]";

        bool InAll(bool[] x, decimal limit) => weights.Where((_, i) => x[i]).Sum() >= limit;
        bool InRun(bool[] x) => Clusters(x, ring).Clusters.Any(run => run.Sum(i => weights[i]) >= least);
        bool Join(bool a, bool b) => flag ? a && b : a || b;
        bool InStretch(bool[] x) => !stretch || (to + 1) % n == from
            ? Runs(x, ring, k, 0, d) > 0
            : Runs([.. Enumerable.Range(from, ((to - from + n) % n) + 1).Select(i => x[i % n])], false, k, 0, d) > 0;
        bool HasPair(bool[] heavy) => Enumerable.Range(0, heavy.Length).Any(t => heavy[t]
            && Enumerable.Range(0, t).Any(s => heavy[s] && t - s - window < m && (!flag || t - s >= window)));
        SystemSample[] Parts(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => Draw(Simple[random.Next(Simple.Length)], n, random))];

        return family switch
        {
            "k-out-of-n" => ($"n={n},k={f}", x => Total(x) >= f),
            "consecutive" => ($"n={n},k={k}", x => Runs(x, ring, k) > 0),
            "m-consecutive" => ($"n={n},m={m},k={k},l={l}", x => Runs(x, ring, k, l) >= m),
            "within" => ($"n={n},r={r},window={window}", x => HeavyWindows(x, ring, r, window).Contains(true)),
            "nfk" =>
                (
                    $"n={n},f={f},k={k},d={d}{(stretch ? $",from={from + 1},to={to + 1}" : "")}{(flag ? ",both" : "")}",
                    x => Join(
                        Total(x) >= f, InStretch(x))),
            "weighted" => (FormattableString.Invariant($"{weightText},k={leastInAll}"), x => InAll(x, leastInAll)),
            "weighted-consecutive" => (FormattableString.Invariant($"{weightText},k={least}"), InRun),
            "weighted-nfk" =>
                (FormattableString.Invariant($"{weightText},f={leastInAll},k={least}{(flag ? ",both" : "")}"), x =>
                    Join(
                        InAll(x, leastInAll), InRun(x))),
            "modules" => ($"sizes=[{string.Join(',', sizes)}],f={f},k={m}",
                x => Total(x) >= f
                    || Runs([.. ends.Select((end, i) => x[(end - sizes[i])..end].All(failed => failed))], ring, m) > 0),
            "combined" => ($"n={n},m={m},k={k},kc={k2}", x => Runs(x, ring, k) >= m || Runs(x, ring, k2) > 0),
            "two-runs" =>
                ($"n={n},m1={m},k1={k},m2={m2},k2={k2}", x => Runs(x, ring, k) >= m || Runs(x, ring, k2) >= m2),
            "constrained" => ($"n={n},k={f},d={d}", x => Total(x) >= f || ClosePair(x, d)),
            "constrained-consecutive-g" => ($"n={n},k={k},d={d}", x => Runs(Not(x), false, k) == 0 || ClosePair(x, d)),
            "m-windows" =>
                ($"n={n},m={k2},r={r},window={window}", x => Runs(HeavyWindows(x, ring, r, window), ring, k2) > 0),
            "m-gap" => (
                $"n={n},m={m},r={r},window={window}{(flag ? ",disjoint" : "")}",
                x => HasPair(HeavyWindows(x, false, r, window))),
            "sparse" => ($"n={n},k={k},d={d},m={m}", x => Runs(x, ring, k, 0, d) >= m),
            "lattice" => (
                $"rows={n / columns},columns={columns},r={m2},s={m}{(flag ? ",turned" : "")}{torus}",
                x => Block(x, wraps, columns, m2, m, m2 * m) || (flag && Block(x, wraps, columns, m, m2, m2 * m))),
            "grid-within" when (Math.Min(m2, n / columns), Math.Min(m, columns)) is var (high, wide) => (
                $"rows={n / columns},columns={columns},k={k},r={high},s={wide}{torus}",
                x => Block(x, wraps, columns, high, wide, k)),
            "motifs" => (setText.Replace("sets", "shapes", StringComparison.Ordinal), x => sets.Any(
                set => Enumerable.Range(-n, 2 * n)
                    .Any(by => set.All(i => (ring || (uint)(i + by) < n) && x[(i + by + n) % n])))),
            "weighted-within" => (FormattableString.Invariant($"{weightText},r={least},window={window}"), x =>
                Enumerable.Range(0, ring ? n : n - window + 1).Any(
                    start => Enumerable.Range(start, window).Where(i => x[i % n]).Sum(i => weights[i % n]) >= least)),
            "cuts" => (setText, x => sets.Any(set => set.All(i => x[i]))),
            "paths" => (setText, x => !sets.Any(set => set.All(i => !x[i]))),
            "series" when Parts(Math.Min(m, 3)) is var parts =>
                (string.Join<SystemSample>(',', parts), x => parts.Any(part => part.Fails(x))),
            "parallel" when Parts(Math.Min(m, 3)) is var parts =>
                (string.Join<SystemSample>(',', parts), x => parts.All(part => part.Fails(x))),
            "compose" when (Draw(Simple[random.Next(Simple.Length)], Math.Min(k, 4), random), Parts(Math.Min(k, 4)))
                is var (outer, parts) =>
                (
                    $"{outer},{string.Join<SystemSample>(',', parts)}",
                    x => outer.Fails([.. parts.Select(part => part.Fails(x))])),
            "dual" when Parts(1) is [var part] => (part.Text, x => !part.Fails(Not(x))),
            "on" when Parts(1) is [var part] => ($"{part},states=[2]", part.Fails),
            "pattern" => (
                $"n={n},word=[{string.Join(',', Enumerable.Range(0, k).Select(i => i == d ? "[1,2]" : "2"))}]",
                x => Enumerable.Range(0, n).Any(
                    start => start + k <= n && Enumerable.Range(0, k).All(i => i == d || x[start + i]))),
            "sliding-window" => (
                $"n={n},window={window},demand={(2 * r) + 1},levels=[3,1]",
                x => Enumerable.Range(0, ring ? n : n - window + 1)
                    .Any(start => Enumerable.Range(start, window).Sum(i => x[i % n] ? 1 : 3) < (2 * r) + 1)),
            "connected" => ($"n={n},levels=[{k},0]", x => x[0] || Runs(x, false, k) > 0),
            "blocks" => Blocks(n, random),
            "relay" => Relay(n, random),
            _ => throw new ArgumentException($"The family {family} needs a plain definition here.", nameof(family)),
        };
    }
}
