namespace ConsecutiveReliability;

/// <summary>
/// Φ(l₁,…,l_K), the probability that a system works given that exactly l_k components of each type k do, after Coolen and Coolen-Maturi,
/// "Generalizing the signature to systems with multiple types of components". Exact, immutable and thread-safe.
/// </summary>
public sealed class SurvivalSignature
{
    private const string Purpose = "The survival signature", Remedy = "use fewer types";

    // Each combination is one number, with a digit for each type and the last type changing fastest.
    private readonly int[] strides;
    private readonly int combinations;
    private readonly BigInteger[][] binomials;
    private readonly CountPolynomial<ExactWeight> paths;

    internal SurvivalSignature(SystemStructure system, int[] typeOf, ImmutableArray<int> sizes, CancellationToken cancellationToken)
    {
        double bytesEach = 48 + (typeOf.Length / 8.0);
        combinations = Budget.ReserveArray(sizes.Aggregate(1.0, (product, size) => product * (size + 1.0)), bytesEach, Purpose, Remedy);
        Automaton automaton = system.Structure.Compile(cancellationToken);
        Budget.Reserve(2.0 * automaton.Width * combinations * bytesEach, Purpose, Remedy);

        int stride = combinations;
        (TypeSizes, strides) = (sizes, [.. sizes.Select(size => stride /= size + 1)]);
        binomials = [.. sizes.Select(size => Binomials.Row(size, cancellationToken))];
        FailureChain<CountPolynomial<ExactWeight>> counting =
            new(typeOf.Length, 1, (position, _) => (CountPolynomial<ExactWeight>.Power(strides[typeOf[position]]), CountPolynomial<ExactWeight>.One));
        paths = Sweep.Weight(automaton, counting, Automaton.Works, cancellationToken);
    }

    /// <summary>How many components there are of each type.</summary>
    public ImmutableArray<int> TypeSizes { get; }

    /// <summary>The whole table, computed as it is read, with the last type changing fastest.</summary>
    public IEnumerable<(ImmutableArray<int> Working, Rational Probability)> Entries => Enumerable.Range(0, combinations)
        .Select(
            index =>
                (ImmutableArray.CreateRange(Enumerable.Range(0, strides.Length).Select(type => Working(index, type))), Fraction(index)));

    /// <summary>Φ, given how many components of each type work.</summary>
    public Rational this[params IEnumerable<int> working] =>
        Fraction(
            OnePerType(working, nameof(working)).Select(
                (count, type) => strides[type] * Require.InRange(count, 0, TypeSizes[type], $"working[{type}]")).Sum());

    /// <summary>The probability that the system works, when the types are independent of each other.</summary>
    /// <param name="models">For each type, an i.i.d. or exchangeable model, such as that of its lifetime at some time.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public Probability Survival(IEnumerable<ComponentModel> models, CancellationToken cancellationToken = default)
    {
        (WideDouble works, WideDouble fails) = Weigh(
            [.. Checked(models).Select((model, type) => model.WideSource(TypeSizes[type], cancellationToken))],
            count => Rounding.Ratio(count, 1),
            cancellationToken);
        return Probability.Share(works, fails);
    }

    /// <summary>As <see cref="Survival"/>, as a fraction.</summary>
    /// <inheritdoc cref="Survival" path="/param"/>
    public Rational ExactSurvival(IEnumerable<ComponentModel> models, CancellationToken cancellationToken = default)
    {
        ExactSource[] chains = [.. Checked(models).Select((model, type) => model.ExactSource(TypeSizes[type], cancellationToken))];
        Budget.ReserveExact(chains.Sum(chain => chain.Bits), "The exact result");
        Budget.Reserve(chains.Sum(chain => 2 * chain.BytesPerValue * chain.Weights.Length), "The exact result", Budget.UseFloatingPoint);
        (ExactWeight works, ExactWeight fails) = Weigh([.. chains.Select(chain => chain.Weights)], count => new ExactWeight(count), cancellationToken);
        return new(works.Value, (works + fails).Value);
    }

    // The weight of any one state of a type, by how many work. A source has either weights or closing factors, and ones for the other.
    private static T[] StateWeights<T>(Source<T> chain, ref Pace pace)
        where T : struct, ISemiring<T>
    {
        (int size, (T works, T fails)) = (chain.Length, ((FailureChain<T>)chain).Weights(0, 0));
        T[] weights = [.. Enumerable.Range(0, size + 1).Select(working => chain.Closing(Math.Min(size - working, chain.HiddenStates - 1)))];
        (T allWork, T allFail) = (T.One, T.One);
        for (int count = 1; count <= size; count++, pace.Step((long)allWork.Cost * allFail.Cost))
        {
            weights[count] *= allWork *= works;
            weights[size - count] *= allFail *= fails;
        }

        return weights;
    }

    private (T Works, T Fails) Weigh<T>(Source<T>[] chains, Func<BigInteger, T> convert, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        Pace pace = new(0, cancellationToken);
        T[][] stateWeights = Array.ConvertAll(chains, chain => StateWeights(chain, ref pace));
        (T works, T fails) = (T.Zero, T.Zero);
        for (int index = 0; index < combinations; index++, pace.Step(100L * works.Cost))
        {
            T weight = stateWeights.Select((weights, type) => weights[Working(index, type)]).Aggregate((product, each) => product * each);
            works += convert(paths[index].Value) * weight;
            fails += convert(States(index) - paths[index].Value) * weight;
        }

        return (works, fails);
    }

    private ComponentModel[] Checked(IEnumerable<ComponentModel> models)
    {
        ComponentModel[] list = OnePerType(models, nameof(models));
        for (int type = 0; type < list.Length; type++)
        {
            if (list[type] is not { Traits.IsExchangeable: true })
            {
                throw new ArgumentException(
                    Require.Sentence($"models[{type}]", Phrase.Brief(list[type]?.ToString() ?? "null"), "an i.i.d. or exchangeable model"),
                    nameof(models));
            }

            list[type].Check(TypeSizes[type]);
        }

        return list;
    }

    private T[] OnePerType<T>(IEnumerable<T> values, string name) =>
        Require.NotEmpty(values, name) is var list && list.Length == TypeSizes.Length
            ? list
            : throw new ArgumentException($"{name} has {list.Length} entries, but must have {TypeSizes.Length}, one for each type.", name);

    private int Working(int index, int type) => index / strides[type] % (TypeSizes[type] + 1);

    private BigInteger States(int index) => binomials.Select((row, type) => row[Working(index, type)]).Aggregate(BigInteger.Multiply);

    private Rational Fraction(int index) => new(paths[index].Value, States(index));
}
