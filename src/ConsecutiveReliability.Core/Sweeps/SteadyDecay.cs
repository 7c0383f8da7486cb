namespace ConsecutiveReliability.Sweeps;

/// <summary>
/// A backward sweep of identical components that stops early. After a while, each step only multiplies every open value
/// by one factor. The least and the greatest ratio of a step bound all later ones (Collatz and Wielandt), so once they
/// agree the rest is a power. That serves automata too large for matrix powers, at any n.
/// </summary>
internal static class SteadyDecay
{
    /// <summary>About how many steps both tails take where the values do settle.</summary>
    public const int UsualSteps = 800;

    // What the ratios' spread may add up to over the steps that are skipped.
    private const double Tolerance = 1e-20;

    /// <summary>
    /// For each state, the probability that <paramref name="steps"/> more components end in <paramref name="sink"/>.
    /// Null if the sweep has neither settled nor ended after <paramref name="patience"/> steps.
    /// </summary>
    public static DoubleDouble[]? Values(
        TransitionTable table, DoubleDouble[] chances, int steps, int sink, double patience,
        CancellationToken cancellationToken)
    {
        Budget.Reserve(6 * 24.0 * table.Count, "The sweep", Budget.UseSmallerSystem);

        // The ways that fall into the sink at some step, and the ways that stay open and end in its outcome,
        // each decay on their own.
        DoubleDouble[] entering = new DoubleDouble[table.Count], staying = new DoubleDouble[table.Count],
            target = new DoubleDouble[table.Count];
        target[sink] = DoubleDouble.One;
        Sweep.Gather(table.Layer, chances, target, entering);
        for (int state = Automaton.Sinks; state < table.Count; state++)
        {
            staying[state] = table.Outcomes[state] == sink ? DoubleDouble.One : DoubleDouble.Zero;
        }

        if (Decay(table, chances, entering, steps, patience, cancellationToken) is not var (_, entered)
            || Decay(table, chances, staying, steps, patience, cancellationToken) is not var (stayed, _))
        {
            return null;
        }

        return [.. Enumerable.Range(0, table.Count).Select(state => target[state] + entered[state] + stayed[state])];
    }

    // Aˢ·v, and the sum of Aʲ·v for j below s, where A moves between open states.
    private static (DoubleDouble[] Last, DoubleDouble[] Sum)? Decay(
        TransitionTable table,
        DoubleDouble[] chances,
        DoubleDouble[] values,
        int steps,
        double patience,
        CancellationToken cancellationToken)
    {
        DoubleDouble[] next = new DoubleDouble[values.Length], sum = new DoubleDouble[values.Length];
        Pace pace = new(Math.Min(steps, patience), cancellationToken);
        for (int done = 0; done < steps; done++, (values, next) = (next, values), pace.Step(30L * values.Length))
        {
            Sweep.Gather(table.Layer, chances, values, next);
            if (done % 16 == 0 && CommonRatio(values, next, Tolerance / (steps - done)) is { } ratio)
            {
                (DoubleDouble power, DoubleDouble series) = Geometric(ratio, steps - done);
                DoubleDouble[] sums = [.. sum.Zip(values, (before, value) => before + (value * series))];
                return (Array.ConvertAll(values, value => value * power), sums);
            }

            if (done >= patience)
            {
                return null;
            }

            for (int state = Automaton.Sinks; state < values.Length; state++)
            {
                sum[state] += values[state];
            }
        }

        return (values, sum);
    }

    private static DoubleDouble? CommonRatio(DoubleDouble[] values, DoubleDouble[] next, double tolerance)
    {
        int first = Array.FindIndex(values, value => !value.IsZero);
        DoubleDouble ratio = first < 0 ? DoubleDouble.Zero : next[first] / values[first];
        for (int state = values.Length - 1; state >= Automaton.Sinks; state--)
        {
            if (WideDouble.Abs((next[state] - (ratio * values[state])).ToWideDouble())
                > next[state].ToWideDouble() * tolerance)
            {
                return null;
            }
        }

        return ratio;
    }

    /// <summary>
    /// λʳ, and the sum of the powers below it. By doubling, since (1 − λʳ)/(1 − λ) cancels when λ is near 1.
    /// </summary>
    public static (DoubleDouble Power, DoubleDouble Series) Geometric(DoubleDouble ratio, int terms)
    {
        (DoubleDouble power, DoubleDouble series) = (DoubleDouble.One, DoubleDouble.Zero);
        for (int bit = BitOperations.Log2((uint)terms); bit >= 0; bit--)
        {
            (power, series) = (power * power, series + (series * power));
            (power, series) = (terms >> bit & 1) == 1 ? (power * ratio, series + power) : (power, series);
        }

        return (power, series);
    }
}
