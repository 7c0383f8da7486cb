using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Questions.Reliability;
using ConsecutiveReliability.Questions.ReliabilityFunctions;

namespace ConsecutiveReliability.Questions.Outages;

/// <summary>
/// Components that fail and are repaired independently. An outage begins when one fails while it is critical, so the
/// frequency is Σ Bᵢ·pᵢ/mᵢ, with the Birnbaum importances, availabilities and mean lives: Ross, "On the calculation of
/// asymptotic system reliability characteristics".
/// </summary>
internal sealed class RepairedAlone
{
    private readonly Structure system;

    // The mean life and repair time of each component, or one pair for all.
    private readonly (double Up, double Down)[] means;
    private readonly Once<ReliabilityFunction> function;

    public RepairedAlone(Structure system, Upkeep upkeep, CancellationToken cancellationToken)
    {
        (Law[] laws, double[] repairs) = (upkeep.Lives.Traits.IndependentLaws!, upkeep.Repairs!.Means);
        (this.system, function) = (system, new(token => system.ReliabilityFunction(1, token)));
        means = new (double, double)[Math.Max(laws.Length, repairs.Length)];
        for (int i = 0; i < means.Length; i++)
        {
            double life = i < laws.Length ? laws[i].Mean(cancellationToken) : means[0].Up;
            means[i] = double.IsFinite(life)
                ? (life, repairs[i < repairs.Length ? i : 0])
                : throw new InvalidOperationException(
                    $"Component {i + 1} has an infinite mean life, so in the long run it is never down. "
                    + "Give it a law with a finite mean.");
        }
    }

    /// <summary>The shortest time in which a component settles.</summary>
    public double Shortest => means.Min(mean => Math.Min(mean.Up, mean.Down));

    /// <summary>
    /// The availability, and the rate of failing while it works. In the long run the laws may be any.
    /// </summary>
    /// <param name="t">A time, for exponential lives; null for the long run.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public Instant At(double? t, CancellationToken cancellationToken)
    {
        Probability[] up = Chances(t);
        if (up is [var common])
        {
            return function.Get(cancellationToken).At(new(common, 1 / means[0].Up), cancellationToken);
        }

        ComponentModel model = ComponentModel.Independent(up);
        Sensitivity[] parts = system.Importance(model, cancellationToken).Sensitivities;
        WideDouble outages = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            outages += parts[i].Critical * (up[i].WideValue / means[i].Up);
        }

        return Instant.OfDensity(system.Reliability(model, cancellationToken), outages);
    }

    public OutageImportance[] Importance(CancellationToken cancellationToken)
    {
        Probability[] up = Chances(null);
        ComponentModel model = up is [var common] ? ComponentModel.Iid(common) : ComponentModel.Independent(up);
        ImportanceTable table = system.Importance(model, cancellationToken);
        return OutageImportance.Of(table, [.. table.Sensitivities.Select(Outages)]);

        WideDouble Outages(Sensitivity part, int i) =>
            part.Critical * up[i % up.Length].WideValue / means[i % up.Length].Up;
    }

    private Probability[] Chances(double? t)
    {
        Probability[] chances = GC.AllocateUninitializedArray<Probability>(means.Length);
        for (int i = 0; i < chances.Length; i++)
        {
            Probability steady = Probability.Share(means[i].Up, means[i].Down);
            chances[i] = t is { } time ? steady.Or(StillAsNew(means[i], time)) : steady;
        }

        return chances;
    }

    // A component forgets its start at the sum of its two rates.
    private static Probability StillAsNew((double Up, double Down) mean, WideDouble t) =>
        CumulativeHazard.ToSurvival((t / mean.Up) + (t / mean.Down));
}
