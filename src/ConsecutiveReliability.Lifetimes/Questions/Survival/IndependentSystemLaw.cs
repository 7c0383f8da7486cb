using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>
/// The lifetime of a system of unequal independent components. Its density is Σ fᵢ·Bᵢ, with their densities fᵢ and
/// Birnbaum importances Bᵢ.
/// </summary>
internal sealed class IndependentSystemLaw : SystemLaw
{
    private readonly Structure system;
    private readonly Law[] laws;
    private readonly IndependentLifetimes lives;
    private readonly ComponentModel typical;

    public IndependentSystemLaw(Structure system, Law[] laws, CancellationToken cancellationToken)
    {
        Debug.Assert(laws.Length == system.ComponentCount, "Each component has a law.");
        (this.system, this.laws, lives) = (system, laws, new(laws));
        typical = Typical(laws.Length);
        Cost = ReliabilityCost(system) + laws.Sum(law => law.Cost);
        Tail = SystemTail.Of(system, Batch.Map(laws, 100, law => law.Tail, cancellationToken), cancellationToken);
    }

    public override double TypicalTime => lives.TypicalTime;

    public override TailDecay Tail { get; }

    public override IEnumerable<double> Corners => laws.SelectMany(law => law.Corners);

    public override double Cost { get; }

    public override double Noise => laws.Max(law => law.Noise) + (1e-16 * laws.Length);

    public override double FailureNoise => laws.Sum(law => law.FailureNoise);

    public override Probability Survival(double t, CancellationToken cancellationToken) =>
        system.Reliability(lives.StatesAt(t, cancellationToken), cancellationToken);

    // Unequal steps do not repeat their roundings, so lanes serve at any length.
    public override Probability[] Survivals(
        double[] times, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        system.Curve(
            new(
                new TimeGrid(laws, typical, times, cancellationToken),
                Tolerance: double.MaxValue,
                tinyTailsMatter),
            cancellationToken);

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        Instant[] components = ComponentsAt(t, cancellationToken);
        if (t > 0 || components.All(component => component.Hazard.IsFinite))
        {
            return Combined(components, cancellationToken);
        }

        WideDouble early = TinyTime(laws);
        return components.Any(component => component.Survival.Complement.WideValue.Sign > 0)
            ? new(Survival(0, cancellationToken), HazardAtZero(AtTinyTime, early))
            : LimitAtZero(AtTinyTime(early), early);

        Instant AtTinyTime(WideDouble time) =>
            Combined(Array.ConvertAll(laws, law => law.AtTinyTime(time, cancellationToken)), cancellationToken);
    }

    /// <summary>What the engine expects the reliability of unequal components to cost.</summary>
    public static double ReliabilityCost(Structure system) =>
        ReliabilityQuestion.Planner.Estimate(system, new(Typical(system.ComponentCount), Tolerance: double.MaxValue));

    /// <summary>Each component's share of the density at a time.</summary>
    public WideDouble[] Shares(double t, CancellationToken cancellationToken) =>
        Shares(ComponentsAt(t, cancellationToken), cancellationToken);

    private static ComponentModel Typical(int n) => ComponentModel.Independent(Enumerable.Repeat(0.5, n));

    private static ComponentModel StatesOf(Instant[] components) =>
        ComponentModel.Independent(components.Select(component => component.Survival));

    private static Instant Shallower(Instant component, WideDouble factor) =>
        component with { Survival = CumulativeHazard.ToSurvival(CumulativeHazard.Of(component.Survival) / factor) };

    private Instant[] ComponentsAt(double t, CancellationToken cancellationToken) =>
        Batch.Map(laws, laws[0].Cost, law => law.At(t, cancellationToken), cancellationToken);

    private Instant Combined(Instant[] components, CancellationToken cancellationToken)
    {
        Probability survival = system.Reliability(StatesOf(components), cancellationToken);
        Probability compared = survival;
        WideDouble excess = survival.WideValue.Sign > 0 ? CumulativeHazard.Of(survival) / CumulativeHazard.Resolved : 0;
        if (excess > 1)
        {
            // So deep in the tail only the likeliest path sets count, and scaling every cumulative hazard keeps them
            // the likeliest.
            components = Array.ConvertAll(components, component => Shallower(component, excess));
            compared = system.Reliability(StatesOf(components), cancellationToken);
        }

        WideDouble density = Shares(components, cancellationToken).Total();
        return Instant.OfDensity(compared, density) with { Survival = survival };
    }

    private WideDouble[] Shares(Instant[] components, CancellationToken cancellationToken)
    {
        WideDouble[] importances = system.Birnbaum(StatesOf(components), cancellationToken);
        return [.. importances.Select((importance, i) => importance * components[i].Density)];
    }
}
