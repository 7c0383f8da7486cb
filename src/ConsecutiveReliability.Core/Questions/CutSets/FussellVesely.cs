using ConsecutiveReliability.Questions.Coherence;

namespace ConsecutiveReliability.Questions.CutSets;

/// <summary>
/// For each component, the probability that all of some minimal cut set with it have failed, given that the system
/// has: Fussell, "How to hand-calculate system reliability and safety characteristics".
/// </summary>
internal static class FussellVesely
{
    private const string Question = "cut-set importance";

    public static WideDouble[] Rounded(Structure system, ComponentModel model, CancellationToken cancellationToken) =>
        InBestOrder(system, model, Cost.Wide, (automaton, components) =>
        {
            Source<WideDouble> source = components.WideSource(automaton.Length, cancellationToken);
            (WideDouble[] parts, WideDouble fails) = Weigh(system, automaton, source, 0, cancellationToken);
            return Array.ConvertAll(parts, part => WideDouble.Min(part / fails, 1));
        }, cancellationToken);

    public static Rational[] Exact(Structure system, ComponentModel model, CancellationToken cancellationToken) =>
        InBestOrder(system, model, Cost.Exact(system.ComponentCount), (automaton, components) =>
        {
            ExactSource source = components.ExactSource(automaton.Length, cancellationToken);
            Budget.Reserve(3 * source.BytesPerValue * automaton.Length, "The importances", Budget.UseFloatingPoint);
            (ExactWeight[] parts, ExactWeight fails) =
                Weigh(system, automaton, source.Weights, source.BytesPerValue, cancellationToken);
            return Array.ConvertAll(parts, part =>
            {
                cancellationToken.ThrowIfCancellationRequested();
                return new Rational(part.Value, fails.Value);
            });
        }, cancellationToken);

    private static T[] InBestOrder<T>(
        Structure system,
        ComponentModel model,
        double perState,
        Func<Automaton, ComponentModel, T[]> importances,
        CancellationToken cancellationToken)
    {
        system.RequireMonotone(Question, cancellationToken);
        Budget.ReserveArray(system.ComponentCount, 64, "The importances", "use fewer components");
        return RenumberedRoute.Or(
            Question,
            system,
            Renumbering.Suits(model),
            order => order.Restore(Swept(order.System, order.Apply(model))),
            () => Swept(system, model),
            cancellationToken);

        T[] Swept(Structure swept, ComponentModel components) => SoleRoute.Sweep(
            Question, "marked-cuts", swept, perState, states => importances(states, components), cancellationToken);
    }

    // The source never gives the mark. Where the two sweeps meet, each arc of a failure is read as the mark.
    private static (T[] Parts, T Fails) Weigh<T>(
        Structure system,
        Automaton automaton,
        Source<T> source,
        double bytesPerValue,
        CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        T fails = Sweep.Weight(automaton, source, Automaton.Fails, cancellationToken, bytesPerValue);
        if (fails.IsZero)
        {
            throw new InvalidOperationException(
                $"With these components {system.BriefText()} never fails, so it has no {Question}.");
        }

        int n = automaton.Length;
        Automaton cuts = new MinimalCutMachine(automaton, cancellationToken).Compile(n, cancellationToken);
        Automaton marked = new FailedCutMachine(cuts, cancellationToken).Compile(n, cancellationToken);
        ForwardBackward<T> sweeps = new(marked, source, bytesPerValue, cancellationToken);
        BackwardValues<T> toFailedCut = sweeps.Toward(Automaton.Works);
        T[] parts = new T[n];
        while (sweeps.MoveBack())
        {
            for (int hidden = 0; hidden < sweeps.HiddenStates; hidden++)
            {
                foreach (Arc<T> arc in sweeps.Arcs(hidden))
                {
                    if (arc.Symbol == Symbol.Failed)
                    {
                        Arc<T> mark = arc with { Symbol = FailedCutMachine.Marked };
                        parts[sweeps.Position] += arc.Weight * sweeps.Across(hidden, mark, toFailedCut);
                    }
                }
            }
        }

        return (parts, fails);
    }
}
