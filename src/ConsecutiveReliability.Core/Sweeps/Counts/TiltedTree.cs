using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Sweeps.Counts;

/// <summary>
/// The law of the number of failures among unequal, independent components, near one count k, in O(n log n).
/// </summary>
/// <remarks>
/// The law is the product of the factors p + q·x. With θ·x in place of x, chosen so that the mean lies at k, the terms
/// near k are the largest, however deep in a tail they were. So the factors can be multiplied in a balanced tree that
/// drops the negligible terms, which leaves O(√size) at each node. Nothing is subtracted.
/// </remarks>
internal sealed class TiltedTree
{
    private const int LeafSize = 32;

    private readonly int k;
    private readonly WideDouble tilt;
    private readonly (double Works, double Fails, long Exponent)[] factors;

    // From the leaves to the root.
    private readonly List<Band[]> levels = [];

    private TiltedTree(FailureChain<WideDouble> chain, int k, WideDouble tilt, CancellationToken cancellationToken)
    {
        (this.k, this.tilt, factors) = (k, tilt, new (double, double, long)[chain.Length]);
        Band[] level = Map(((chain.Length - 1) / LeafSize) + 1, leaf => Leaf(chain, leaf), cancellationToken);
        for (levels.Add(level); level.Length > 1; levels.Add(level))
        {
            Band[] below = level;
            level = Map(
                (below.Length + 1) / 2,
                node => (2 * node) + 1 < below.Length
                    ? Band.Product(below[2 * node], below[(2 * node) + 1])
                    : below[2 * node],
                cancellationToken);
        }
    }

    private Band Root => levels[^1][0];

    /// <summary>About what building it costs for each component, in nanoseconds.</summary>
    public static double CostEach(int n) => 80 + (12 * Math.Log2(1 + (n / (double)LeafSize)));

    /// <summary>Null if k or more are sure to fail, or fewer than k can.</summary>
    public static TiltedTree? Of(FailureChain<WideDouble> chain, int k, CancellationToken cancellationToken)
    {
        Debug.Assert(chain.HiddenStates == 1, "The components are independent.");
        WideDouble[] odds = new WideDouble[chain.Length];
        for (int position = 0; position < odds.Length; position++)
        {
            (WideDouble works, WideDouble fails) = chain.Weights(position, 0);
            odds[position] = works.Sign == 0 ? WideDouble.PositiveInfinity : fails / works;
        }

        return Tilt.Find(odds, k - 0.5, cancellationToken) is { } tilt ? new(chain, k, tilt, cancellationToken) : null;
    }

    /// <summary>The probability of fewer than k failures. It sums the tail that lies away from the mean.</summary>
    public Probability Fewer()
    {
        bool isRare = tilt > 1;
        (int nearest, int direction, double ratio) = isRare
            ? (k, 1, (1 / tilt).ToDouble())
            : (k - 1, -1, tilt.ToDouble());
        double sum = 0;
        for (int count = isRare ? Root.End - 1 : Root.First; (count - nearest) * direction >= 0; count -= direction)
        {
            sum = (sum * ratio) + Root.Values[count - Root.First];
        }

        WideDouble tail = WideDouble.Min(1, WideDouble.Scaled(sum, Root.Exponent) * Untilt(nearest));
        return isRare ? Probability.OneMinus(tail) : new(tail);
    }

    /// <summary>
    /// For each component, the probability that exactly k − 1 of the others fail, by one pass back down the tree.
    /// </summary>
    public WideDouble[] OneShort(CancellationToken cancellationToken)
    {
        // For each node and count within it, the weight of the rest of the tree bringing that to k − 1. Leaving a
        // component out can lower a count by one.
        Band[] outside = [new(k - 1, [1], 0)];
        for (int depth = levels.Count - 2; depth >= 0; depth--)
        {
            (Band[] level, Band[] above) = (levels[depth], outside);
            outside = Map(
                level.Length,
                node => (node ^ 1) < level.Length
                    ? above[node / 2].Through(level[node ^ 1], level[node].First - 1, level[node].End)
                    : above[node / 2],
                cancellationToken);
        }

        WideDouble[] chances = new WideDouble[factors.Length];
        WideDouble untilt = Untilt(k - 1);
        ForEach(outside.Length, leaf => SpreadInLeaf(leaf, outside[leaf], untilt, chances), cancellationToken);
        return chances;
    }

    private Band[] Map(int count, Func<int, Band> node, CancellationToken cancellationToken)
    {
        Band[] nodes = new Band[count];
        ForEach(count, index => nodes[index] = node(index), cancellationToken);
        return nodes;
    }

    // Every level of the tree takes about the same work, however many nodes it has.
    private void ForEach(int count, Action<int> visit, CancellationToken cancellationToken)
    {
        const int MostTasks = 16;
        int tasks = Math.Min(count, MostTasks);
        Threads.ForStep(tasks, 20.0 * factors.Length / tasks, 0, task =>
        {
            for (long index = (long)count * task / tasks; index < (long)count * (task + 1) / tasks; index++)
            {
                visit((int)index);
            }
        }, cancellationToken);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Include(Span<double> terms, double works, double fails)
    {
        for (int count = terms.Length - 1; count > 0; count--)
        {
            terms[count] = (works * terms[count]) + (fails * terms[count - 1]);
        }

        terms[0] *= works;
    }

    private WideDouble Untilt(int count) => (DoubleDouble.One / DoubleDouble.Pow(tilt, count)).ToWideDouble();

    private Band Leaf(FailureChain<WideDouble> chain, int leaf)
    {
        (int first, long exponent) = (leaf * LeafSize, 0);
        Span<double> terms = stackalloc double[Math.Min(LeafSize, factors.Length - first) + 1];
        terms[0] = 1;
        for (int index = 0; index < terms.Length - 1; index++)
        {
            (WideDouble works, WideDouble fails) = chain.Weights(first + index, 0);
            fails *= tilt;
            long twos = (works + fails).Exponent;
            factors[first + index] = (works.ScaledToDouble(-twos), fails.ScaledToDouble(-twos), twos);
            Include(terms[..(index + 2)], factors[first + index].Works, factors[first + index].Fails);
            exponent += twos;
        }

        return Band.Trimmed(0, terms, exponent);
    }

    private void SpreadInLeaf(int leaf, Band outside, WideDouble untilt, WideDouble[] chances)
    {
        (int first, int size) = (leaf * LeafSize, Math.Min(LeafSize, factors.Length - (leaf * LeafSize)));
        Span<double> rests = stackalloc double[size * size], terms = stackalloc double[size + 1];
        long exponent = outside.Exponent;

        // Row i: for each count among the components before i, the weight of those after it and of the outside.
        for (int count = Math.Max(0, outside.First); count < Math.Min(size, outside.End); count++)
        {
            rests[((size - 1) * size) + count] = outside.Values[count - outside.First];
        }

        for (int index = size - 1; index >= 0; index--)
        {
            (double works, double fails, long twos) = factors[first + index];
            exponent += twos;
            for (int count = 0, row = index * size; count < index; count++)
            {
                rests[row - size + count] = (works * rests[row + count]) + (fails * rests[row + count + 1]);
            }
        }

        terms[0] = 1;
        for (int index = 0; index < size; index++)
        {
            (double works, double fails, long twos) = factors[first + index];
            double sum = 0;
            for (int count = 0; count <= index; count++)
            {
                sum += terms[count] * rests[(index * size) + count];
            }

            chances[first + index] = WideDouble.Scaled(sum, exponent - twos) * untilt;
            Include(terms[..(index + 2)], works, fails);
        }
    }
}
