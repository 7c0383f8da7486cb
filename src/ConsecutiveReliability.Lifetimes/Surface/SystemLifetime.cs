using System.Runtime.InteropServices;
using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Bounds;
using ConsecutiveReliability.Questions.FailureCause;
using ConsecutiveReliability.Questions.FirstOutage;
using ConsecutiveReliability.Questions.MeanLife;
using ConsecutiveReliability.Questions.Survival;
using ConsecutiveReliability.Surface;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace ConsecutiveReliability;

/// <summary>
/// The time to failure T of a system, or under maintenance the time to its first outage. Immutable and thread-safe.
/// </summary>
/// <remarks>
/// Every question throws <see cref="LimitExceededException"/> if the system is too large for the budget, or
/// if it rests on a probability above 0 but below exp(−1e289).
/// A tail as deep as e^−H has a relative error of about H·1e-16.
/// </remarks>
public sealed partial class SystemLifetime
{
    private readonly Once<Law> law;
    private readonly Upkeep upkeep;

    internal SystemLifetime(SystemStructure system, LifetimeModel model)
        : this(system, model, null, new(model.Lives))
    {
    }

    internal SystemLifetime(SystemStructure system, LifetimeModel model, Maintenance? maintenance, Upkeep upkeep)
    {
        (System, Model, Maintenance, this.upkeep) = (system, model, maintenance, upkeep);
        law = new(cancellationToken => system.Structure.FirstOutage(upkeep, cancellationToken));
    }

    /// <summary>The system.</summary>
    public SystemStructure System { get; }

    /// <summary>The lifetimes of its components.</summary>
    public LifetimeModel Model { get; }

    /// <summary>What is done about their failures; null for nothing.</summary>
    public Maintenance? Maintenance { get; }

    /// <summary>
    /// The survival function P(T &gt; t). Its <see cref="Probability.Complement"/>, the failure probability,
    /// is as accurate.
    /// </summary>
    public Probability Survival(double t, CancellationToken cancellationToken = default) => OrOfferEstimates(() =>
        Known(t, law.Get(cancellationToken).Survival(LifetimeModel.Time(t), cancellationToken), cancellationToken));

    /// <summary>The survival function at many times at once, which is much faster than one at a time.</summary>
    public ImmutableArray<Probability> SurvivalCurve(
        IEnumerable<double> times, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(times);
        double[] points = [.. times];
        Budget.Reserve(72.0 * points.Length, "The curve", "ask for fewer points");
        for (int i = 0; i < points.Length; i++)
        {
            // The name is built only for an error.
            double t = points[i];
            points[i] = LifetimeModel.IsTime(t) ? Math.Abs(t) : LifetimeModel.Time(t, $"{nameof(times)}[{i}]");
        }

        Probability[] curve = OrOfferEstimates(
            () => law.Get(cancellationToken).Survivals(points, tinyTailsMatter: true, cancellationToken));
        for (int i = 0; i < points.Length; i++)
        {
            Known(points[i], curve[i], cancellationToken);
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(curve);
    }

    /// <summary>
    /// P(T &gt; <paramref name="t"/> | T &gt; <paramref name="age"/>), with both tails. Both times count from 0.
    /// </summary>
    /// <exception cref="InvalidOperationException">The system cannot reach that age.</exception>
    public Probability ConditionalSurvival(double t, double age, CancellationToken cancellationToken = default)
    {
        Require.AtLeast(LifetimeModel.Time(t), LifetimeModel.Time(age), nameof(t));
        return CumulativeHazard.InRange(law.Get(cancellationToken) is RenewedLaw renewed
            ? renewed.SurvivalFrom(age, t, cancellationToken)
            : new ResidualLife(law.Get(cancellationToken), age, cancellationToken).Survival(t));
    }

    /// <summary>
    /// The probability density of T. Where it jumps, this is its value just after <paramref name="t"/>.
    /// </summary>
    public WideDouble Density(double t, CancellationToken cancellationToken = default) =>
        At(t, cancellationToken).Density;

    /// <summary>
    /// The hazard rate, or failure rate: the density over the survival. It is infinite once failure is certain.
    /// </summary>
    public WideDouble Hazard(double t, CancellationToken cancellationToken = default) =>
        At(t, cancellationToken).Hazard;

    /// <summary>
    /// The time by which the share <paramref name="failed"/> of such systems has failed:
    /// 0.1 gives the B10 life, 0.5 the median. It is infinite if so many never fail.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="failed"/> is not above 0 and below 1.</exception>
    public double Quantile(double failed, CancellationToken cancellationToken = default) =>
        Quantile(failed is > 0 and < 1 ? new Probability(failed) : throw NotInside(failed), cancellationToken);

    /// <summary>
    /// The quantile in either far tail: <c>Probability.OneMinus(1e-30)</c> gives the time that one system
    /// in 1e30 outlives.
    /// </summary>
    /// <inheritdoc cref="Quantile(double, CancellationToken)" path="/exception"/>
    public double Quantile(Probability failed, CancellationToken cancellationToken = default)
    {
        if (failed.WideValue.Sign == 0 || failed.Complement.WideValue.Sign == 0)
        {
            throw NotInside(failed);
        }

        double time = law.Get(cancellationToken).TimeOf(failed.Complement, cancellationToken);
        law.Get(cancellationToken).RequireKnown(time * (1 + 1e-9), failed.Complement);
        bool mayNeverFail = double.IsInfinity(time) && law.Get(cancellationToken).Tail.Index == 0;
        return double.IsNormal(time)
            || mayNeverFail
            || (time == 0 && Survival(0, cancellationToken) <= failed.Complement)
            ? time
            : throw Integral.OutOfRange("The quantile");
    }

    /// <summary>
    /// The mean time to failure E[T], with its numerical error. An infinite mean is
    /// <see cref="double.PositiveInfinity"/>.
    /// </summary>
    public Estimate Mttf(CancellationToken cancellationToken = default) =>
        OrOfferEstimates(() => Moment(1, cancellationToken));

    /// <summary>The mean time to failure as a fraction, for exponential and multivariate Pareto lifetimes.</summary>
    /// <exception cref="InvalidOperationException">
    /// The lifetimes are of another kind, or the mean is infinite.
    /// </exception>
    public Rational ExactMttf(CancellationToken cancellationToken = default) => Maintenance is null
        ? System.Structure.ExactMean(Model.Lives, cancellationToken)
        : System.Structure.ExactMeanToOutage(upkeep, cancellationToken);

    /// <summary>The variance of T, which may be infinite.</summary>
    public Estimate Variance(CancellationToken cancellationToken = default) =>
        law.Get(cancellationToken).Variance(cancellationToken);

    /// <summary>The raw moment E[T^<paramref name="order"/>], for an order from 1 to 100. It may be infinite.</summary>
    public Estimate Moment(int order, CancellationToken cancellationToken = default) =>
        law.Get(cancellationToken).Moment(Require.InRange(order, 1, 100), cancellationToken);

    /// <summary>
    /// The mean residual life E[T − <paramref name="age"/> | T &gt; <paramref name="age"/>], which may be infinite.
    /// </summary>
    /// <inheritdoc cref="ConditionalSurvival" path="/exception"/>
    public Estimate MeanResidualLife(double age, CancellationToken cancellationToken = default) =>
        law.Get(cancellationToken) is RenewedLaw renewed
            ? renewed.MeanLifeFrom(LifetimeModel.Time(age), cancellationToken)
            : new ResidualLife(law.Get(cancellationToken), LifetimeModel.Time(age), cancellationToken).MeanLife();

    /// <summary>
    /// Draws lifetimes. One seed gives the same ones on any number of threads,
    /// and a longer sample begins with the shorter.
    /// </summary>
    public ImmutableArray<double> Sample(int count, long seed, CancellationToken cancellationToken = default) =>
        ImmutableCollectionsMarshal.AsImmutableArray(Draw(Require.AtLeast(count, 0), seed, cancellationToken));

    /// <summary>
    /// The lifetime as a Math.NET distribution, so that this system can be a component of a larger one.
    /// There it keeps both of its tails.
    /// </summary>
    /// <returns>
    /// A new distribution with its own random source. It has no mode or entropy, and its support is given as [0, ∞).
    /// </returns>
    public IContinuousDistribution AsDistribution(CancellationToken cancellationToken = default) =>
        new SystemDistribution(this, law.Get(cancellationToken));

    /// <summary>The importance of each component at time <paramref name="t"/>.</summary>
    /// <exception cref="InvalidOperationException">
    /// A measure would condition on an event that is impossible at that time.
    /// </exception>
    public ImmutableArray<ComponentImportance> Importance(double t, CancellationToken cancellationToken = default) =>
        System.Importance(Unmaintained().At(t, cancellationToken), cancellationToken);

    /// <summary>
    /// The Barlow–Proschan importance of each component:
    /// the probability that its failure is the one that fails the system.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The model is <see cref="LifetimeModel.FromStates"/>, which gives no order of failures,
    /// or an integral does not converge.
    /// </exception>
    /// <exception cref="LimitExceededException">
    /// An importance is above 0 but below exp(−1e6), or rests on times past a double's range.
    /// </exception>
    public ImmutableArray<WideDouble> BarlowProschanImportance(CancellationToken cancellationToken = default) =>
        ImmutableCollectionsMarshal.AsImmutableArray(
            System.Structure.BarlowProschan(Unmaintained().Lives, cancellationToken));

    /// <summary>The texts of the system and of the model.</summary>
    public override string ToString() => $"{System} with {Model}{(Maintenance is null ? "" : $" under {Maintenance}")}";

    /// <summary>The model, for a question that only a system without maintenance can answer.</summary>
    internal LifetimeModel Unmaintained() => Maintenance is null
        ? Model
        : throw new InvalidOperationException(
            "Under maintenance, importance is a question about the long run. Ask the maintained system for it.");

    /// <summary>Draws lifetimes by inversion, each from its own stream of the seed.</summary>
    internal double[] Draw(int count, long seed, CancellationToken cancellationToken)
    {
        Law life = law.Get(cancellationToken);
        int[] streams = [.. Enumerable.Range(0, Budget.ReserveArray(count, 12, "The sample", "draw fewer lifetimes"))];
        return Batch.Map(streams, 12 * life.Cost, stream =>
        {
            SeededRandom random = new(seed, stream);
            return life.Draw(random.NextUniform(), random.NextUniform(), cancellationToken);
        }, cancellationToken);
    }

    /// <summary>The system at a time, for a caller that rounds a deep tail to a double's 0.</summary>
    internal Instant AtAnyDepth(double t, CancellationToken cancellationToken) =>
        law.Get(cancellationToken).At(LifetimeModel.Time(t), cancellationToken) is var instant && instant.Hazard >= 0
            ? instant
            : throw new InvalidOperationException(
                Invariant($"A component's density has a pole at t = {t}. Ask for a time just after it."));

    private static ArgumentOutOfRangeException NotInside(object failed) =>
        Require.OutOfRange(nameof(failed), failed, "above 0 and below 1");

    private Instant At(double t, CancellationToken cancellationToken)
    {
        Instant instant = AtAnyDepth(t, cancellationToken);
        Known(t, instant.Survival, cancellationToken);
        return instant;
    }

    private Probability Known(double t, Probability survival, CancellationToken cancellationToken)
    {
        law.Get(cancellationToken).RequireKnown(t, survival);
        return CumulativeHazard.InRange(survival);
    }

    // For the questions that an estimate or a simulated signature answers too.
    private T OrOfferEstimates<T>(Func<T> answer)
    {
        try
        {
            return answer();
        }
        catch (LimitExceededException refusal) when (Alternatives.MayBeEstimated(refusal))
        {
            bool simulation = Maintenance is null && Model.Lives.Traits.IsExchangeable;
            throw Alternatives.Offer(refusal, bounds: false, simulation).OrEstimate(System.Structure);
        }
    }
}
