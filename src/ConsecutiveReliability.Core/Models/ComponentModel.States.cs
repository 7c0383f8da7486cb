namespace ConsecutiveReliability;

public abstract partial class ComponentModel
{
    /// <summary>
    /// How many states a component has. They are numbered from 1. Of two, state 1 is working and state 2 failed.
    /// </summary>
    public int StateCount => Traits.Symbols;

    /// <summary>Independent, identical components with any number of states.</summary>
    /// <param name="p">
    /// The chance of each state in turn, which sum to exactly 1. Decimals such as <c>0.1m</c> convert exactly.
    /// </param>
    public static ComponentModel Categorical(IEnumerable<Rational> p) => CategoricalModel.Of(
        [Require.NotEmpty(p)], isListed: false, (_, problem) => new ArgumentException($"p {problem}.", nameof(p)));

    /// <summary>Independent components with any number of states, and a law for each position.</summary>
    /// <param name="p">For each position, the chance of each state. Each row sums to exactly 1.</param>
    public static ComponentModel Categorical(IEnumerable<IEnumerable<Rational>> p) => CategoricalModel.Of(
        Require.NotEmpty(p).Select(row => Require.NotEmpty(row, nameof(p))),
        isListed: true,
        (row, problem) => new ArgumentException($"p[{row}] {problem}.", nameof(p)));

    /// <summary>
    /// Components whose states form a Markov chain. On a ring the chain is open and starts at the first position.
    /// </summary>
    /// <param name="moves">For each state, the chance of each state after it. Each row sums to exactly 1.</param>
    /// <param name="first">The law of the first component. By default it is the stationary law.</param>
    /// <exception cref="ArgumentException">
    /// A row is no law, or <paramref name="first"/> is left out and there is no single stationary law.
    /// </exception>
    public static ComponentModel Chain(IEnumerable<IEnumerable<Rational>> moves, IEnumerable<Rational>? first = null) =>
        ChainModel.Of(Transitions.Of(first, moves), problem => new ArgumentException(problem, nameof(moves)));

    /// <summary>As <see cref="Check"/>, for a question that takes any number of states.</summary>
    internal virtual void CheckCount(int n) => Check(n);
}
