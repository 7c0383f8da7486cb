namespace ConsecutiveReliability;

/// <summary>The weights with which a system fails and works.</summary>
internal readonly record struct OutcomeWeights<T>(T Fails, T Works)
    where T : struct, ISemiring<T>
{
    public T Total => Fails + Works;
}

/// <summary>The weights of the system's outcomes together with one component working, and with it failed.</summary>
internal readonly record struct Split<T>(OutcomeWeights<T> IfWorking, OutcomeWeights<T> IfFailed)
    where T : struct, ISemiring<T>;

/// <summary>
/// Meets a forward and a backward sweep at every position, which conditions on all the components for the cost of a few sweeps.
/// </summary>
internal static class ComponentSplits
{
    /// <summary>The split of the outcomes by each component.</summary>
    /// <param name="automaton">The system.</param>
    /// <param name="chain">The components.</param>
    /// <param name="isIndependent">
    /// Whether to force each state of a component rather than observe it, which also works at p = 0 and 1.
    /// </param>
    /// <param name="bytesPerValue">For exact weights.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Split<T>[] Splits<T>(
        Automaton automaton, FailureChain<T> chain, bool isIndependent, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        Split<T>[] splits = new Split<T>[Reserve(automaton.Length, 4 * Math.Max(bytesPerValue, 32))];
        ForwardReplay<T> forward = new(automaton, chain, bytesPerValue, cancellationToken);
        BackwardValues<T> failing = new(automaton, chain, Automaton.Fails, bytesPerValue, cancellationToken);
        BackwardValues<T> working = new(automaton, chain, Automaton.Works, bytesPerValue, cancellationToken);
        Pace pace = new(0, cancellationToken);
        for (int position = automaton.Length - 1; position >= 0; position--)
        {
            Layer layer = automaton[position];
            (T ff, T fw, T wf, T ww) = (T.Zero, T.Zero, T.Zero, T.Zero);
            for (int context = 0; context < chain.ContextsAt(position); context++)
            {
                (T p, T q) = chain.Weights(position, context);
                (p, q) = isIndependent ? (T.One, T.One) : (p, q);
                ReadOnlySpan<T> ways = forward.Before(position, context);
                (int ifWorks, int ifFails) = (chain.AfterWorking(context), chain.AfterFailure(context));
                wf += p * Join(layer, ways, failing.Of(ifWorks), failed: false);
                ww += p * Join(layer, ways, working.Of(ifWorks), failed: false);
                ff += q * Join(layer, ways, failing.Of(ifFails), failed: true);
                fw += q * Join(layer, ways, working.Of(ifFails), failed: true);
                pace.Step((long)layer.Count * ww.Cost * ww.Cost / 8);
            }

            splits[position] = new(new(wf, ww), new(ff, fw));
            failing.Read(position);
            working.Read(position);
        }

        return splits;
    }

    /// <summary>
    /// The weight of all ways that pass this layer with its component in one state, leaving out that component's own weight.
    /// </summary>
    public static T Join<T>(in Layer layer, ReadOnlySpan<T> before, ReadOnlySpan<T> after, bool failed)
        where T : struct, ISemiring<T>
    {
        T sum = T.Zero;
        for (int state = 0; state < layer.End; state = layer.Following(state))
        {
            sum = before[state].IsZero ? sum : sum + (before[state] * after[layer.Next(state, failed)]);
        }

        return sum;
    }

    public static int Reserve(double results, double bytesEach) =>
        Budget.ReserveArray(results, bytesEach, "The importances", "ask about fewer components");

    public static InvalidOperationException Impossible(string condition) =>
        new($"Importance conditions on {condition}, which has probability 0 under this model.");

    /// <summary>"component 3 (index 2) having failed".</summary>
    public static string Condition(int position, bool failed) =>
        $"component {position + 1} (index {position}) {(failed ? "having failed" : "working")}";
}
