namespace ConsecutiveReliability.Benchmarks;

/// <summary>Results by another method, for the workloads whose baseline is only a yardstick.</summary>
internal static class CrossChecks
{
    public static double RingCount(int n) => Workloads.Digest(RunCombinatorics.CircularPathCount(n, 3, 4, 2, n / 2));

    /// <summary>Birnbaum importance by its definition, from two plain loops.</summary>
    public static double MiddleImportance()
    {
        double[] p = Workloads.Reliabilities(Workloads.LineLength);
        return Given(1) - Given(0);

        double Given(double works)
        {
            p[p.Length / 2] = works;
            double[] start = [1, 0, 0, 0, 0];
            return p
                .Aggregate(start, (runs, next) => [runs.Sum() * next, .. runs[..^1].Select(run => run * (1 - next))])
                .Sum();
        }
    }

    /// <summary>Runs of 20 are so rare at q = 0.3 that their Poisson approximation is right to ten digits.</summary>
    public static double RareRuns(double n) => Math.Exp(-(1 + ((n - 20) * 0.7)) * Math.Pow(0.3, 20));

    /// <summary>
    /// No 5 failures within 30 of 3,650 components, by a forward walk over the patterns of the last 29.
    /// </summary>
    public static double Windows()
    {
        List<int> patterns = [0];
        Dictionary<int, int> indices = new() { [0] = 0 };
        List<(int From, int To, double Chance)> edges = [];
        for (int from = 0; from < patterns.Count; from++)
        {
            for (int failed = 0; failed < (int.PopCount(patterns[from]) < 4 ? 2 : 1); failed++)
            {
                int next = ((patterns[from] << 1) | failed) & ((1 << 29) - 1);
                if (indices.TryAdd(next, patterns.Count))
                {
                    patterns.Add(next);
                }

                edges.Add((from, indices[next], failed == 1 ? 0.01 : 0.99));
            }
        }

        double[] mass = [1, .. new double[patterns.Count - 1]], after = new double[patterns.Count];
        for (int position = 0; position < 3650; position++, (mass, after) = (after, mass))
        {
            Array.Clear(after);
            foreach ((int from, int to, double chance) in edges)
            {
                after[to] += mass[from] * chance;
            }
        }

        return mass.Sum();
    }
}
