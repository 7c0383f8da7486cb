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

    /// <inheritdoc cref="States"/>
    public WideDouble RoundedStates(int index) => binomials
        .Select((row, type) => Rounding.Ratio(row[Working(index, type)], 1))
        .Aggregate((product, ways) => product * ways);

    /// <summary>For each combination, the number of its states in which the system works.</summary>
    public BigInteger[] PathCounts(Structure system, int[] typeOf, CancellationToken cancellationToken) =>
        RenumberedRoute.Or(
            "survival signature",
            system,
            suits: true,
            order => CountPaths(order.System, order.Apply(typeOf), cancellationToken),
            () => CountPaths(system, typeOf, cancellationToken),
            cancellationToken);

    /// <summary>The same in any number system. A working component raises the power by its type's stride.</summary>
    public CountPolynomial<T> Paths<T>(
        Automaton automaton, int[] typeOf, double bytesEach, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        Budget.Reserve(2.0 * automaton.Width * Count * bytesEach, Purpose, Remedy);
        FailureChain<CountPolynomial<T>> counting = new(typeOf.Length, 1, (position, _) =>
            (CountPolynomial<T>.Power(strides[typeOf[position]]), CountPolynomial<T>.One));
        return Sweep.Weight(automaton, counting, Automaton.Works, cancellationToken);
    }

    private BigInteger[] CountPaths(Structure system, int[] typeOf, CancellationToken cancellationToken)
    {
        double perState = Count * Cost.Exact(typeOf.Length);
        return SoleRoute.Sweep("survival signature", "polynomial-sweep", system, perState, Swept, cancellationToken);

        BigInteger[] Swept(Automaton automaton)
        {
            CountPolynomial<ExactWeight> paths = Paths<ExactWeight>(automaton, typeOf, BytesEach, cancellationToken);
            return [.. Enumerable.Range(0, Count).Select(index => paths[index].Value)];
        }
    }
}
