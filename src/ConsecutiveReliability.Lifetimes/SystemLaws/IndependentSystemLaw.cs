namespace ConsecutiveReliability;

/// <summary>The lifetime of a system of unequal independent components. Its density is Σ fᵢ·Bᵢ, with Birnbaum's importances Bᵢ.</summary>
internal sealed class IndependentSystemLaw : Law
{
    private readonly SystemStructure system;
    private readonly IndependentLifetimes model;

    public IndependentSystemLaw(SystemStructure system, IndependentLifetimes model, CancellationToken cancellationToken)
    {
        (this.system, this.model) = (system, model);
        Automaton automaton = system.Structure.Compile(cancellationToken);
        Cost = (4 * automaton.Visits) + model.Laws.Sum(law => law.Cost);
        Noise = model.Laws.Max(law => law.Noise) + (1e-16 * automaton.Length);
        double?[] indices = Batch.Map(model.Laws, 100, law => law.TailIndex, cancellationToken);
        FailureChain<LeastSum> chain = new(indices.Length, 1, (position, _) => (new(indices[position]!.Value), LeastSum.One));
        TailIndex = indices.Contains(null) ? null
            : indices.All(index => index == double.PositiveInfinity) ? double.PositiveInfinity
            : Sweep.Weight(automaton, chain, Automaton.Works, cancellationToken).Sum;
    }

    public override double TypicalTime => model.TypicalTime;

    /// <summary>The least sum of the components' indices over a path set.</summary>
    public override double? TailIndex { get; }

    public override IEnumerable<double> Corners => model.Laws.SelectMany(law => law.Corners);

    public override double Cost { get; }

    public override double Noise { get; }

    public override Probability Survival(double t, CancellationToken cancellationToken) =>
        system.Reliability(model.StatesAt(t, cancellationToken), cancellationToken);

    public override Probability[] Survivals(double[] times, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        system.Structure.Curve(new(new TimeGrid(model, times, cancellationToken), double.MaxValue, tinyTailsMatter), cancellationToken);

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        Instant[] components = model.InstantsAt(t, cancellationToken);
        if (t > 0 || components.All(component => component.Hazard.IsFinite))
        {
            return At(components, cancellationToken);
        }

        WideDouble early = FirstMoment(model.Laws);
        return AtStart(At([.. model.Laws.Select(law => law.Before(early, cancellationToken))], cancellationToken), early);
    }

    /// <summary>Each component's share of the density at a time.</summary>
    public WideDouble[] Shares(double t, CancellationToken cancellationToken) =>
        Shares(model.InstantsAt(t, cancellationToken), cancellationToken);

    private static ComponentModel StatesOf(Instant[] components) =>
        ComponentModel.Independent(components.Select(component => component.Survival));

    private static Instant Shallower(Instant component, WideDouble factor) =>
        component with { Survival = CumulativeHazard.ToSurvival(CumulativeHazard.Of(component.Survival) / factor) };

    private Instant At(Instant[] components, CancellationToken cancellationToken)
    {
        Probability survival = system.Reliability(StatesOf(components), cancellationToken), compared = survival;
        if (survival.WideValue.Sign > 0 && CumulativeHazard.Of(survival) / CumulativeHazard.Resolved is var excess && excess > 1)
        {
            // So deep in the tail only the likeliest path sets count, and scaling every cumulative hazard keeps them the likeliest.
            components = [.. components.Select(component => Shallower(component, excess))];
            compared = system.Reliability(StatesOf(components), cancellationToken);
        }

        WideDouble density = Shares(components, cancellationToken).Total();
        return Instant.OfDensity(compared, density) with { Survival = survival };
    }

    private WideDouble[] Shares(Instant[] components, CancellationToken cancellationToken) =>
        [.. system.Structure.Birnbaum(StatesOf(components), cancellationToken).Select((importance, i) => importance * components[i].Density)];

    /// <summary>The min-plus number system over the reals. Its default value is its zero, an infinite sum.</summary>
    private readonly struct LeastSum(double? sum) : ISemiring<LeastSum>
    {
        public static LeastSum Zero => default;

        public static LeastSum One => new(0);

        public double Sum => sum ?? double.PositiveInfinity;

        public bool IsZero => double.IsInfinity(Sum);

        public int Cost => 1;

        public static LeastSum operator +(LeastSum left, LeastSum right) => new(Math.Min(left.Sum, right.Sum));

        public static LeastSum operator *(LeastSum left, LeastSum right) => new(left.Sum + right.Sum);
    }
}
