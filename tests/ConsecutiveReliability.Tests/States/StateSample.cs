namespace ConsecutiveReliability.Tests;

/// <summary>A small random system that names states: its text, and its definition on states numbered from 1.</summary>
internal sealed record StateSample(string Text, int N, Func<int[], bool> Fails)
{
    private static readonly string[] Simple = ["on", "pattern", "sliding-window", "connected"];

    private static readonly string[] Inner =
        ["consecutive", "m-consecutive", "within", "k-out-of-n", "weighted", "cuts", "series", "blocks", "pattern"];

    public static TheoryData<string> Families => [.. Simple, "series", "parallel", "compose"];

    public SystemStructure System => SystemStructure.Parse(Text);

    /// <summary>Every row of n states.</summary>
    public static IEnumerable<int[]> Rows(int n, int states) => n == 0
        ? [[]]
        : Rows(n - 1, states).SelectMany(row => Enumerable.Range(1, states).Select(state => (int[])[.. row, state]));

    /// <summary>Seeded members of a family on two, three and four states in turn.</summary>
    public static IEnumerable<(StateSample Sample, int States)> Draw(string family, int count, int largestN = 6)
    {
        var random = new Random(family.Sum(letter => letter));
        return Enumerable.Range(0, count).Select(i => 2 + (i % 3)).Select(states => (
            Draw(family, random.Next(5) == 0 ? random.Next(1, 4) : largestN - (states / 4), states, random), states));
    }

    public static StateSample Draw(string family, int n, int states, Random random)
    {
        int[] Some(int most) =>
            [.. Enumerable.Range(0, random.Next(1, most + 1)).Select(_ => random.Next(1, states + 1))];
        StateSample[] Parts(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => Draw(random.GetItems(Simple, 1)[0], n, states, random))];
        int[] listed = Some(states - 1), levels = [.. Enumerable.Range(0, states).Select(_ => random.Next(4))];
        int[][] word = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => Some(2))];
        bool flag = random.Next(2) == 0;
        int window = random.Next(1, flag ? n + 1 : n + 2), halves = random.Next(1, (5 * window) + 1);

        bool IsReached(int node, int[] x) => node == 0
            || Enumerable.Range(0, node).Any(from => from + levels[x[from] - 1] >= node && IsReached(from, x));

        return family switch
        {
            "on" when SystemSample.Draw(random.GetItems(Inner, 1)[0], n, random) is var inner => new(
                $"on({inner},states={Show(listed)})", n, x => inner.Fails([.. x.Select(listed.Contains)])),
            "pattern" => new(
                $"pattern(n={n},word={Show(word.Select(any => any.Length == 1 ? $"{any[0]}" : Show(any)))}"
                + $"{(flag ? ",G" : "")})",
                n,
                x => flag != Occurrences(x, word) > 0),
            "sliding-window" => new(
                $"sliding-window(n={n},window={window},demand={halves}/2,levels={Show(levels)}"
                + $"{(flag ? ",circular" : "")})",
                n,
                x => Enumerable.Range(0, flag ? n : n - window + 1)
                    .Any(start => 2 * Enumerable.Range(start, window).Sum(i => levels[x[i % n] - 1]) < halves)),
            "connected" => new($"connected(n={n},levels={Show(levels)})", n, x => !IsReached(n, x)),
            "series" when Parts(2) is var parts =>
                new($"series({parts[0]},{parts[1]})", n, x => parts.Any(part => part.Fails(x))),
            "parallel" when Parts(2) is var parts =>
                new($"parallel({parts[0]},{parts[1]})", n, x => parts.All(part => part.Fails(x))),
            "compose" when Parts(3) is var parts => new(
                $"compose(k-out-of-n(n=3,k=2),{parts[0]},{parts[1]},{parts[2]})",
                n,
                x => parts.Count(part => part.Fails(x)) >= 2),
            _ => throw new ArgumentException($"The family {family} needs a plain definition here.", nameof(family)),
        };
    }

    /// <summary>How many places a word starts at.</summary>
    public static int Occurrences(int[] x, int[][] word) => Enumerable.Range(0, x.Length).Count(
        start => start + word.Length <= x.Length && word.Index().All(at => at.Item.Contains(x[start + at.Index])));

    public static string Show<T>(IEnumerable<T> values) => $"[{string.Join(',', values)}]";

    public override string ToString() => Text;
}

/// <summary>A random model of so many states: its text, and the probability of each row from its definition.</summary>
internal sealed record StateModelSample(string Text, int States, Func<int[], Rational> Chance)
{
    public static string[] Kinds { get; } = ["categorical", "listed", "chain"];

    public ComponentModel Model => ComponentModel.Parse(Text);

    /// <summary>A law in which some states may be impossible.</summary>
    public static Rational[] Law(int states, Random random)
    {
        int[] weights = [.. Enumerable.Range(0, states).Select(_ => random.Next(7))];
        weights[random.Next(states)]++;
        return [.. weights.Select(weight => new Rational(weight, weights.Sum()))];
    }

    public static StateModelSample Draw(string kind, int n, int states, Random random)
    {
        Rational[] first = Law(states, random);
        Rational[][] rows = [.. Enumerable.Range(0, kind == "chain" ? states : n).Select(_ => Law(states, random))];
        string table = StateSample.Show(rows.Select(StateSample.Show));

        StateModelSample Of(string text, Func<int[], int, Rational[]> law) => new(
            text, states, x => x.Select((state, i) => law(x, i)[state - 1]).Aggregate(Rational.One, (a, b) => a * b));

        return kind switch
        {
            "categorical" => Of($"categorical(p={StateSample.Show(first)})", (_, _) => first),
            "listed" => Of($"categorical(p={table})", (_, i) => rows[i]),
            _ => Of(
                $"chain(first={StateSample.Show(first)},moves={table})", (x, i) => i == 0 ? first : rows[x[i - 1] - 1]),
        };
    }

    /// <summary>The probability of an event, by enumeration.</summary>
    public Rational Of(int n, Func<int[], bool> holds) =>
        StateSample.Rows(n, States).Where(holds).Aggregate(Rational.Zero, (sum, x) => sum + Chance(x));

    public override string ToString() => Text;
}
