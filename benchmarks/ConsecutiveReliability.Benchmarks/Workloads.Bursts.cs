using BenchmarkDotNet.Attributes;

namespace ConsecutiveReliability.Benchmarks;

// Burst loss beside the Markov model, by each route that serves them.
public partial class Workloads
{
    private const double ToBad = 0.005, ToGood = 0.1, LossIfGood = 0.001, LossIfBad = 0.9;

    private static ComponentModel Bursts => ComponentModel.GilbertElliott(ToBad, ToGood, LossIfGood, LossIfBad);

    private static ComponentModel Neighbours => ComponentModel.Markov(0.956, 0.991, 0.19);

    public static double LostBlock() =>
        BurstRisk(255, 33, (losses, isLost) => losses + isLost < 33 ? losses + isLost : -1);

    public static double CrowdedWindow() => BurstRisk(
        2000, 1 << 9, (last, isLost) => int.PopCount(last) + isLost < 8 ? ((2 * last) + isLost) % (1 << 9) : -1);

    public static double LongBurst(int n, int k) =>
        BurstRisk(n, k, (run, isLost) => isLost == 0 ? 0 : run + 1 < k ? run + 1 : -1);

    // The state is the opening run and the current one. Until its first break, the ring is all opening.
    public static double BurstRoundRing(int n, int k) => BurstRisk(
        n,
        k + (k * k),
        (state, isLost) => (state < k, isLost == 1) switch
        {
            (true, false) => k + (k * state),
            (false, false) => state - (state % k),
            _ => (state + 1) % k > 0 ? state + 1 : -1,
        },
        failsAtEnd: state => (state / k) - 1 + (state % k) >= k);

    [Benchmark]
    public double BurstBlock() => RiskOf("k-out-of-n(n=255,k=33)", Bursts);

    [Benchmark]
    public double MarkovBlock() => RiskOf("k-out-of-n(n=255,k=33)", Neighbours);

    [Benchmark]
    public double BurstWindow() => RiskOf("within(n=2000,r=8,window=10)", Bursts);

    [Benchmark]
    public double MarkovWindow() => RiskOf("within(n=2000,r=8,window=10)", Neighbours);

    [Benchmark]
    public double BurstLongRun() => RiskOf("consecutive(n=4000,k=500)", Bursts);

    [Benchmark]
    public double MarkovLongRun() => RiskOf("consecutive(n=4000,k=500)", Neighbours);

    [Benchmark]
    public double BurstLongLine() => RiskOf("consecutive(n=100000,k=50)", Bursts);

    [Benchmark]
    public double MarkovLongLine() => RiskOf("consecutive(n=100000,k=50)", Neighbours);

    [Benchmark]
    public double BurstRing() => RiskOf("consecutive(n=4000,k=50,circular)", Bursts);

    [Benchmark]
    public double MarkovRing() => RiskOf("consecutive(n=4000,k=50,circular)", Neighbours);

    [Benchmark]
    public double BurstLongest() => LongestOfThirty(Bursts);

    [Benchmark]
    public double MarkovLongest() => LongestOfThirty(Neighbours);

    private static double RiskOf(string system, ComponentModel model) =>
        SystemStructure.Parse(system).Reliability(model).Complement.Value;

    private static double LongestOfThirty(ComponentModel model) =>
        SystemStructure.Parse("consecutive(n=2000,k=1)").LongestRunDistribution(model)[30].Value;

    // A plain forward loop over a rule's state and the chain's. The step gives −1 once the system has failed.
    private static double BurstRisk(int n, int states, Func<int, int, int> step, Predicate<int>? failsAtEnd = null)
    {
        (double Good, double Bad)[] now = new (double, double)[states];
        now[0] = (ToGood / (ToBad + ToGood), ToBad / (ToBad + ToGood));
        double risk = 0;
        for (int position = 0; position < n; position++)
        {
            (double Good, double Bad)[] next = new (double, double)[states];
            for (int way = 0; way < 2 * states; way++)
            {
                (int state, int isLost) = Math.DivRem(way, 2);
                double good = now[state].Good * (isLost == 1 ? LossIfGood : 1 - LossIfGood);
                double bad = now[state].Bad * (isLost == 1 ? LossIfBad : 1 - LossIfBad);
                if (step(state, isLost) is >= 0 and var to)
                {
                    next[to].Good += (good * (1 - ToBad)) + (bad * ToGood);
                    next[to].Bad += (good * ToBad) + (bad * (1 - ToGood));
                }
                else
                {
                    risk += good + bad;
                }
            }

            now = next;
        }

        return risk + now.Where((_, state) => failsAtEnd?.Invoke(state) ?? false).Sum(end => end.Good + end.Bad);
    }
}
