namespace ConsecutiveReliability;

/// <summary>
/// A <see cref="CutRing"/> of identical components. Turn the ring so that it ends on a working component: a state of the line whose first
/// run has L failures then stands for L + 1 states of the ring.
/// </summary>
internal sealed class OpenedRing
{
    // Below this, the ring's own automaton is cheap.
    private const int LeastStates = 16;

    private readonly UniformAutomaton line;
    private readonly bool isDual;

    // The line's states after 0, 1, 2, … failures, for as long as they are open.
    private readonly List<int> leading = [];

    private OpenedRing(UniformAutomaton line, bool isDual)
    {
        (this.line, this.isDual) = (line, isDual);
        for (int state = line.Table.Start;
            state >= Automaton.Sinks && leading.Count <= Math.Min(line.Length, line.Width);
            state = line.Table.OnFailure[state])
        {
            leading.Add(state);
        }
    }

    public int States => line.Width;

    /// <summary>Null unless the system is such a ring and opening it pays.</summary>
    public static OpenedRing? Of(SystemStructure system, CancellationToken cancellationToken, int leastStates = LeastStates)
    {
        bool isDual = system.Definition is DualDefinition;
        if (CutRing.Of(isDual ? SystemStructure.Dual(system) : system) is not { } cut)
        {
            return null;
        }

        // Unless a long enough run fails the line, the ring that has all failed is a case of its own.
        OpenedRing ring = new((UniformAutomaton)cut.Line.Compile(cancellationToken), isDual);
        return ring.line.Width >= leastStates && ring.leading.Count > 0 && ring.leading.Count <= ring.line.Length
            && ring.line.Table.OnFailure[ring.leading[^1]] == Automaton.Fails ? ring : null;
    }

    /// <summary>
    /// The probability that the ring ends in <paramref name="sink"/>, and the same given that one component parts its runs.
    /// </summary>
    public (DoubleDouble Ring, DoubleDouble Parted) Tail(
        (DoubleDouble Works, DoubleDouble Fails) chance, int sink, CancellationToken cancellationToken)
    {
        (DoubleDouble p, DoubleDouble q, sink) = isDual ? (chance.Fails, chance.Works, 1 - sink) : (chance.Works, chance.Fails, sink);
        DoubleDouble[] values = Values((p, q), line.Length - leading.Count, sink, cancellationToken), next = [.. values];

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

    /// <summary>What is the same for every component, or null if the difference that gives it has lost too many digits.</summary>
    public Sensitivity? Sensitivity((DoubleDouble Works, DoubleDouble Fails) chance, CancellationToken cancellationToken)
    {
        (DoubleDouble Ring, DoubleDouble Parted) fails = Tail(chance, Automaton.Fails, cancellationToken);
        (DoubleDouble ring, DoubleDouble parted) = fails.Ring.ToWideDouble() <= 0.5
            ? fails
            : Tail(chance, Automaton.Works, cancellationToken);

        // Fixing one component moves the outcome by its importance times the chance of its other state.
        WideDouble change = WideDouble.Abs((ring - parted).ToWideDouble()),
            critical = change / (isDual ? chance.Works : chance.Fails).ToWideDouble();
        WideDouble riskIfWorking = (isDual ? fails.Parted - critical : fails.Parted).ToWideDouble();
        bool isTrusted = change > 1e-9 * WideDouble.Max(ring.ToWideDouble(), parted.ToWideDouble())
            && riskIfWorking > 1e-3 * fails.Parted.ToWideDouble();
        return isTrusted ? new(critical, riskIfWorking) : null;
    }

    private DoubleDouble[] Values((DoubleDouble P, DoubleDouble Q) chance, int steps, int sink, CancellationToken cancellationToken)
    {
        TransitionTable table = line.Table;
        double poweringSteps = Budget.Allows(48.0 * table.Count * table.Count)
            ? Math.Log2(steps + 2.0) * table.Count * table.Count / 4
            : steps;
        if (SteadyDecay.Values(
            table, chance, steps, sink, poweringSteps >= steps ? steps : poweringSteps / 4, cancellationToken) is { } values)
        {
            return values;
        }

        DoubleDouble[][] power = Powering.Matrix<DoubleDouble>(table, new(steps, 1, (_, _) => chance), 0, 1, cancellationToken);
        return [.. Enumerable.Range(0, table.Count).Select(from => Enumerable.Range(0, table.Count)
            .Where(to => table.Outcomes[to] == sink).Aggregate(DoubleDouble.Zero, (sum, to) => sum + power[to][from]))];
    }
}
