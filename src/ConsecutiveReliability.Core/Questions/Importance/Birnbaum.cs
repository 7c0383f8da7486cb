namespace ConsecutiveReliability;

/// <summary>What importance needs to know of one independent component.</summary>
/// <param name="Critical">The probability that the others leave the outcome to it: its Birnbaum importance.</param>
/// <param name="RiskIfWorking">The probability that the system fails though it works.</param>
internal readonly record struct Sensitivity(WideDouble Critical, WideDouble RiskIfWorking);

/// <summary>
/// Birnbaum importance of independent components, with a small relative error however small it is. A difference of two reliabilities
/// loses it whenever a weak spot elsewhere makes both large, so pairs of states are swept where they are few. Where they are many,
/// the difference is taken, and kept only if its error bound allows.
/// </summary>
internal static class Birnbaum
{
    // Subtracting in double-double costs about as much as sweeping this many pairs for each state.
    private const int PairsPerState = 12;
    private const double CheapWork = 200_000;

    public static WideDouble[] Of(SystemStructure system, ComponentModel independent, CancellationToken cancellationToken) =>
        Array.ConvertAll(Sensitivities(system, (SequentialModel)independent, cancellationToken), sensitivity => sensitivity.Critical);

    public static Sensitivity[] Sensitivities(SystemStructure system, SequentialModel model, CancellationToken cancellationToken)
    {
        system.RequireMonotone("importance", cancellationToken);
        Sensitivity[] results = GC.AllocateUninitializedArray<Sensitivity>(ComponentSplits.Reserve(system.ComponentCount, 96));
        if (model.Kind == SequenceKind.Iid && Common(system, model, cancellationToken) is { } common)
        {
            Array.Fill(results, common);
            return results;
        }

        Automaton automaton = system.Compile(cancellationToken);
        PairAutomaton? pairs = system.FewPairs.Get(cancellationToken).Value;
        if (pairs is null && BySubtraction(system, model, results, cancellationToken))
        {
            return results;
        }

        pairs ??= PairAutomaton.TryBuild(automaton, double.PositiveInfinity, cancellationToken)
            ?? throw Budget.Exceeded(
                ComputationScope.MemoryBudget + 1.0, "An importance this far below the system's risk", "ask for the exact result");
        ByPairs(automaton, pairs, model, results, cancellationToken);
        return results;
    }

    /// <summary>The pairs, if sweeping them is the cheaper way.</summary>
    public static PairAutomaton? PairsIfFew(Automaton automaton, CancellationToken cancellationToken) =>
        PairAutomaton.TryBuild(
            automaton,
            automaton is UniformAutomaton ? CheapWork + (PairsPerState * automaton.Size) : CheapWork + automaton.Size / 2,
            cancellationToken);

    internal static void ByPairs(
        Automaton automaton, PairAutomaton pairs, SequentialModel model, Sensitivity[] results, CancellationToken cancellationToken)
    {
        if (!ByPairs(
            automaton,
            pairs,
            model.PlainSource(automaton.Length),
            results,
            PlainRange.LeastTrusted,
            value => value.Value,
            cancellationToken))
        {
            ByPairs(automaton, pairs, model.WideSource(automaton.Length, cancellationToken), results, 0, value => value, cancellationToken);
        }
    }

    // The risk is quick to find, and spares a sweep in doubles that could only underflow.
    private static bool BySubtraction(
        SystemStructure system, SequentialModel model, Sensitivity[] results, CancellationToken cancellationToken)
    {
        Automaton automaton = system.Compile(cancellationToken);
        bool fitsDoubles = system.Reliability(model, cancellationToken).Complement.Value >= PlainRange.LeastTrusted;
        return (fitsDoubles && CheckedDifference.InDoubles(automaton, model, results, cancellationToken))
            || CheckedDifference.InDoubleDouble(automaton, model, results, cancellationToken);
    }

    // What identical components all share, in a system that treats them alike and has a short cut.
    private static Sensitivity? Common(SystemStructure system, SequentialModel model, CancellationToken cancellationToken)
    {
        (DoubleDouble p, DoubleDouble q) = model.Chances.Precise(0);
        if (system.Definition.Runs is not { K: 1, N: > 1 } runs || runs.M > runs.N)
        {
            return system.Opened(cancellationToken)?.Sensitivity((p, q), cancellationToken);
        }

        // A component of a k-out-of-n system is critical when exactly k − 1 of the others have failed.
        (int others, int failures) = (runs.N - 1, runs.IsDual ? runs.N - runs.M : runs.M - 1);
        DoubleDouble critical = new FailureCount(others, p, q).Exactly(failures);
        SystemStructure rest = SystemStructure.Linear(others).FailsWhen(SystemRule.AtLeast(failures + 1));
        return new(critical.ToWideDouble(), rest.Reliability(model, cancellationToken).Complement.WideValue);
    }

    // Returns false as soon as a result is below what the number system can be trusted with.
    private static bool ByPairs<T>(
        Automaton automaton, PairAutomaton pairs, FailureChain<T> chain, Sensitivity[] results, double least, Func<T, WideDouble> widen,
        CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        ForwardReplay<T> forward = new(automaton, chain, 0, cancellationToken);
        BackwardValues<T> failing = new(automaton, chain, Automaton.Fails, 0, cancellationToken);
        BackwardValues<T> differing = new(pairs.Pairs, chain, Automaton.Works, 0, cancellationToken);
        T[] buffer = new T[automaton.Width];
        for (int position = automaton.Length - 1; position >= 0; position--)
        {
            (Layer layer, Layer pairLayer, int[] splits) = (automaton[position], pairs.Pairs[position], pairs.SplitsAt(position));
            ReadOnlySpan<T> ways = forward.Before(position, 0), fails = failing.Of(0), differs = differing.Of(0);
            ReadOnlySpan<T> weights = pairs.WeightsOfSplits(layer, ways, buffer);
            (T critical, T risk) = (T.Zero, ways[Automaton.Fails] * fails[Automaton.Fails]);
            for (int state = layer.First; state < layer.End; state++)
            {
                critical += weights[state] * differs[pairLayer.Settled(splits[state])];
                risk += ways[state] * fails[layer.OnWorking(state)];
            }

            Sensitivity result = results[position] = new(widen(critical), widen(risk));
            if (result.Critical.ToDouble() < least || result.RiskIfWorking.ToDouble() < least)
            {
                return false;
            }

            (T p, T q) = chain.Weights(position, 0);
            failing.Read(layer, p, q);
            differing.Read(pairLayer, p, q);
        }

        return true;
    }
}
