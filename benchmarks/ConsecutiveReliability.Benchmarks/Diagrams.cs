using DecisionDiagrams;

namespace ConsecutiveReliability.Benchmarks;

/// <summary>
/// What a .NET user would write with the DecisionDiagrams package. A variable is true when its component has failed.
/// </summary>
/// <remarks>
/// The package's Low and High ignore complement edges. A failure function has none, except into the constant true.
/// </remarks>
internal sealed class Diagrams
{
    private const int StackBytes = 1 << 29;

    private readonly DDManager<BDDNode> manager = new(numNodes: 1 << 22);
    private readonly DD fails;
    private readonly int firstVariable;

    // From the last window back, the order that suits a decision diagram best.
    private Diagrams(int n, int k, bool isCircular)
    {
        DD[] failed = [.. Enumerable.Range(0, n).Select(_ => manager.CreateBool().Id())];
        DD Window(int start) =>
            Enumerable.Range(start, k)
                .Reverse()
                .Aggregate(manager.True(), (all, position) => manager.And(all, failed[position % n]));
        DD Windows(int first, int count) =>
            Enumerable.Range(first, count).Reverse().Select(Window).Aggregate(manager.False(), manager.Or);
        fails = manager.Or(Windows(0, n - k + 1), Windows(n - k + 1, isCircular ? k - 1 : 0));
        firstVariable = manager.Variable(failed[0]);
    }

    public static Dictionary<string, Func<double>> All { get; } = new()
    {
        ["counts-diagram"] = () =>
            OnLargeStack(() => new Diagrams(Workloads.CountedLength, 3, false).MiddleCount(Workloads.CountedLength)),
        ["line-diagram"] = () => OnLargeStack(() => new Diagrams(Workloads.LineLength, 5, false).Reliability()),
        ["ring-diagram"] = () => OnLargeStack(() => new Diagrams(Workloads.LineLength, 5, true).Reliability()),
    };

    private static double OnLargeStack(Func<double> work)
    {
        double result = double.NaN;
        Thread thread = new(() => result = work(), StackBytes);
        thread.Start();
        thread.Join();
        return result;
    }

    private double Reliability()
    {
        double[] p = Workloads.Reliabilities(Workloads.LineLength);
        Dictionary<DD, double> known = new() { [manager.False()] = 0, [manager.True()] = 1 };
        return 1 - Failure(fails);

        double Failure(DD node)
        {
            if (!known.TryGetValue(node, out double chance))
            {
                double works = p[manager.Variable(node) - firstVariable];
                known[node] =
                    chance = (works * Failure(manager.Low(node))) + ((1 - works) * Failure(manager.High(node)));
            }

            return chance;
        }
    }

    // Level by level, since a polynomial remembered for every node would take gigabytes.
    private double MiddleCount(int n)
    {
        Dictionary<DD, BigInteger[]> level = new() { [fails] = [1] };
        for (int position = 0; position < n; position++)
        {
            Dictionary<DD, BigInteger[]> next = [];
            foreach ((DD node, BigInteger[] counts) in level)
            {
                bool isSkipped = node.IsConstant() || manager.Variable(node) - firstVariable > position;
                Add(next, isSkipped ? node : manager.Low(node), counts, 1);
                Add(next, isSkipped ? node : manager.High(node), counts, 0);
            }

            level = next;
        }

        return Workloads.Digest(level[manager.False()][n / 2]);

        static void Add(Dictionary<DD, BigInteger[]> level, DD node, BigInteger[] counts, int working)
        {
            BigInteger[] sums = node.IsTrue()
                ? []
                : level[node] = level.GetValueOrDefault(node) ?? new BigInteger[counts.Length + 1];
            for (int i = 0; i < sums.Length - 1; i++)
            {
                sums[i + working] = sums[i + working].IsZero ? counts[i] : sums[i + working] + counts[i];
            }
        }
    }
}
