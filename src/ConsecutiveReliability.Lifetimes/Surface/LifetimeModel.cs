using System.Runtime.CompilerServices;
using ConsecutiveReliability.Models.Foreign;
using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Survival;
using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability;

/// <summary>The joint law of the components' lifetimes. Immutable and thread-safe.</summary>
/// <remarks>
/// Math.NET's own distributions give only their parameters, and both tails are computed here. Any other distribution is
/// as accurate as its own CDF and density. Such a distribution, and any function that a model is given, may be called
/// from several threads at once.
/// </remarks>
public sealed partial class LifetimeModel
{
    private LifetimeModel(JointLaw lives) => Lives = lives;

    internal JointLaw Lives { get; }

    internal Call Text => LifetimeUnits.Joined(Lives.Text, Unit);

    /// <summary>
    /// Reads text such as <c>weibull(shape=2,scale=1000)</c>, <c>exponential(rate=[1,2,3])</c> or
    /// <c>multivariate-pareto(a=2)</c>.
    /// </summary>
    /// <exception cref="FormatException">
    /// The text is malformed, has an unknown name, or has a value that is not allowed.
    /// </exception>
    public static LifetimeModel Parse(string text) => Of(LifetimeCatalogue.Parse(text));

    /// <summary>Independent, identically distributed lifetimes.</summary>
    /// <exception cref="ArgumentException">A distribution has mass below 0, or is not continuous.</exception>
    public static LifetimeModel Iid(IContinuousDistribution life) => Identical(MathNetLaws.From(life, nameof(life)));

    /// <summary>Independent lifetimes, with one distribution for each position.</summary>
    /// <inheritdoc cref="Iid" path="/exception"/>
    public static LifetimeModel Independent(IEnumerable<IContinuousDistribution> lives) =>
        Listed(Require.NotEmpty(lives).Select((life, i) => MathNetLaws.From(life, $"{nameof(lives)}[{i}]")));

    /// <summary>
    /// Independent exponential lifetimes with one failure rate. A double stands for its binary value.
    /// </summary>
    public static LifetimeModel Exponential(double rate) => Identical(ExponentialOf(rate, nameof(rate)));

    /// <summary>
    /// Independent exponential lifetimes with one failure rate, kept exactly for
    /// <see cref="SystemLifetime.ExactMttf"/>.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static LifetimeModel Exponential(Rational rate) => Identical(ExponentialOf(rate, nameof(rate)));

    /// <summary>Independent exponential lifetimes with a failure rate for each position, kept exactly.</summary>
    public static LifetimeModel Exponential(IEnumerable<Rational> rates) =>
        Listed(Require.NotEmpty(rates).Select((rate, i) => ExponentialOf(rate, $"{nameof(rates)}[{i}]")));

    /// <summary>
    /// Exchangeable lifetimes with the joint survival (Σtᵢ − n + 1)^−a for tᵢ above 1:
    /// exponentials that start at 1 and share a Gamma(a, 1) rate.
    /// </summary>
    public static LifetimeModel MultivariatePareto(double a) =>
        new(MixedLifetimes.Pareto(GammaLaw.Shape(a, nameof(a))));

    /// <inheritdoc cref="MultivariatePareto(double)"/>
    [OverloadResolutionPriority(1)]
    public static LifetimeModel MultivariatePareto(Rational a) =>
        new(MixedLifetimes.Pareto(GammaLaw.Shape(a, nameof(a))));

    /// <summary>
    /// Exchangeable lifetimes with a shared frailty:
    /// one θ is drawn, and given it the lifetimes are identical and independent.
    /// </summary>
    /// <param name="frailty">The distribution of θ, on [0, ∞).</param>
    /// <param name="life">The distribution of a lifetime, given θ.</param>
    /// <inheritdoc cref="Iid" path="/exception"/>
    public static LifetimeModel Mixture(IContinuousDistribution frailty, Func<double, IContinuousDistribution> life)
    {
        ArgumentNullException.ThrowIfNull(life);
        Law parameter = MathNetLaws.From(frailty, nameof(frailty));
        return new(
            MixedLifetimes.Of(new ContinuousFrailty(parameter, Given, start: 0, ContinuousFrailty.ParameterRange)));

        Law Given(double theta) => MathNetLaws.From(life(theta), nameof(life));
    }

    /// <summary>
    /// Exchangeable lifetimes that all follow one of several distributions, as parts from one of several batches do.
    /// </summary>
    /// <param name="cases">The distributions, each with a weight above 0 that its chance is proportional to.</param>
    /// <inheritdoc cref="Iid" path="/exception"/>
    public static LifetimeModel Mixture(IEnumerable<(double Weight, IContinuousDistribution Life)> cases)
    {
        (double Weight, IContinuousDistribution Life)[] list = Require.NotEmpty(cases);
        WideDouble[] weights =
            [.. list.Select((one, i) => (WideDouble)Require.Positive(one.Weight, $"{nameof(cases)}[{i}].Weight"))];
        WideDouble total = weights.Total();
        Law[] laws = [.. list.Select((one, i) => MathNetLaws.From(one.Life, $"{nameof(cases)}[{i}].Life"))];
        return new(MixedLifetimes.Of(new ListedFrailty(Array.ConvertAll(weights, weight => weight / total), laws)));
    }

    /// <summary>
    /// Lifetimes given by the joint law of the components at each time,
    /// such as a Markov chain whose probabilities wear.
    /// </summary>
    /// <param name="states">
    /// The components at a time. They are not repaired, so a system's reliability must not rise with the time.
    /// </param>
    public static LifetimeModel FromStates(Func<double, ComponentModel> states)
    {
        ArgumentNullException.ThrowIfNull(states);
        return new(new StateLifetimes(states));
    }

    /// <summary>
    /// The components at time <paramref name="t"/>, for any question about one moment. Their probabilities are rounded.
    /// </summary>
    /// <exception cref="LimitExceededException">A probability is above 0 but below exp(−1e289).</exception>
    public ComponentModel At(double t, CancellationToken cancellationToken = default)
    {
        ComponentModel states = DependentStates.Of(Lives, Time(t), cancellationToken);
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
    /// The expected order statistics E[Tᵢ:ₙ], the mean times of the first to the last failure among
    /// <paramref name="n"/> components.
    /// </summary>
    /// <returns>Entry i is for the i-th failure, as in a signature, and entry 0 is 0.</returns>
    /// <exception cref="ArgumentException">The model describes another number of components.</exception>
    public ImmutableArray<Estimate> ExpectedOrderStatistics(int n, CancellationToken cancellationToken = default)
    {
        Lives.Check(Require.AtLeast(n, 1));
        Budget.ReserveArray(n, 40, "The order statistics", "ask for the MTTF of one k-out-of-n system");
        int[] ranks = [.. Enumerable.Range(1, n)];
        return
        [
            default,
            .. Batch.Map(ranks, 1e6, rank => MeanOrderStatistic(rank, n, cancellationToken), cancellationToken),
        ];
    }

    /// <summary>
    /// The canonical text, which <see cref="Parse"/> reads back unless the model holds a mixture,
    /// a function or a distribution without a text name.
    /// </summary>
    public sealed override string ToString() => Text.ToString();

    internal static LifetimeModel Of(Call text)
    {
        (Call bare, TimeUnit? unit) = LifetimeUnits.Split(text);
        return new(LifetimeCatalogue.Build(bare)) { Unit = unit };
    }

    /// <summary>A time, once it is known to be one.</summary>
    internal static double Time(double t, [CallerArgumentExpression(nameof(t))] string name = "") =>
        IsTime(t) ? Math.Abs(t) : throw Require.OutOfRange(name, t, "a finite time of at least 0");

    internal static bool IsTime(double t) => t >= 0 && double.IsFinite(t);

    /// <summary>
    /// The mean time of the failure of the given rank, from 1, among <paramref name="n"/> components.
    /// </summary>
    internal Estimate MeanOrderStatistic(int rank, int n, CancellationToken cancellationToken)
    {
        Structure failsAtRank = SystemStructure.Linear(n).FailsWhen(SystemRule.AtLeast(rank)).Structure;
        return failsAtRank.Lifetime(Lives, cancellationToken).Moment(1, cancellationToken);
    }

    private static LifetimeModel Identical(Law law) => new(new IidLifetimes(law));

    private static LifetimeModel Listed(IEnumerable<Law> laws) => new(new IndependentLifetimes([.. laws]));

    private static ExponentialLaw ExponentialOf(LawParameter rate, string name) => new(rate.Positive(name));
}
