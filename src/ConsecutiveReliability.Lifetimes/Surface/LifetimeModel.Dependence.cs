using ConsecutiveReliability.Models.Copulas;
using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability;

public sealed partial class LifetimeModel
{
    /// <summary>
    /// The independent laws that a copula, a beta factor or shocks were put on. Null for any other model.
    /// </summary>
    public LifetimeModel? WithoutDependence => Lives.Traits.Dependence is { } tie ? InSameUnit(tie.Stated) : null;

    private JointLaw IndependentLives => Lives.Traits.IndependentLaws is not null
        ? Lives
        : throw new InvalidOperationException(
            $"Dependence is put on independent lifetimes, and those of {Phrase.Brief(ToString())} are not.");

    /// <summary>
    /// As <see cref="Parse"/>, for a text that may leave out its laws or name a column, as
    /// <c>shocks(rate=1e-6,by=feeder)</c> does.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <param name="laws">Gives the independent laws, if the text leaves them out.</param>
    /// <param name="column">Gives each component's label in a column. One with an empty label is in no set.</param>
    /// <inheritdoc cref="Parse" path="/exception"/>
    public static LifetimeModel ParseWith(
        string text, Func<LifetimeModel> laws, Func<string, IReadOnlyList<string>> column)
    {
        ArgumentNullException.ThrowIfNull(laws);
        ArgumentNullException.ThrowIfNull(column);
        Call call = DependenceCatalogue.WithSets(LifetimeCatalogue.Parse(text), column);
        if (!call.Parts.IsEmpty || !DependenceCatalogue.Has(call.Name))
        {
            return Of(call);
        }

        LifetimeModel given = laws();
        return given.InSameUnit(LifetimeCatalogue.Tied(call, given.IndependentLives));
    }

    /// <summary>Exchangeable lifetimes, no two of which end at once, by their joint survival.</summary>
    /// <param name="jointSurvival">
    /// For a count a and a time t, the probability that a given components all outlive t, right to a few roundings.
    /// </param>
    /// <remarks>A system's survival is an alternating sum of these. One with under 6 digits left is refused.</remarks>
    public static LifetimeModel FromJointSurvival(Func<int, double, double> jointSurvival)
    {
        ArgumentNullException.ThrowIfNull(jointSurvival);
        return new(new JointSurvivalLifetimes(jointSurvival));
    }

    /// <summary>The same laws, with Clayton's copula for their joint survival. It ties long lives most.</summary>
    /// <param name="theta">0 for independence, or from 1e-7 to 2000. Kendall's tau is θ/(θ + 2).</param>
    /// <exception cref="InvalidOperationException">These lifetimes are not independent.</exception>
    public LifetimeModel WithClayton(double theta) => Joined(ClaytonCopula.OfTheta(theta, OutOfRange));

    /// <summary>The same laws, with Gumbel's copula for their joint survival. It ties early failures most.</summary>
    /// <param name="theta">1 for independence, or from 1.0000001 to 1000. Kendall's tau is 1 − 1/θ.</param>
    /// <inheritdoc cref="WithClayton" path="/exception"/>
    public LifetimeModel WithGumbel(double theta) => Joined(GumbelCopula.OfTheta(theta, OutOfRange));

    /// <summary>The same laws, joined by a normal copula whose correlations are all equal.</summary>
    /// <param name="rho">0 for independence, or from 1e-7 to 0.999999.</param>
    /// <inheritdoc cref="WithClayton" path="/exception"/>
    public LifetimeModel WithGaussian(double rho) => Joined(GaussianCopula.Of(rho, OutOfRange));

    /// <summary>The same law, of whose cumulative hazard a share belongs to one event that fails all.</summary>
    /// <exception cref="ArgumentException">The share is not from 0 to 1, or the laws are unequal.</exception>
    /// <inheritdoc cref="WithClayton" path="/exception"/>
    public LifetimeModel WithBetaFactor(double beta) =>
        InSameUnit(DependentLifetimes.BetaFactor(IndependentLives, beta, OutOfRange));

    /// <summary>These lives, cut short by shocks that come at a constant rate.</summary>
    /// <param name="rate">The rate of each shock.</param>
    /// <param name="width">Each stretch of so many neighbours has its own shock. If null, one shock hits all.</param>
    /// <inheritdoc cref="WithClayton" path="/exception"/>
    public LifetimeModel WithShocks(double rate, int? width = null) => InSameUnit(DependentLifetimes.Shocked(
        IndependentLives,
        ((LawParameter)rate).Positive(nameof(rate)),
        width < 1 ? throw OutOfRange(nameof(width), width, "at least 1") : width));

    /// <summary>These lives, cut short by a shock for each listed set.</summary>
    /// <param name="shocks">The rate of each shock, and the indices from 0 of the components that it hits.</param>
    /// <inheritdoc cref="WithClayton" path="/exception"/>
    public LifetimeModel WithSetShocks(IEnumerable<(double Rate, int[] Components)> shocks)
    {
        (double Rate, int[] Components)[] list = Require.NotEmpty(shocks);
        LawParameter[] rates =
            [.. list.Select((shock, i) => ((LawParameter)shock.Rate).Positive($"{nameof(shocks)}[{i}].Rate"))];
        int count = Lives.FixedCount ?? int.MaxValue;
        int[][] sets =
        [
            .. list.Select((shock, i) => shock.Components is [_, ..] set && set.Min() >= 0 && set.Max() < count
                ? set
                : throw new ArgumentException(
                    $"{nameof(shocks)}[{i}] must hit at least one component, by indices from 0 to {count - 1}.",
                    nameof(shocks))),
        ];
        return InSameUnit(DependentLifetimes.Shocked(IndependentLives, rates, sets, OutOfRange));
    }

    private static ArgumentOutOfRangeException OutOfRange(string name, object value, string allowed) =>
        Require.OutOfRange(name, value, allowed);

    private LifetimeModel Joined(Copula? copula) => InSameUnit(DependentLifetimes.Joined(IndependentLives, copula));

    private LifetimeModel InSameUnit(JointLaw lives) => new(lives) { Unit = Unit };
}
