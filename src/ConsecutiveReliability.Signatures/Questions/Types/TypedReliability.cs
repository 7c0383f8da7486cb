namespace ConsecutiveReliability.Questions.Types;

/// <summary>Reliability from a survival signature, for types that are independent of each other.</summary>
/// <param name="grid">The combinations.</param>
/// <param name="paths">The working states in each.</param>
/// <param name="models">An exchangeable model for each type.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class TypedReliability(
    TypeGrid grid, BigInteger[] paths, ComponentModel[] models, CancellationToken cancellationToken)
{
    public Probability Rounded()
    {
        Source<WideDouble>[] sources =
            [.. models.Zip(grid.Sizes, (model, size) => model.WideSource(size, cancellationToken))];
        (WideDouble works, WideDouble fails) = Weigh(sources, count => Rounding.Ratio(count, 1));
        return Probability.Share(works, fails);
    }

    public Rational Exact()
    {
        const string Purpose = "The exact result";
        ExactSource[] sources =
            [.. models.Zip(grid.Sizes, (model, size) => model.ExactSource(size, cancellationToken))];
        Budget.ReserveExact(sources.Sum(source => source.Bits), Purpose);
        Budget.Reserve(
            sources.Sum(source => 2 * source.BytesPerValue * source.Weights.Length), Purpose, Budget.UseFloatingPoint);
        (ExactWeight works, ExactWeight fails) =
            Weigh([.. sources.Select(source => source.Weights)], count => new ExactWeight(count));
        return new(works.Value, (works + fails).Value);
    }

    private (T Works, T Fails) Weigh<T>(Source<T>[] sources, Func<BigInteger, T> convert)
        where T : struct, ISemiring<T>
    {
        Pace pace = new(0, cancellationToken);
        T[][] stateWeights = Array.ConvertAll(sources, source => StateWeights((FailureChain<T>)source, ref pace));
        (T works, T fails) = (T.Zero, T.Zero);
        for (int index = 0; index < grid.Count; index++, pace.Step(100L * works.Cost))
        {
            T weight = stateWeights
                .Select((weights, type) => weights[grid.Working(index, type)])
                .Aggregate((product, each) => product * each);
            works += convert(paths[index]) * weight;
            fails += convert(grid.States(index) - paths[index]) * weight;
        }

        return (works, fails);
    }

    // The weight of any one state of a type, by how many work.
    // An exchangeable source has either weights or closing factors, and ones for the other.
    private static T[] StateWeights<T>(FailureChain<T> source, ref Pace pace)
        where T : struct, ISemiring<T>
    {
        int size = source.Length;
        T[] weights = new T[size + 1];
        for (int failed = 0; failed <= size; failed++)
        {
            weights[size - failed] = source.Closing(Math.Min(failed, source.HiddenStates - 1));
        }

        (T works, T fails) = source.Weights(0, 0);
        (T allWork, T allFail) = (T.One, T.One);
        for (int count = 1; count <= size; count++, pace.Step((long)allWork.Cost * allFail.Cost))
        {
            allWork *= works;
            allFail *= fails;
            weights[count] *= allWork;
            weights[size - count] *= allFail;
        }

        return weights;
    }
}
