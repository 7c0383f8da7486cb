namespace ConsecutiveReliability;

/// <summary>Picks the algorithm for independent and Markov components.</summary>
internal static class SequentialReliability
{
    /// <summary>Identical components repeat their rounding errors. Up to this many, plain doubles still keep 1e-12.</summary>
    public const int LongestPlainIid = 4096;

    public static Probability Rounded(SystemStructure system, SequentialModel model, CancellationToken cancellationToken)
    {
        Automaton automaton = system.Compile(cancellationToken);
        int n = automaton.Length;
        if (automaton.Start < Automaton.Sinks)
        {
            return new(automaton.Start == Automaton.Works ? 1 : 0);
        }

        if (automaton is UniformAutomaton uniform && model.IsEndless && uniform.ForTransfer(cancellationToken) is var form
            && Powering.Cost(form, uniform, model, 24) < automaton.Size * model.Contexts)
        {
            (DoubleDouble fails, DoubleDouble works) = Powering.Run(form, model, model.PreciseChain(n), cancellationToken);
            return Probability.Share(works.ToWideDouble(), fails.ToWideDouble());
        }

        return n > LongestPlainIid && model.Kind == SequenceKind.Iid
            ? BySmallerTail(sink => Sweep.Weight(automaton, model.PreciseChain(n), sink, cancellationToken).ToWideDouble())
            : BySmallerTail(sink => Sweep.Weight(automaton, model.WideChain(n), sink, cancellationToken));
    }

    public static Rational Exact(SystemStructure system, SequentialModel model, CancellationToken cancellationToken)
    {
        ExactChain chain = model.ExactChain(system.ComponentCount, cancellationToken);
        Automaton automaton = system.Compile(cancellationToken);

        // A sweep multiplies by short numbers only. Powering multiplies long ones, by Karatsuba's method, mostly in its last round.
        double words = 1 + (chain.Bits / 64), lastRound = 4 * Math.Pow(words, 0.6) / Math.Log2(automaton.Length + 1.0);
        Whole works = automaton is UniformAutomaton uniform && model.IsEndless && uniform.ForTransfer(cancellationToken) is var form
            && Powering.Cost(form, uniform, model, chain.BytesPerValue) * Math.Max(1, lastRound) < automaton.Size * model.Contexts
            ? Powering.Run(form, model, chain.Weights, cancellationToken).Works
            : Sweep.Weight(automaton, chain.Weights, Automaton.Works, cancellationToken, chain.BytesPerValue);
        return chain.Fraction(works.Value);
    }

    /// <summary>The reliability from the probability of each sink. The second is asked for only if subtraction would lose digits.</summary>
    public static Probability BySmallerTail(Func<int, WideDouble> tail) => tail(Automaton.Fails) is var fails && fails <= PlainRange.MostSubtracted
        ? Probability.OneMinus(fails)
        : new(tail(Automaton.Works));
}
