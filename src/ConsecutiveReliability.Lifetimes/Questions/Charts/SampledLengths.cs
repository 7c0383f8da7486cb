using System.Runtime.InteropServices;
using ConsecutiveReliability.Rules.Charts;

namespace ConsecutiveReliability.Questions.Charts;

/// <summary>Runs a chart on random points until it signals, again and again, and counts each length.</summary>
internal sealed class SampledLengths
{
    private readonly RuleSet rules;
    private readonly CancellationToken cancellationToken;

    // The chance of a point below each limit.
    private readonly double[] below;
    private readonly Dictionary<long, long> counts = [];

    public SampledLengths(RuleSet rules, NormalZones trials, CancellationToken cancellationToken)
    {
        (this.rules, this.cancellationToken, below) = (rules, cancellationToken, new double[rules.Zones.Limits.Length]);
        DoubleDouble sum = DoubleDouble.Zero;
        for (int limit = 0; limit < below.Length; limit++)
        {
            below[limit] = (sum += trials.Chances[limit]).ToWideDouble().ToDouble();
        }
    }

    /// <summary>The shortest length that half of the runs do not pass.</summary>
    public long Median
    {
        get
        {
            (long all, long passed) = (counts.Values.Sum(), 0);
            return counts.OrderBy(count => count.Key).First(count => 2 * (passed += count.Value) >= all).Key;
        }
    }

    public static double CostOfPoint(RuleSet rules) => 10 + (5 * rules.Rules.Length);

    /// <summary>The share of the runs that had signalled by then, with four standard errors.</summary>
    public (Probability Share, double Error) EndedBy(BigInteger points)
    {
        double all = counts.Values.Sum(), ended = counts.Where(count => count.Key <= points).Sum(count => count.Value);
        Tally tally = new(all, ended / all, ended * (all - ended) / all, Range: 1);
        return (Probability.Share(ended, all - ended), tally.Error);
    }

    public Draw NewDraw()
    {
        Watch[] watches = [.. rules.Rules.SelectMany(rule => rule.Watches(rules.Zones))];
        double each = CostOfPoint(rules), longest = Sampler.MostCostEach / each;
        return (ref random) =>
        {
            if (Run(watches, longest, ref random) is not { } length)
            {
                return Sampler.Endless;
            }

            // Sums of whole numbers are the same in whatever order the threads come.
            lock (counts)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(counts, length, out _)++;
            }

            return new(length, each * (length + 2));
        };
    }

    // A point is drawn as its quantile, which has the same zone and the same order.
    private long? Run(Watch[] watches, double longest, ref SeededRandom random)
    {
        Array.ForEach(watches, watch => watch.Reset());
        Pace pace = new(0, cancellationToken);
        double before = double.NaN;
        for (long length = 1; length <= longest; length++, pace.Step(watches.Length))
        {
            (double quantile, int zone) = (random.NextUniform(), 0);
            foreach (double limit in below)
            {
                zone += quantile > limit ? 1 : 0;
            }

            ChartPoint point = new(Zones.LevelOf(zone), (quantile > before ? 1 : 0) - (quantile < before ? 1 : 0));
            foreach (Watch watch in watches)
            {
                if (watch.Signals(point))
                {
                    return length;
                }
            }

            before = quantile;
        }

        return null;
    }
}
