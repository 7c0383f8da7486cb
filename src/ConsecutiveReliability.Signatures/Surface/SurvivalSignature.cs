using ConsecutiveReliability.Questions.Types;

namespace ConsecutiveReliability;

/// <summary>
/// Φ(l₁,…,l_K), the probability that a system works given that exactly l_k components of each type k do, after Coolen
/// and Coolen-Maturi, "Generalizing the signature to systems with multiple types of components".
/// Exact, immutable and thread-safe.
/// </summary>
public sealed partial class SurvivalSignature
{
    private readonly TypeGrid grid;
    private readonly BigInteger[] paths;

    internal SurvivalSignature(TypeGrid grid, BigInteger[] paths) => (this.grid, this.paths) = (grid, paths);

    /// <summary>How many components there are of each type.</summary>
    public ImmutableArray<int> TypeSizes => grid.Sizes;

    /// <summary>The whole table, computed as it is read, with the last type changing fastest.</summary>
    public IEnumerable<(ImmutableArray<int> Working, Rational Probability)> Entries =>
        Enumerable.Range(0, grid.Count).Select(index => (grid.Working(index), Fraction(index)));

    /// <summary>Φ, given how many components of each type work.</summary>
    public Rational this[params IEnumerable<int> working] => Fraction(grid.IndexOf(
        OnePerType(working, nameof(working))
            .Select((count, type) => Require.InRange(count, 0, TypeSizes[type], $"working[{type}]"))));

    /// <inheritdoc cref="this[IEnumerable{int}]"/>
    public Rational this[params int[] working] => this[working.AsEnumerable()];

    /// <summary>The probability that the system works, when the types are independent of each other.</summary>
    /// <param name="models">
    /// For each type, an i.i.d. or exchangeable model, such as that of its lifetime at some time.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    public Probability Survival(IEnumerable<ComponentModel> models, CancellationToken cancellationToken = default) =>
        new TypedReliability(grid, paths, Checked(models), cancellationToken).Rounded();

    /// <summary>As <see cref="Survival"/>, as a fraction.</summary>
    /// <inheritdoc cref="Survival" path="/param"/>
    public Rational ExactSurvival(IEnumerable<ComponentModel> models, CancellationToken cancellationToken = default) =>
        new TypedReliability(grid, paths, Checked(models), cancellationToken).Exact();

    private ComponentModel[] Checked(IEnumerable<ComponentModel> models)
    {
        ComponentModel[] list = OnePerType(models, nameof(models));
        for (int type = 0; type < list.Length; type++)
        {
            if (list[type] is not { Traits.IsExchangeable: true })
            {
                throw new ArgumentException(
                    Require.Sentence(
                        $"models[{type}]",
                        Phrase.Brief(list[type]?.ToString() ?? "null"),
                        "an i.i.d. or exchangeable model"),
                    nameof(models));
            }

            list[type].Check(TypeSizes[type]);
        }

        return list;
    }

    private T[] OnePerType<T>(IEnumerable<T> values, string name) =>
        Require.NotEmpty(values, name) is var list && list.Length == TypeSizes.Length
            ? list
            : throw new ArgumentException(
                $"{name} has {list.Length} entries, but must have {TypeSizes.Length}, one for each type.", name);

    private Rational Fraction(int index) => new(paths[index], grid.States(index));
}
