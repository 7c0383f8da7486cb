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

    // Smaller subtrees stay on one core.
    private const int LeastShared = 8192;

    private readonly FailureChain<WideDouble> chain;
    private readonly int k;
    private readonly WideDouble tilt;
    private readonly CancellationToken cancellationToken;
    private readonly bool keepsNodes;
    private readonly Node root;

    private TiltedTree(
        FailureChain<WideDouble> chain, int k, WideDouble tilt, bool keepsNodes, CancellationToken cancellationToken)
    {
        (this.chain, this.k, this.tilt, this.keepsNodes, this.cancellationToken) =
            (chain, k, tilt, keepsNodes, cancellationToken);
        root = Build(0, chain.Length);
    }

    /// <summary>About what building it costs for each component, in nanoseconds.</summary>
    public static double CostEach(int n) => 80 + (12 * Math.Log2(1 + (n / (double)LeafSize)));

    /// <summary>Null if k or more are sure to fail, if fewer than k can, or if some odds are too extreme.</summary>
    /// <remarks>Only <see cref="OneShort"/> needs the nodes kept.</remarks>
    public static TiltedTree? Of(
        FailureChain<WideDouble> chain, int k, bool keepsNodes, CancellationToken cancellationToken)
    {
        Debug.Assert(chain.HiddenStates == 1, "The components are independent.");
        WideDouble[] odds = new WideDouble[chain.Length];
        for (int position = 0; position < odds.Length; position++)
        {
            (WideDouble works, WideDouble fails) = chain.Weights(position, 0);
            odds[position] = works.Sign == 0 ? WideDouble.PositiveInfinity : fails / works;
        }

        return Tilt.Find(odds, k - 0.5, cancellationToken) is { } tilt
            ? new(chain, k, tilt, keepsNodes, cancellationToken)
            : null;
    }

    /// <summary>The probability of fewer than k failures. It sums the tail that lies away from the mean.</summary>
    public Probability Fewer()
    {
        bool isRare = tilt > 1;
        (int nearest, int direction, double ratio) = isRare
            ? (k, 1, (1 / tilt).ToDouble())
            : (k - 1, -1, tilt.ToDouble());
        double sum = 0;
        for (int count = isRare ? root.Law.End - 1 : root.Law.First;
            (count - nearest) * direction >= 0;
            count -= direction)
        {
            sum = (sum * ratio) + root.Law.Values[count - root.Law.First];
        }

        WideDouble tail = WideDouble.Min(1, WideDouble.Scaled(sum, root.Law.Exponent) * Untilt(nearest));
        return isRare ? Probability.OneMinus(tail) : new(tail);
    }

    /// <summary>
    /// For each component, the probability that exactly k − 1 of the others fail, by one pass back down the tree.
    /// </summary>
    public WideDouble[] OneShort()
    {
        Debug.Assert(keepsNodes, "The way down needs every node.");
        WideDouble[] chances = new WideDouble[chain.Length];
        WideDouble untilt = Untilt(k - 1);
        Descend(root, new(k - 1, [1], 0));
        return chances;

        // For each count within a node, the outside is the weight of the rest of the tree bringing that to k − 1.
        void Descend(Node node, Band outside)
        {
            if (node.Halves is not { } halves)
            {
                SpreadInLeaf(outside, untilt, node.First, chances.AsSpan(node.First, node.Count));
                return;
            }

            // Leaving a component out can lower a count by one.
            ForBothHalves(node.Count, half => Descend(
                halves[half], outside.Through(halves[1 - half].Law, halves[half].Law.First - 1, halves[half].Law.End)));
        }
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

    private void ForBothHalves(int components, Action<int> visit) =>
        Threads.ForStep(2, components < LeastShared ? 0 : 100.0 * components, 0, visit, cancellationToken);

    private Node Build(int first, int count)
    {
        if (count <= LeafSize)
        {
            return new(first, count, Leaf(first, count), null);
        }

        int left = ((count / LeafSize) + 1) / 2 * LeafSize;
        Node[] halves = new Node[2];
        ForBothHalves(count, half => halves[half] = half == 0 ? Build(first, left) : Build(first + left, count - left));
        return new(first, count, Band.Product(halves[0].Law, halves[1].Law), keepsNodes ? halves : null);
    }

    // One component's p + q·θ·x, as doubles near 1 and a power of two.
    private (double Works, double Fails, long Twos) Factor(int position)
    {
        (WideDouble works, WideDouble fails) = chain.Weights(position, 0);
        fails *= tilt;
        long twos = (works + fails).Exponent;
        return twos == 0
            ? (works.ToDouble(), fails.ToDouble(), 0)
            : (works.ScaledToDouble(-twos), fails.ScaledToDouble(-twos), twos);
    }

    private Band Leaf(int first, int count)
    {
        Span<double> terms = stackalloc double[count + 1];
        long exponent = 0;
        terms[0] = 1;
        for (int index = 0; index < count; index++)
        {
            (double works, double fails, long twos) = Factor(first + index);
            Include(terms[..(index + 2)], works, fails);
            exponent += twos;
        }

        return Band.Trimmed(0, terms, exponent);
    }

    private void SpreadInLeaf(Band outside, WideDouble untilt, int first, Span<WideDouble> chances)
    {
        int size = chances.Length;
        Span<(double Works, double Fails, long Twos)> factors = stackalloc (double, double, long)[size];
        Span<double> rests = stackalloc double[size * size], terms = stackalloc double[size + 1];
        long exponent = outside.Exponent;

        // Row i: for each count among the components before i, the weight of those after it and of the outside.
        for (int count = Math.Max(0, outside.First); count < Math.Min(size, outside.End); count++)
        {
            rests[((size - 1) * size) + count] = outside.Values[count - outside.First];
        }

        for (int index = size - 1; index >= 0; index--)
        {
            (double works, double fails, long twos) = factors[index] = Factor(first + index);
            exponent += twos;
            for (int count = 0, row = index * size; count < index; count++)
            {
                rests[row - size + count] = (works * rests[row + count]) + (fails * rests[row + count + 1]);
            }
        }

        terms[0] = 1;
        for (int index = 0; index < size; index++)
        {
            (double works, double fails, long twos) = factors[index];
            double sum = 0;
            for (int count = 0; count <= index; count++)
            {
                sum += terms[count] * rests[(index * size) + count];
            }

            chances[index] = WideDouble.Scaled(sum, exponent - twos) * untilt;
            Include(terms[..(index + 2)], works, fails);
        }
    }

    /// <summary>The law of the failures among some neighbours, and its two halves if they are kept.</summary>
    private sealed record Node(int First, int Count, Band Law, Node[]? Halves);
}
