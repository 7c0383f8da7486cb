using System.Runtime.CompilerServices;

namespace ConsecutiveReliability;

/// <summary>
/// The joint law of the components at one moment. Every number is a probability of working. Immutable and thread-safe.
/// </summary>
/// <remarks>
/// A model keeps its inputs exactly. A double stands for its binary value,
/// so give fractions or text where 0.9 must be 9/10.
/// </remarks>
public abstract partial class ComponentModel
{
    private protected ComponentModel()
    {
    }

    internal abstract Call Text { get; }

    internal abstract ModelTraits Traits { get; }

    /// <summary>
    /// Reads text such as <c>iid(q=1e-6)</c> or <c>markov(first=0.9,after-working=0.95,after-failed=0.5)</c>.
    /// </summary>
    /// <exception cref="FormatException">
    /// The text is malformed, has an unknown name, or has a value that is not allowed.
    /// </exception>
    public static ComponentModel Parse(string text) => ModelCatalogue.Build(text);

    /// <summary>Independent, identical components that each work with probability <paramref name="p"/>.</summary>
    public static ComponentModel Iid(double p) => SequentialModel.OfIid(Chances.Of([p], nameof(p)));

    /// <inheritdoc cref="Iid(double)"/>
    [OverloadResolutionPriority(1)]
    public static ComponentModel Iid(Rational p) => SequentialModel.OfIid(Chances.Of([p], nameof(p)));

    /// <inheritdoc cref="Iid(double)"/>
    public static ComponentModel Iid(Probability p) => SequentialModel.OfIid(Chances.Of([p], nameof(p)));

    /// <summary>Independent components, with one probability for each position.</summary>
    public static ComponentModel Independent(IEnumerable<double> p) =>
        SequentialModel.OfIndependent(Chances.Of(p, nameof(p)));

    /// <inheritdoc cref="Independent(IEnumerable{double})"/>
    [OverloadResolutionPriority(1)]
    public static ComponentModel Independent(IEnumerable<Rational> p) =>
        SequentialModel.OfIndependent(Chances.Of(p, nameof(p)));

    /// <inheritdoc cref="Independent(IEnumerable{double})"/>
    public static ComponentModel Independent(IEnumerable<Probability> p) =>
        SequentialModel.OfIndependent(Chances.Of(p, nameof(p)));

    /// <summary>Independent components whose probabilities repeat along the line: the system with cycle k.</summary>
    public static ComponentModel Cycle(IEnumerable<double> p) => SequentialModel.OfCycle(Chances.Of(p, nameof(p)));

    /// <inheritdoc cref="Cycle(IEnumerable{double})"/>
    [OverloadResolutionPriority(1)]
    public static ComponentModel Cycle(IEnumerable<Rational> p) => SequentialModel.OfCycle(Chances.Of(p, nameof(p)));

    /// <summary>
    /// Homogeneous Markov dependence on the previous component.
    /// On a ring the chain is open and starts at the first position.
    /// </summary>
    /// <param name="first">The probability that the first component works.</param>
    /// <param name="afterWorking">The probability that a component works after a working one.</param>
    /// <param name="afterFailed">The probability that it works after a failed one.</param>
    public static ComponentModel Markov(double first, double afterWorking, double afterFailed) =>
        SequentialModel.OfMarkov(first, [afterWorking], [afterFailed], isHomogeneous: true, Chances.Of);

    /// <inheritdoc cref="Markov(double, double, double)"/>
    [OverloadResolutionPriority(1)]
    public static ComponentModel Markov(Rational first, Rational afterWorking, Rational afterFailed) =>
        SequentialModel.OfMarkov(first, [afterWorking], [afterFailed], isHomogeneous: true, Chances.Of);

    /// <summary>Non-homogeneous Markov dependence. Each list has one value for every position but the first.</summary>
    /// <inheritdoc cref="Markov(double, double, double)" path="/param"/>
    public static ComponentModel Markov(
        double first, IEnumerable<double> afterWorking, IEnumerable<double> afterFailed) =>
        SequentialModel.OfMarkov(first, afterWorking, afterFailed, isHomogeneous: false, Chances.Of);

    /// <inheritdoc cref="Markov(double, IEnumerable{double}, IEnumerable{double})"/>
    [OverloadResolutionPriority(1)]
    public static ComponentModel Markov(
        Rational first, IEnumerable<Rational> afterWorking, IEnumerable<Rational> afterFailed) =>
        SequentialModel.OfMarkov(first, afterWorking, afterFailed, isHomogeneous: false, Chances.Of);

    /// <summary>
    /// (k−1)-step Markov dependence: entry j applies after exactly j failures in a row,
    /// and the last entry after longer runs too.
    /// </summary>
    public static ComponentModel RunDependent(IEnumerable<double> p) =>
        SequentialModel.OfRunDependent(Chances.Of(p, nameof(p)));

    /// <inheritdoc cref="RunDependent(IEnumerable{double})"/>
    [OverloadResolutionPriority(1)]
    public static ComponentModel RunDependent(IEnumerable<Rational> p) =>
        SequentialModel.OfRunDependent(Chances.Of(p, nameof(p)));

    /// <summary>Exchangeable components that share one p, drawn from a Beta law with mean α/(α + β).</summary>
    public static ComponentModel Beta(double alpha, double beta) =>
        Beta(Rational.FromDouble(Require.Positive(alpha)), Rational.FromDouble(Require.Positive(beta)));

    /// <inheritdoc cref="Beta(double, double)"/>
    [OverloadResolutionPriority(1)]
    public static ComponentModel Beta(Rational alpha, Rational beta) =>
        new BetaModel(Require.Positive(alpha), Require.Positive(beta));

    /// <summary>Exactly <paramref name="count"/> components have failed, anywhere with equal chance.</summary>
    public static ComponentModel Failed(int count) => new FailedCountModel(Require.AtLeast(count, 0));

    /// <summary>Exchangeable components as George and Bowman give them.</summary>
    /// <param name="allWorking">λ₁ to λₙ, where λₐ is the probability that a given components all work.</param>
    /// <exception cref="ArgumentException">No distribution has these values.</exception>
    public static ComponentModel Exchangeable(IEnumerable<Rational> allWorking) =>
        ListedModel.FromAllWorking(
            Require.NotEmpty(allWorking),
            problem => new ArgumentException($"allWorking {problem}", nameof(allWorking)));

    /// <summary>Exchangeable components, by the distribution of how many work.</summary>
    /// <param name="probabilities">
    /// For j from 0 to n, the probability that exactly j components work. They sum to exactly 1.
    /// </param>
    public static ComponentModel NumberWorking(IEnumerable<Rational> probabilities) =>
        ListedModel.FromNumberWorking(Require.NotEmpty(probabilities));

    /// <summary>The canonical text. A double prints as the shortest decimal that rounds to it.</summary>
    public sealed override string ToString() => Text.ToString();

    /// <summary>Throws unless the model can describe <paramref name="n"/> components of two states.</summary>
    internal abstract void Check(int n);

    /// <summary>The relative error that a sweep of <paramref name="n"/> components may gather in doubles.</summary>
    internal abstract double RoundingDrift(int n);

    /// <summary>The model as a source. In every number system it has the same arcs, in the same order.</summary>
    internal abstract Source<WideDouble> WideSource(int n, CancellationToken cancellationToken);

    internal abstract Source<DoubleDouble> PreciseSource(int n, CancellationToken cancellationToken);

    internal abstract ExactSource ExactSource(int n, CancellationToken cancellationToken);

    private protected void RequireCount(int described, int n)
    {
        if (described != n)
        {
            throw new ArgumentException(
                $"The {Text.Name} model describes {Phrase.Count(described, "component")}, "
                + $"but must describe the system's {n}.");
        }
    }
}
