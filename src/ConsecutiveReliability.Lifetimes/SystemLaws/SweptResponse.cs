namespace ConsecutiveReliability;

/// <summary>R(p) and its derivative from the automaton, by a sweep or by powering.</summary>
internal sealed class SweptResponse : Response
{
    private readonly SystemStructure system;
    private readonly Automaton automaton;
    private readonly bool usesLanes;

    public SweptResponse(SystemStructure system, CancellationToken cancellationToken)
    {
        (this.system, automaton) = (system, system.Compile(cancellationToken));
        FewestWorking = Count - system.MaxFailuresSurvived(cancellationToken)!.Value;

        // Lanes lose n roundings, which lifetimes can afford for longer than reliability can. Few states are better powered.
        usesLanes = Count <= (automaton.Width > 64 ? 100_000 : SequentialReliability.LongestPlainIid);
    }

    public override int Count => automaton.Length;

    public override int FewestWorking { get; }

    public override double Cost => 2000 + (4 * Math.Min(automaton.Size, 1e6));

    public override double Noise => 1e-14 + (usesLanes ? 1e-16 * Count : 0);

    public override Probability Reliability(Probability p, CancellationToken cancellationToken) =>
        system.Reliability(ComponentModel.Iid(p), cancellationToken);

    public override Probability[] Reliabilities(Probability[] p, bool tinyTailsMatter, CancellationToken cancellationToken) => usesLanes
        ? CurveSweep.Run(system, new IidCurve(p), tinyTailsMatter, cancellationToken)
        : base.Reliabilities(p, tinyTailsMatter, cancellationToken);

    // The terms of the smaller tail's derivative have both signs. By Moore and Shannon's inequality, p·q·R′ ≥ R·(1 − R),
    // they cancel by a factor of at most 2n, which double-double absorbs.
    protected override (Probability Reliability, WideDouble Slope) Slope(Probability p, CancellationToken cancellationToken)
    {
        SequentialModel model = (SequentialModel)ComponentModel.Iid(p);
        (DoubleDouble works, DoubleDouble fails) = model.Chances.Precise(0);
        Chain<Sloped> chain = model.ChainOf<Sloped>(Count, _ => (new(works, works), new(fails, -works)));
        Func<int, Sloped> weight = sink => Sweep.Weight(automaton, chain, sink, cancellationToken);
        if (automaton is UniformAutomaton uniform && uniform.ForTransfer(cancellationToken) is var form
            && Powering.Cost(form, uniform, model, 48) < automaton.Size)
        {
            (Sloped Fails, Sloped Works) powered = Powering.Run(form, model, chain, cancellationToken);
            weight = sink => sink == Automaton.Fails ? powered.Fails : powered.Works;
        }

        Sloped tail = default;
        Probability reliability = SequentialReliability.BySmallerTail(sink => (tail = weight(sink)).Value.ToWideDouble());
        return (reliability, WideDouble.Abs(tail.Slope.ToWideDouble()));
    }

    /// <summary>Dual numbers: a weight and its derivative in ln p.</summary>
    private readonly record struct Sloped(DoubleDouble Value, DoubleDouble Slope) : ISemiring<Sloped>
    {
        public static Sloped Zero => default;

        public static Sloped One => new(DoubleDouble.One, DoubleDouble.Zero);

        public bool IsZero => Value.IsZero && Slope.IsZero;

        public int Cost => 36;

        public static Sloped operator +(Sloped left, Sloped right) => new(left.Value + right.Value, left.Slope + right.Slope);

        public static Sloped operator *(Sloped left, Sloped right) =>
            new(left.Value * right.Value, (left.Value * right.Slope) + (left.Slope * right.Value));
    }
}
