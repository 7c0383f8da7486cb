namespace ConsecutiveReliability.Questions.Types;

/// <summary>
/// The combinations of how many components of each type work. Each is one number, with a digit for each type and the
/// last type changing fastest.
/// </summary>
internal sealed class TypeGrid
{
    private const string Purpose = "The survival signature";
    private const string Remedy = "use fewer types";

    private readonly int[] strides;
    private readonly BigInteger[][] binomials;

    public TypeGrid(ImmutableArray<int> sizes, CancellationToken cancellationToken)
    {
        Sizes = sizes;
        Count = Budget.ReserveArray(Combinations(sizes), BytesEach, Purpose, Remedy);
        strides = new int[sizes.Length];
        for (int type = 0; type < sizes.Length; type++)
        {
            strides[type] = (type == 0 ? Count : strides[type - 1]) / (sizes[type] + 1);
        }

        binomials = [.. sizes.Select(size => Binomials.Row(size, cancellationToken))];
    }

    /// <summary>How many components there are of each type.</summary>
    public ImmutableArray<int> Sizes { get; }

    public int Count { get; }

    private double BytesEach => 48 + Sizes.Sum(size => size / 8.0);

    public static double Combinations(ImmutableArray<int> sizes) =>
        sizes.Aggregate(1.0, (product, size) => product * (size + 1.0));

    public int IndexOf(IEnumerable<int> working) => working.Zip(strides, (count, stride) => count * stride).Sum();

    public int Working(int index, int type) => index / strides[type] % (Sizes[type] + 1);

    public ImmutableArray<int> Working(int index) => [.. Sizes.Select((_, type) => Working(index, type))];

    /// <summary>The number of states of the components in a combination.</summary>
    public BigInteger States(int index) =>
        binomials.Select((row, type) => row[Working(index, type)]).Aggregate(BigInteger.Multiply);

    /// <summary>For each combination, the number of its states in which the system works.</summary>
    public BigInteger[] PathCounts(Structure system, int[] typeOf, CancellationToken cancellationToken)
    {
        double perState = Count * Cost.Exact(typeOf.Length);
        return SoleRoute.Sweep("survival signature", "polynomial-sweep", system, perState, Swept, cancellationToken);

        // A working component raises the power by the stride of its type.
        BigInteger[] Swept(Automaton automaton)
        {
            Budget.Reserve(2.0 * automaton.Width * Count * BytesEach, Purpose, Remedy);
            FailureChain<CountPolynomial<ExactWeight>> counting = new(typeOf.Length, 1, (position, _) =>
                (CountPolynomial<ExactWeight>.Power(strides[typeOf[position]]), CountPolynomial<ExactWeight>.One));
            CountPolynomial<ExactWeight> paths = Sweep.Weight(automaton, counting, Automaton.Works, cancellationToken);
            return [.. Enumerable.Range(0, Count).Select(index => paths[index].Value)];
        }
    }
}
