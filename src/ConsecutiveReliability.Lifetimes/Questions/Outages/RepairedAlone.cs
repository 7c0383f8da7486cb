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

    // The mean life and repair time of each component, or one of each for all.
    private readonly double[] lives;
    private readonly double[] repairs;
    private readonly Once<ReliabilityFunction> function;

    public RepairedAlone(Structure system, Upkeep upkeep, CancellationToken cancellationToken)
    {
        (Law[] laws, double[] times) = (upkeep.Lives.Traits.IndependentLaws!, upkeep.Repairs!.Means);
        (this.system, function) = (system, new(token => system.ReliabilityFunction(1, token)));
        repairs = times.Length < laws.Length ? [.. Enumerable.Repeat(times[0], laws.Length)] : times;
        lives = new double[repairs.Length];
        for (int i = 0; i < lives.Length; i++)
        {
            double life = i < laws.Length ? laws[i].Mean(cancellationToken) : lives[0];
            lives[i] = double.IsFinite(life)
                ? life
                : throw new InvalidOperationException(
                    $"Component {i + 1} has an infinite mean life, so in the long run it is never down. "
                    + "Give it a law with a finite mean.");
        }
    }

    /// <summary>The shortest time in which a component settles.</summary>
    public double Shortest => Math.Min(lives.Min(), repairs.Min());

    /// <summary>
    /// The availability, and the rate of failing while it works. In the long run the laws may be any.
    /// </summary>
    /// <param name="t">A time, for exponential lives; null for the long run.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public Instant At(double? t, CancellationToken cancellationToken)
    {
        Chances up = Availabilities(t);
        if (up.Count == 1)
        {
            return function.Get(cancellationToken).At(new(up[0], 1 / lives[0]), cancellationToken);
        }

        ComponentModel model = SequentialModel.OfIndependent(up);
        Sensitivity[] parts = system.Importance(model, cancellationToken).Sensitivities;
        WideDouble outages = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            outages += parts[i].Critical * (up[i].WideValue / lives[i]);
        }

        return Instant.OfDensity(system.Reliability(model, cancellationToken), outages);
    }

    /// <summary>The states of the components at a late moment.</summary>
    public ComponentModel InTheLongRun() => ModelOf(Availabilities(null));

    public OutageImportance[] Importance(CancellationToken cancellationToken)
    {
        Chances up = Availabilities(null);
        ImportanceTable table = system.Importance(ModelOf(up), cancellationToken);
        return OutageImportance.Of(table, [.. table.Sensitivities.Select(Outages)]);

        WideDouble Outages(Sensitivity part, int i) =>
            part.Critical * up[i % up.Count].WideValue / lives[i % up.Count];
    }

    private static SequentialModel ModelOf(Chances up) =>
        up.Count == 1 ? SequentialModel.OfIid(up) : SequentialModel.OfIndependent(up);

    private Chances Availabilities(double? t)
    {
        Chances steady = Chances.OfShares(lives, repairs);
        return t is { } time
            ? Chances.Of(Enumerable.Range(0, steady.Count).Select(i => steady[i].Or(StillAsNew(i, time))), nameof(t))
            : steady;
    }

    // A component forgets its start at the sum of its two rates.
    private Probability StillAsNew(int component, WideDouble t) =>
        CumulativeHazard.ToSurvival((t / lives[component]) + (t / repairs[component]));
}
