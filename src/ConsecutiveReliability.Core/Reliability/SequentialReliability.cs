namespace ConsecutiveReliability;

/// <summary>Picks the algorithm for independent and Markov components.</summary>
internal static class SequentialReliability
{
    /// <summary>Identical components repeat their rounding errors. Up to this many, plain doubles still keep 1e-12.</summary>
    public const int LongestPlainIid = 4096;

    // About how many times a step in double-double costs one in plain doubles.
    private const int PreciseCost = 8;

    public static Probability Rounded(SystemStructure system, SequentialModel model, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        bool isIid = model.Kind == SequenceKind.Iid, needsPrecision = isIid && n > LongestPlainIid;
        if (isIid && system.Definition.Runs is { K: 1 } count)
        {
            return BinomialTail.Reliability(count, model.Chances.Precise(0), cancellationToken);
        }

        if (isIid && system.Opened(cancellationToken) is { } ring)
        {
            return BySmallerTail(sink => ring.Tail(model.Chances.Precise(0), sink, cancellationToken).Ring.ToWideDouble());
        }

        Automaton automaton = system.Compile(cancellationToken);
        if (automaton.Start < Automaton.Sinks)
        {
            return new(automaton.Start == Automaton.Works ? 1 : 0);
        }

        double sweepCost = automaton.Size * model.Contexts / (needsPrecision ? 1 : PreciseCost), poweringCost = PoweringCost(automaton, model, 24, sweepCost, cancellationToken);
        if (needsPrecision && automaton is UniformAutomaton uniform && Settled(uniform, model, Math.Min(sweepCost, poweringCost), cancellationToken) is { } settled)
        {
            return settled;
        }

        if (poweringCost < sweepCost)
        {
            (DoubleDouble fails, DoubleDouble works) = Powering.Run(((UniformAutomaton)automaton).ForTransfer(cancellationToken), model, model.PreciseChain(n), cancellationToken);
            return Probability.Share(works.ToWideDouble(), fails.ToWideDouble());
        }

        return needsPrecision
            ? BySmallerTail(sink => Sweep.Weight(automaton, model.PreciseChain(n), sink, cancellationToken).ToWideDouble())
            : Swept(automaton, model, system.IsCircular, cancellationToken);
    }

    /// <summary>The weights of failing and of working in double-double, for a comparison that doubles cannot decide.</summary>
    public static (DoubleDouble Fails, DoubleDouble Works) Precise(Automaton automaton, SequentialModel model, CancellationToken cancellationToken)
    {
        Chain<DoubleDouble> chain = model.PreciseChain(automaton.Length);
        double sweepCost = automaton.Size * model.Contexts;
        return PoweringCost(automaton, model, 24, sweepCost, cancellationToken) < sweepCost
            ? Powering.Run(((UniformAutomaton)automaton).ForTransfer(cancellationToken), model, chain, cancellationToken)
            : (Sweep.Weight(automaton, chain, Automaton.Fails, cancellationToken), Sweep.Weight(automaton, chain, Automaton.Works, cancellationToken));
    }

    public static Rational Exact(SystemStructure system, SequentialModel model, CancellationToken cancellationToken)
    {
        ExactChain chain = model.ExactChain(system.ComponentCount, cancellationToken);
        Automaton automaton = system.Compile(cancellationToken);

        // A sweep multiplies by short numbers only. Powering multiplies long ones, by Karatsuba's method, mostly in its last round.
        double longProducts = Math.Max(1, 4 * Math.Pow(1 + (chain.Bits / 64), 0.6) / Math.Log2(automaton.Length + 1.0));
        double sweepCost = automaton.Size * model.Contexts / longProducts;
        Whole works = PoweringCost(automaton, model, chain.BytesPerValue, sweepCost, cancellationToken) < sweepCost
            ? Powering.Run(((UniformAutomaton)automaton).ForTransfer(cancellationToken), model, chain.Weights, cancellationToken).Works
            : Sweep.Weight(automaton, chain.Weights, Automaton.Works, cancellationToken, chain.BytesPerValue);
        return chain.Fraction(works.Value);
    }

    /// <summary>The reliability from the probability of each sink. The second is asked for only if subtraction would lose digits.</summary>
    public static Probability BySmallerTail(Func<int, WideDouble> tail) => tail(Automaton.Fails) is var fails && fails <= PlainRange.MostSubtracted
        ? Probability.OneMinus(fails)
        : new(tail(Automaton.Works));

    // In plain doubles, and again with wide exponents if the result is too small for them.
    private static Probability Swept(Automaton automaton, SequentialModel model, bool isCircular, CancellationToken cancellationToken)
    {
        int n = automaton.Length;
        if (isCircular && model.IsIndependent && automaton is UniformAutomaton ring && CopySweep.MayPay(ring)
            && ring.ForTransfer(cancellationToken) is var copies && CopySweep.Pays(copies, ring, model))
        {
            return BySmallerTail(sink => CopySweep.Tail(copies, model.WideChain(n), sink, cancellationToken));
        }

        Func<int, WideDouble> plain = sink => PlainSweep.Tail(automaton, model.PlainChain(n), sink, cancellationToken);
        if (model.Kind == SequenceKind.Independent && automaton is UniformAutomaton uniform && LaneTransfer.MayPay(uniform)
            && uniform.ForTransfer(cancellationToken) is var form && LaneTransfer.Pays(form, n))
        {
            (WideDouble fails, WideDouble works) = LaneTransfer.Run(form, model, n, cancellationToken);
            plain = sink => sink == Automaton.Fails ? fails : works;
        }

        return BySmallerTail(sink => plain(sink) is var tail && tail >= PlainRange.LeastTrusted
            ? tail
            : Sweep.Weight(automaton, model.WideChain(n), sink, cancellationToken));
    }

    // Gives up once it has spent a fair part of what the alternative costs.
    private static Probability? Settled(UniformAutomaton automaton, SequentialModel model, double otherCost, CancellationToken cancellationToken)
    {
        const int LeastPatience = 200;
        double patience = otherCost / automaton.Width / 4;
        return patience < LeastPatience ? null
            : Tail(Automaton.Fails) is not { } fails ? null
            : fails <= PlainRange.MostSubtracted ? Probability.OneMinus(fails)
            : Tail(Automaton.Works) is { } works ? new(works) : null;

        WideDouble? Tail(int sink) =>
            SteadyDecay.Values(automaton.Table, model.Chances.Precise(0), automaton.Length, sink, patience, cancellationToken)?[automaton.Table.Start].ToWideDouble();
    }

    // The core has at least √width states, which rules most large automata out before the core is sought.
    private static double PoweringCost(Automaton automaton, SequentialModel model, double bytesPerValue, double sweepCost, CancellationToken cancellationToken) =>
        automaton is UniformAutomaton uniform && model.IsEndless && Math.Pow(automaton.Width, 1.5) * Math.Log2(automaton.Length) < sweepCost
            ? Powering.Cost(uniform.ForTransfer(cancellationToken), uniform, model, bytesPerValue)
            : double.PositiveInfinity;
}
