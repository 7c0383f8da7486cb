namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>
/// A <see cref="CutRing"/> of identical components. Turn the ring so that it ends on a working component: a state of
/// the line whose first run has L failures then stands for L + 1 states of the ring.
/// </summary>
internal sealed class OpenedRing
{
    private readonly Structure lineSystem;

    private readonly UniformAutomaton line;
    private readonly bool isDual;

    // The line's states after 0, 1, 2, … failures, for as long as they are open.
    private readonly List<int> leading = [];

    private OpenedRing(Structure lineSystem, bool isDual, CancellationToken cancellationToken)
    {
        (this.lineSystem, this.isDual, line) =
            (lineSystem, isDual, (UniformAutomaton)lineSystem.Compile(cancellationToken));
        for (int state = line.Table.Start;
            state >= Automaton.Sinks && leading.Count <= Math.Min(line.Length, line.Width);
            state = line.Table.OnFailure[state])
        {
            leading.Add(state);
        }
    }

    /// <summary>Why <see cref="Of"/> can fail for a ring that <see cref="Quote"/> accepts.</summary>
    public static GiveUp NoLongestRun => new("no run that fits the line fails it");

    /// <summary>What the reliability of such a ring costs.</summary>
    public static Quote Quote(Structure system)
    {
        if (CutRing.Of(system)?.Line.EstimatedSize is not { } size)
        {
            return new(Needs.RingOfRuns);
        }

        double unsettled = Math.Log2(system.ComponentCount) * size.States * size.States / 4;
        double steps = Math.Min(
            2.0 * system.ComponentCount, size.States + (system.Traits.KeepsCount ? unsettled : SteadyDecay.UsualSteps));
        return new(Cost.OfCompiling(size) + (Cost.Precise * (size.States + Automaton.Sinks) * steps), size.States);
    }

    /// <summary>
    /// Null unless a long enough run fails the line. Otherwise the ring that has all failed is a case of its own.
    /// </summary>
    public static OpenedRing? Of(Structure system, CancellationToken cancellationToken)
    {
        Structure failing = (system as DualStructure)?.Original ?? system;
        OpenedRing ring = new(CutRing.Of(failing)!.Line, isDual: failing != system, cancellationToken);
        bool endsInFailure = ring.leading is [.., int last] && ring.line.Table.OnFailure[last] == Automaton.Fails;
        return endsInFailure && ring.leading.Count <= ring.line.Length ? ring : null;
    }

    /// <summary>
    /// The probability that the ring ends in <paramref name="sink"/>,
    /// and the same given that one component parts its runs.
    /// </summary>
    public (DoubleDouble Ring, DoubleDouble Parted) Tail(
        (DoubleDouble Works, DoubleDouble Fails) chance, int sink, CancellationToken cancellationToken)
    {
        (DoubleDouble p, DoubleDouble q, sink) = isDual
            ? (chance.Fails, chance.Works, 1 - sink)
            : (chance.Works, chance.Fails, sink);
        DoubleDouble[] values =
            IidValues.Planner.Answer(lineSystem, new((p, q), line.Length - leading.Count, sink), cancellationToken);
        DoubleDouble[] next = [.. values];

        // Σ p·qʲ·P(sink | the first j fail), by Horner's rule. All the longer runs together add qʲ to failing.
        DoubleDouble ring = values[Automaton.Fails];
        Pace pace = new(leading.Count, cancellationToken);
        for (int failures = leading.Count - 1; failures >= 0; failures--, pace.Step(30L * values.Length))
        {
            Sweep.Gather(line.Table.Layer, p, values, q, values, next);
            (values, next) = (next, values);
            ring = (p * values[leading[failures]]) + (q * ring);
        }

        return (ring, values[line.Table.Start]);
    }
}
