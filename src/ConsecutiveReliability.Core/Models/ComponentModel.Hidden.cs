using System.Runtime.CompilerServices;

namespace ConsecutiveReliability;

public abstract partial class ComponentModel
{
    /// <summary>
    /// Components that depend on each other through a hidden Markov chain, which moves once for each of them.
    /// On a ring the chain is open and starts at the first position.
    /// </summary>
    /// <param name="moves"><c>moves[i][j]</c> is the chance of state j after i. Each row sums to exactly 1.</param>
    /// <param name="p">For each state, the probability that a component works while the chain is in it.</param>
    /// <param name="first">The law of the first state. By default it is the stationary law.</param>
    /// <exception cref="ArgumentException">
    /// A list has the wrong length or sum, or there is no <paramref name="first"/> and no single stationary law.
    /// </exception>
    public static ComponentModel HiddenMarkov(
        IEnumerable<IEnumerable<Rational>> moves, IEnumerable<Rational> p, IEnumerable<Rational>? first = null)
    {
        Chances chances = Chances.Of(p, nameof(p));
        return HiddenMarkovModel.Of(
            Transitions.Of(first, moves),
            chances,
            (name, allowed) =>
                new ArgumentException(Require.Sentence($"The length of {name}", chances.Count, allowed), name));
    }

    /// <summary>Gilbert and Elliott's burst loss: a stationary hidden chain with a good and a bad state.</summary>
    /// <param name="toBad">The probability of the bad state after the good one.</param>
    /// <param name="toGood">The probability of the good state after the bad one.</param>
    /// <param name="qGood">The probability that a component fails in the good state.</param>
    /// <param name="qBad">The probability that it fails in the bad state.</param>
    /// <exception cref="ArgumentException">The chain never moves, so it has no single stationary law.</exception>
    public static ComponentModel GilbertElliott(double toBad, double toGood, double qGood, double qBad) =>
        Bursts(toBad, toGood, qGood, qBad, Chances.Of);

    /// <inheritdoc cref="GilbertElliott(double, double, double, double)"/>
    [OverloadResolutionPriority(1)]
    public static ComponentModel GilbertElliott(Rational toBad, Rational toGood, Rational qGood, Rational qBad) =>
        Bursts(toBad, toGood, qGood, qBad, Chances.Of);

    /// <inheritdoc cref="GilbertElliott(double, double, double, double)"/>
    public static ComponentModel GilbertElliott(long toBad, long toGood, long qGood, long qBad) =>
        Bursts<Rational>(toBad, toGood, qGood, qBad, Chances.Of);

    private static HiddenMarkovModel Bursts<T>(
        T toBad, T toGood, T qGood, T qBad, Func<IEnumerable<T>, string, Chances> read) => HiddenMarkovModel.OfBursts(
        [
            read([toBad], nameof(toBad)),
            read([toGood], nameof(toGood)),
            read([qGood], nameof(qGood)),
            read([qBad], nameof(qBad)),
        ],
        problem => new ArgumentException($"toBad and toGood {problem}", nameof(toGood)));
}
