using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability;

/// <summary>The joint law of the components' lifetimes. Immutable and thread-safe.</summary>
/// <remarks>
/// Math.NET's exponential, Weibull, Rayleigh, gamma, Erlang, chi-squared, lognormal, Pareto and uniform distributions give only their
/// parameters, and both tails are computed here. Any other distribution is as accurate as its own CDF and density.
/// Such a distribution, and any function that a model is given, may be called from several threads at once.
/// </remarks>
public abstract class LifetimeModel
{
    private protected LifetimeModel()
    {
    }

    internal abstract Call Text { get; }

    /// <summary>A time near the bulk of a component's life, where searches start.</summary>
    internal abstract double TypicalTime { get; }

    /// <summary>Whether the joint law is known to be the same in any order, so that a signature fixes a system's lifetime.</summary>
    internal virtual bool IsExchangeable => false;

    /// <summary>For identical, independent lives, the λ and a with F(t) ~ (λt)^a as t → 0, where there are such.</summary>
    internal virtual (WideDouble Rate, double Power)? Onset => null;

    /// <summary>
    /// Reads text such as <c>weibull(shape=2,scale=1000)</c>, <c>exponential(rate=[1,2,3])</c> or <c>multivariate-pareto(a=2)</c>.
    /// </summary>
    /// <exception cref="FormatException">The text is malformed, has an unknown name, or has a value that is not allowed.</exception>
    public static LifetimeModel Parse(string text) => LifetimeCatalogue.Build(text);

    /// <summary>Independent, identically distributed lifetimes.</summary>
    /// <exception cref="ArgumentException">A distribution has mass below 0, or is not continuous.</exception>
    public static LifetimeModel Iid(IContinuousDistribution life) => new IidLifetimes(MathNetLaws.From(life, nameof(life)));

    /// <summary>Independent lifetimes, with one distribution for each position.</summary>
    /// <inheritdoc cref="Iid" path="/exception"/>
    public static LifetimeModel Independent(IEnumerable<IContinuousDistribution> lives) =>
        new IndependentLifetimes([.. Require.NotEmpty(lives).Select((life, i) => MathNetLaws.From(life, $"{nameof(lives)}[{i}]"))]);

    /// <summary>Independent exponential lifetimes with one failure rate. A double stands for its binary value.</summary>
    public static LifetimeModel Exponential(double rate) => new IidLifetimes(ExponentialOf(rate, nameof(rate)));

    /// <summary>Independent exponential lifetimes with one failure rate, kept exactly for <see cref="SystemLifetime.ExactMttf"/>.</summary>
    [OverloadResolutionPriority(1)]
    public static LifetimeModel Exponential(Rational rate) => new IidLifetimes(ExponentialOf(rate, nameof(rate)));

    /// <summary>Independent exponential lifetimes with a failure rate for each position, kept exactly.</summary>
    public static LifetimeModel Exponential(IEnumerable<Rational> rates) =>
        new IndependentLifetimes([.. Require.NotEmpty(rates).Select((rate, i) => ExponentialOf(rate, $"{nameof(rates)}[{i}]"))]);

    /// <summary>
    /// Exchangeable lifetimes with the joint survival (Σtᵢ − n + 1)^−a for tᵢ above 1:
    /// exponentials that start at 1 and share a Gamma(a, 1) rate.
    /// </summary>
    public static LifetimeModel MultivariatePareto(double a) => new ParetoLifetimes(GammaLaw.Shape(a, nameof(a)));

    /// <inheritdoc cref="MultivariatePareto(double)"/>
    [OverloadResolutionPriority(1)]
    public static LifetimeModel MultivariatePareto(Rational a) => new ParetoLifetimes(GammaLaw.Shape(a, nameof(a)));

    /// <summary>
    /// Exchangeable lifetimes with a shared frailty: one θ is drawn, and given it the lifetimes are identical and independent.
    /// </summary>
    /// <param name="frailty">The distribution of θ, on [0, ∞).</param>
    /// <param name="life">The distribution of a lifetime, given θ.</param>
    /// <inheritdoc cref="Iid" path="/exception"/>
    public static LifetimeModel Mixture(IContinuousDistribution frailty, Func<double, IContinuousDistribution> life)
    {
        ArgumentNullException.ThrowIfNull(life);
        return new MixedLifetimes(
            new ContinuousFrailty(MathNetLaws.From(frailty, nameof(frailty)), theta => MathNetLaws.From(life(theta), nameof(life))));
    }

    /// <summary>Exchangeable lifetimes that all follow one of several distributions, as parts from one of several batches do.</summary>
    /// <param name="cases">The distributions, each with a weight above 0 that its chance is proportional to.</param>
    /// <inheritdoc cref="Iid" path="/exception"/>
    public static LifetimeModel Mixture(IEnumerable<(double Weight, IContinuousDistribution Life)> cases)
    {
        (double Weight, IContinuousDistribution Life)[] list = Require.NotEmpty(cases);
        WideDouble[] weights = [.. list.Select((one, i) => (WideDouble)Require.Positive(one.Weight, $"{nameof(cases)}[{i}].Weight"))];
        WideDouble total = weights.Total();
        return new MixedLifetimes(new ListedFrailty(
            [.. weights.Select(weight => weight / total)],
            [.. list.Select((one, i) => MathNetLaws.From(one.Life, $"{nameof(cases)}[{i}].Life"))]));
    }

    /// <summary>Lifetimes given by the joint law of the components at each time, such as a Markov chain whose probabilities wear.</summary>
    /// <param name="states">The components at a time. They are not repaired, so a system's reliability must not rise with the time.</param>
    public static LifetimeModel FromStates(Func<double, ComponentModel> states)
    {
        ArgumentNullException.ThrowIfNull(states);
        return new StateLifetimes(states);
    }

    /// <summary>The components at time <paramref name="t"/>, for any question about one moment. Their probabilities are rounded.</summary>
    /// <exception cref="LimitExceededException">A probability is above 0 but below exp(−1e289).</exception>
    public ComponentModel At(double t, CancellationToken cancellationToken = default)
    {
        ComponentModel states = StatesAt(Time(t), cancellationToken);
        if (states is SequentialModel { Chances: var chances })
        {
            for (int i = 0; i < chances.Count; i++)
            {
                CumulativeHazard.InRange(chances[i]);
            }
        }

        return states;
    }

    /// <summary>
    /// The expected order statistics E[Tᵢ:ₙ], the mean times of the first to the last failure among <paramref name="n"/> components.
    /// </summary>
    /// <returns>Entry i is for the i-th failure, as in a signature, and entry 0 is 0.</returns>
    /// <exception cref="ArgumentException">The model describes another number of components.</exception>
    public ImmutableArray<Estimate> ExpectedOrderStatistics(int n, CancellationToken cancellationToken = default)
    {
        Check(Require.AtLeast(n, 1));
        int[] ranks =
            [.. Enumerable.Range(1, Budget.ReserveArray(n, 40, "The order statistics", "ask for the MTTF of one k-out-of-n system"))];
        return [default, .. Batch.Map(ranks, 1e6, Mean, cancellationToken)];

        Estimate Mean(int rank) => OrderStatistic(rank, n, cancellationToken).Moment(1, cancellationToken);
    }

    /// <summary>
    /// The canonical text, which <see cref="Parse"/> reads back unless the model holds a mixture,
    /// a function or a distribution without a text name.
    /// </summary>
    public sealed override string ToString() => Text.ToString();

    /// <summary>A time, once it is known to be one.</summary>
    internal static double Time(double t, [CallerArgumentExpression(nameof(t))] string name = "") =>
        IsTime(t) ? Math.Abs(t) : throw Require.OutOfRange(name, t, "a finite time of at least 0");

    internal static bool IsTime(double t) => t >= 0 && double.IsFinite(t);

    /// <summary>Throws unless the model can describe <paramref name="n"/> components.</summary>
    internal virtual void Check(int n)
    {
    }

    internal abstract ComponentModel StatesAt(double t, CancellationToken cancellationToken);

    /// <summary>The lifetime of a system that can fail and that this model fits.</summary>
    internal abstract Law LawOf(SystemStructure system, CancellationToken cancellationToken);

    /// <summary>The time of the failure of the given rank, from 1, among <paramref name="n"/> components.</summary>
    internal virtual Law OrderStatistic(int rank, int n, CancellationToken cancellationToken) =>
        LawOf(SystemStructure.Linear(n).FailsWhen(SystemRule.AtLeast(rank)), cancellationToken);

    internal virtual Rational ExactMttf(SystemStructure system, CancellationToken cancellationToken) => throw new InvalidOperationException(
        $"The MTTF under {Phrase.Brief(ToString())} has no exact form here: " +
        "only exponential and multivariate Pareto lifetimes give a fraction. Ask for the floating-point result.");

    /// <summary>The Barlow–Proschan importances.</summary>
    internal abstract WideDouble[] Blame(SystemStructure system, CancellationToken cancellationToken);

    private static ExponentialLaw ExponentialOf(LawParameter rate, string name) => new(rate.Positive(name));
}
