namespace ConsecutiveReliability;

/// <summary>Picks the algorithm for independent and Markov components.</summary>
internal static class SequentialReliability
{
    /// <summary>Identical components repeat their rounding errors. Up to this many, plain doubles still keep 1e-12.</summary>
    public const int LongestPlainIid = 4096;

    // About how many times a step in double-double costs one in plain doubles.
    private const int PreciseCost = 8;
    private const int PreciseBytes = 24;

    public static Probability Rounded(SystemStructure system, SequentialModel model, CancellationToken cancellationToken)
    {
        bool isIid = model.Kind == SequenceKind.Iid;
        if (isIid && system.Definition.Runs is { K: 1 } count)
        {
            return FailureCount.Reliability(count, model.Chances.Precise(0));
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

        if (isIid && automaton.Length > LongestPlainIid)
        {
            return LongIid(automaton, model, cancellationToken);
        }

        double sweepCost = automaton.Size * model.Contexts / PreciseCost;
        return Powering.IfCheaper(automaton, model, sweepCost, PreciseBytes, cancellationToken) is { } powering
            ? Powered(powering, cancellationToken)
            : BySmallerTail(PlainSweep.Tails(automaton, model, system.IsCircular, cancellationToken));
    }

    /// <summary>The weights of failing and of working in double-double, for a comparison that doubles cannot decide.</summary>
    public static (DoubleDouble Fails, DoubleDouble Works) Precise(
        Automaton automaton, SequentialModel model, CancellationToken cancellationToken)
    {
        FailureChain<DoubleDouble> chain = model.PreciseSource(automaton.Length);
        return Powering.IfCheaper(automaton, model, automaton.Size * model.Contexts, PreciseBytes, cancellationToken) is { } powering
            ? Powering.Run(powering.Form, model, chain, cancellationToken)
            : (Swept(Automaton.Fails), Swept(Automaton.Works));

        DoubleDouble Swept(int sink) => Sweep.Weight(automaton, chain, sink, cancellationToken);
    }

    public static Rational Exact(SystemStructure system, SequentialModel model, CancellationToken cancellationToken)
    {
        ExactSource chain = model.ExactSource(system.ComponentCount, cancellationToken);
        Automaton automaton = system.Compile(cancellationToken);

        // A sweep multiplies by short numbers only. Powering multiplies long ones, by Karatsuba's method, mostly in its last round.
        double longProducts = Math.Max(1, 4 * Math.Pow(1 + (chain.Bits / 64), 0.6) / Math.Log2(automaton.Length + 1.0));
        double sweepCost = automaton.Size * model.Contexts / longProducts;
        ExactWeight works = Powering.IfCheaper(automaton, model, sweepCost, chain.BytesPerValue, cancellationToken) is { } powering
            ? Powering.Run(powering.Form, model, chain.Weights, cancellationToken).Works
            : Sweep.Weight(automaton, chain.Weights, Automaton.Works, cancellationToken, chain.BytesPerValue);
        return chain.Fraction(works.Value);
    }

    /// <summary>The reliability from the probability of each sink. The second is asked for only if subtraction would lose digits.</summary>
    public static Probability BySmallerTail(Func<int, WideDouble> tail)
    {
        WideDouble fails = tail(Automaton.Fails);
        return fails <= PlainRange.MostSubtracted ? Probability.OneMinus(fails) : new(tail(Automaton.Works));
    }

    // Steady decay is tried first, for a fair part of what the next best way would cost.
    private static Probability LongIid(Automaton automaton, SequentialModel model, CancellationToken cancellationToken)
    {
        const int LeastPatience = 200;
        PoweringPlan? powering = Powering.IfCheaper(automaton, model, automaton.Size, PreciseBytes, cancellationToken);
        double patience = (powering?.Cost ?? automaton.Size) / automaton.Width / 4;
        Lazy<Probability>? powered = powering is null ? null : new(() => Powered(powering, cancellationToken));
        return BySmallerTail(sink =>
        {
            if (automaton is UniformAutomaton { Table: var table } && patience >= LeastPatience && powered is not { IsValueCreated: true }
                && SteadyDecay.Values(table, model.Chances.Precise(0), automaton.Length, sink, patience, cancellationToken) is { } values)
            {
                return values[table.Start].ToWideDouble();
            }

            return powered is null
                ? Sweep.Weight(automaton, model.PreciseSource(automaton.Length), sink, cancellationToken).ToWideDouble()
                : (sink == Automaton.Works ? powered.Value : powered.Value.Complement).WideValue;
        });
    }

    private static Probability Powered(PoweringPlan plan, CancellationToken cancellationToken)
    {
        (DoubleDouble fails, DoubleDouble works) =
            Powering.Run(plan.Form, plan.Model, plan.Model.PreciseSource(plan.Length), cancellationToken);
        return Probability.Share(works.ToWideDouble(), fails.ToWideDouble());
    }
}
