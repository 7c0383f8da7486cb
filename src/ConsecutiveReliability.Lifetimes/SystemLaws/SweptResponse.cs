namespace ConsecutiveReliability;

/// <summary>R(p) and its derivative from the automaton, by a sweep or by powering.</summary>
internal sealed class SweptResponse : Response
{
    // Past this many steps for a derivative, a dozen values of R by the engine's short cuts are cheaper.
    private const double LongestSweep = 5e7;
    private const int LongestInLanes = 100_000;
    private const int LongestPlain = 4096;

    private readonly SystemStructure system;

    // Null for a ring that the engine reads as a line, since the ring's own automaton is far larger.
    private readonly Automaton? automaton;
    private readonly bool usesLanes;
    private readonly Once<Tuple<Probability>> hopeless;
    private readonly Once<Tuple<SignatureResponse?>> forQuadrature;

    public SweptResponse(SystemStructure system, CancellationToken cancellationToken)
    {
        this.system = system;
        hopeless = new(FindHopeless);
        forQuadrature = new(token => new(SignaturePays(token) ? SignatureResponse.Of(system, token) : null));
        automaton = OpenedRing.Quote(system.Structure).States > 100 ? null : system.Structure.Compile(cancellationToken);
        FewestWorking = Count - system.MaxFailuresSurvived(cancellationToken)!.Value;

        // Lanes lose n roundings, which lifetimes can afford for longer than reliability can. Few states are better powered.
        usesLanes = automaton is not null && Count <= (automaton.Width > 64 ? LongestInLanes : LongestPlain);
    }

    public override int Count => system.ComponentCount;

    public override int FewestWorking { get; }

    public override double Cost => 2000 + (4 * Math.Min(automaton?.Visits ?? 1e6, 1e6));

    public override double Noise => 1e-14 + (usesLanes || automaton is null ? 1e-16 * Math.Min(Count, LongestInLanes) : 0);

    public override Probability Reliability(Probability p, CancellationToken cancellationToken) =>
        usesLanes && Count > LongestPlain && automaton!.Visits <= LongestSweep
            ? ReliabilityQuestion.Planner.Answer(system.Structure, new(ComponentModel.Iid(p), double.MaxValue), cancellationToken)
            : Precise(p, cancellationToken);

    public override Probability[] Reliabilities(Probability[] p, bool tinyTailsMatter, CancellationToken cancellationToken)
    {
        if (!tinyTailsMatter && forQuadrature.Get(cancellationToken).Item1 is { } signature)
        {
            return signature.Reliabilities(p, tinyTailsMatter, cancellationToken);
        }

        if (usesLanes)
        {
            return p is [var only]
                ? [Reliability(only, cancellationToken)]
                : system.Structure.Curve(new(new IidGrid(p), double.MaxValue, tinyTailsMatter), cancellationToken);
        }

        // The engine's short cuts for a huge n are slowest at a tiny p, which a quadrature does not need.
        Probability least = tinyTailsMatter ? new(0) : hopeless.Get(cancellationToken).Item1;
        return Batch.Map(p, Cost, chance => chance <= least ? new(0) : Reliability(chance, cancellationToken), cancellationToken);
    }

    // The terms of the smaller tail's derivative have both signs. By Moore and Shannon's inequality, p·q·R′ ≥ R·(1 − R),
    // they cancel by a factor of at most 2n, which double-double absorbs.
    protected override (Probability Reliability, WideDouble Slope) Slope(Probability p, CancellationToken cancellationToken)
    {
        SequentialModel model = (SequentialModel)ComponentModel.Iid(p);
        (DoubleDouble works, DoubleDouble fails) = model.Chances.Precise(0);
        FailureChain<Sloped> chain = model.ChainOf<Sloped>(Count, _ => (new(works, works), new(fails, -works)));
        double sweepCost = automaton?.Visits ?? double.PositiveInfinity;
        TransferForm? form = automaton is UniformAutomaton { Width: < 2000 } uniform ? TransferForm.Of(uniform, cancellationToken) : null;
        double poweringCost = form is null || Count <= form.Lead + 3 ? double.PositiveInfinity : Powering.Products(form.Core.Count, Count, 1);
        bool isPrecise = automaton is null || Count > LongestPlain;
        if (isPrecise && Math.Min(poweringCost, sweepCost) > LongestSweep && ByDifferences(p, cancellationToken) is { } found)
        {
            return found;
        }

        OutcomeWeights<Sloped>? powered = poweringCost < sweepCost ? Powering.Run(form!, new(0, 1), chain, cancellationToken) : null;
        Sloped tail = default;
        Probability reliability = ReliabilityQuestion.BySmallerTail(sink =>
        {
            tail = (sink == Automaton.Fails ? powered?.Fails : powered?.Works)
                ?? Sweep.Weight(system.Structure.Compile(cancellationToken), chain, sink, cancellationToken);
            return tail.Value.ToWideDouble();
        });
        return (reliability, WideDouble.Abs(tail.Slope.ToWideDouble()));
    }

    /// <summary>
    /// The same from values of R that are right to the last bit, if the differences reach the accuracy that a density promises.
    /// </summary>
    internal (Probability Reliability, WideDouble Slope)? ByDifferences(Probability p, CancellationToken cancellationToken)
    {
        WideDouble cumulative = CumulativeHazard.Of(p);
        if (cumulative.Sign == 0 && system.MinFailuresToFail(cancellationToken) > 1)
        {
            return (p, 0);
        }

        // In logarithms the system's cumulative hazard is nearly linear in the component's. A tiny one gives the limit at p = 1.
        cumulative = cumulative.Sign == 0 ? 1e-100 : cumulative;
        WideDouble here = Cumulative(0);
        (WideDouble slope, WideDouble error) = Derivative.Of(log => 1 + (Cumulative(log) / here).Log, 0, 0.25);
        Probability reliability = Precise(p, cancellationToken);
        return error <= slope * 1e-10 ? (reliability, reliability.WideValue * slope * here / cumulative) : null;

        WideDouble Cumulative(double log) =>
            CumulativeHazard.Of(Precise(CumulativeHazard.ToSurvival(cumulative * Math.Exp(log)), cancellationToken));
    }

    private Probability Precise(Probability p, CancellationToken cancellationToken) =>
        system.Reliability(ComponentModel.Iid(p), cancellationToken);

    // A p at and below which R is negligible.
    private Tuple<Probability> FindHopeless(CancellationToken cancellationToken)
    {
        double cumulative = 1e-3;
        while (Reliability(CumulativeHazard.ToSurvival(cumulative), cancellationToken).WideValue >= 1e-300)
        {
            cumulative *= 4;
        }

        return new(CumulativeHazard.ToSurvival(cumulative));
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

    // A quadrature sweeps some thousand p. One polynomial sweep can be far cheaper where few failures decide, or a ring cuts to a line.
    private bool SignaturePays(CancellationToken cancellationToken)
    {
        const double Points = 1000, PreciseSlowdown = 60, PolynomialSlowdown = 4, LeastWork = 1e7;
        if (Count > LongestInLanes || (!usesLanes && automaton is not null))
        {
            return false;
        }

        Automaton line = (CutRing.Of(system.Structure)?.Line ?? system.Structure).Compile(cancellationToken);
        FailureBand band = FailureBand.Of(system.Structure, Count, cancellationToken);
        double sweptVectors = Points / Simd.Width * (automaton?.Visits ?? (PreciseSlowdown * line.Visits));
        return sweptVectors > LeastWork && PolynomialSlowdown * band.SweptVectors(line.Visits / Count) < sweptVectors
            && Budget.Allows(32.0 * line.Width * (band.Degree + 300));
    }
}
