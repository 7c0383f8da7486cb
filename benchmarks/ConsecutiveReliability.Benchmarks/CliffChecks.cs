namespace ConsecutiveReliability.Benchmarks;

/// <summary>The results of the cliff workloads by other methods.</summary>
internal static class CliffChecks
{
    /// <summary>The first component's importance by its definition.</summary>
    public static double RingImportance() =>
        RingRisk([0, .. Workloads.RingChances[1..]]) - RingRisk([1, .. Workloads.RingChances[1..]]);

    /// <summary>The trapezoid rule, which converges fast since the survival is flat at both ends.</summary>
    public static double RingMttf()
    {
        const double Step = 1.0 / 64;
        return Step * (Enumerable.Range(0, 320)
            .Sum(step => step < 40
                ? 1
                : 1 - RingRisk(Array.ConvertAll(Workloads.RingRates, rate => Math.Exp(-rate * step * Step)))) - 0.5);
    }

    /// <summary>
    /// The chance that the others have one failure too few, by the saddle point with its first correction.
    /// </summary>
    public static double CountImportance() => Math.Exp(LogChance(Workloads.CountChances[1..], Workloads.Threshold - 1));

    /// <summary>The base-10 logarithm of the tail, term by term.</summary>
    public static double TenfoldCount()
    {
        double[] logs =
        [
            .. Enumerable.Range(0, 400)
                .Select(more => LogChance(Workloads.TenfoldCountChances, (10 * Workloads.Threshold) + more)),
        ];
        return (logs[0] + Math.Log(logs.Sum(log => Math.Exp(log - logs[0])))) / Math.Log(10);
    }

    /// <summary>The chance that the longest run is 12, as a difference of two plain recurrences.</summary>
    public static double LongestRun()
    {
        return Shorter(13) - Shorter(12);

        static double Shorter(int k) => Enumerable.Range(0, Workloads.Trials)
            .Aggregate(
                (double[])[1, .. new double[k - 1]],
                (runs, _) => [runs.Sum() / 2, .. runs[..^1].Select(run => run / 2)])
            .Sum();
    }

    // Hwang's recurrence for a line, once for each run that opens the ring.
    private static double RingRisk(double[] p)
    {
        (int n, int k) = (p.Length, Workloads.LongRun);
        double[] logs = [0, .. p.Select(works => Math.Log(Math.Max(1e-300, 1 - works)))], line = new double[n];
        for (int j = 1; j <= n; j++)
        {
            logs[j] += logs[j - 1];
        }

        double[] runs = [.. Enumerable.Range(0, n).Select(j => j < k ? 0 : Math.Exp(logs[j + 1] - logs[j + 1 - k]))];
        (double works, double opening) = (0, 1);
        for (int first = 0; first < k; opening *= 1 - p[first++])
        {
            Array.Fill(line, 1, first, k);
            for (int j = first + k; j < n; j++)
            {
                line[j] = line[j - 1] - (runs[j] * (j == first + k ? 1 : line[j - k - 1] * p[j - k]));
            }

            double closing = opening * p[first];
            for (int last = n - 1; last >= n - k + first; closing *= 1 - p[last--])
            {
                works += closing * p[last] * line[last - 1];
            }
        }

        return 1 - works;
    }

    // Daniels, "Saddlepoint approximations in statistics". The relative error is of order 1/n².
    private static double LogChance(double[] p, int failures)
    {
        KeyValuePair<double, int>[] groups = [.. p.CountBy(works => works)];
        double Sum(double tilt, Func<double, double> ofRisk) =>
            groups.Sum(group => group.Value * ofRisk(1 / (1 + (group.Key / (1 - group.Key) * Math.Exp(-tilt)))));

        double tilt = 0;
        for (int step = 0; step < 8; step++)
        {
            tilt += (failures - Sum(tilt, q => q)) / Sum(tilt, q => q * (1 - q));
        }

        double second = Sum(tilt, q => q * (1 - q)), third = Sum(tilt, q => q * (1 - q) * (1 - (2 * q)));
        double fourth = Sum(tilt, q => q * (1 - q) * (1 - (6 * q * (1 - q))));
        double correction = (fourth / (8 * second * second)) - (5 * third * third / (24 * Math.Pow(second, 3)));
        return groups.Sum(group => group.Value * Math.Log(group.Key + ((1 - group.Key) * Math.Exp(tilt))))
            - (tilt * failures) - (0.5 * Math.Log(2 * Math.PI * second)) + Math.Log(1 + correction);
    }
}
