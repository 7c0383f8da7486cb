namespace ConsecutiveReliability.Sweeps.Absorbing;

/// <summary>
/// The wait after so many trials: the probability that it has ended, and that it ended on the last of them.
/// </summary>
internal readonly record struct WaitSoFar(BigInteger Trials, Probability HasEnded, WideDouble EndsNow);

/// <summary>
/// Finds the first number of trials at which a condition holds. It steps until the chain has forgotten where it
/// started, from when on the hazard only repeats with the model's period.
/// A chain that is slow to forget is powered instead.
/// </summary>
/// <param name="chain">The wait.</param>
/// <param name="weights">The chance of each of its arcs in each state.</param>
/// <param name="isReached">Of the trials and the probability that the wait has ended; once true, it stays true.</param>
/// <param name="cancellationToken">Stops the search.</param>
internal sealed class WaitingDistribution(
    TrialChain chain,
    DoubleDouble[][] weights,
    Func<BigInteger, Probability, bool> isReached,
    CancellationToken cancellationToken)
{
    private const double SameHazard = 1e-24;

    private readonly TransitionTable table = chain.Table;

    private Pace pace = new(0, cancellationToken);

    /// <summary>The first point, if it comes or the hazard settles within so many steps. There must be one.</summary>
    public WaitSoFar? Stepped(long steps) => Stepped(steps, mayLeap: true);

    /// <summary>The first point, if the condition holds before the chain has had to visit a state twice.</summary>
    public WaitSoFar? FirstWithoutLoops() => Stepped(table.Count, mayLeap: false);

    /// <summary>The first point, by powers of the whole chain's matrix. There must be one.</summary>
    public WaitSoFar Powered()
    {
        Reserve(table.Count, 2);
        DoubleDouble[][] matrix = Powering.NewMatrix<DoubleDouble>(table.Count);
        DoubleDouble[] start = new DoubleDouble[table.Count];
        start[table.Start] = matrix[0][0] = matrix[1][0] = DoubleDouble.One;
        for (int state = Automaton.Sinks; state < table.Count; state++)
        {
            for (int arc = 0; arc < table.Symbols; arc++)
            {
                int next = table.Next[arc][state];
                matrix[state][next < Automaton.Sinks ? 0 : next] += weights[arc][state];
            }
        }

        return Leap(matrix, start, 0);
    }

    private static Probability Share(DoubleDouble ended, DoubleDouble running) =>
        new((ended / (ended + running)).ToWideDouble(), (running / (ended + running)).ToWideDouble());

    private static Probability HasEnded(DoubleDouble[] states) => Share(states[0], states.Skip(1).Total());

    private static void Reserve(double order, int matrices) =>
        Budget.Reserve(
            matrices * order * (order + 2) * 24, "The distribution of this wait", "use a rule with fewer states");

    private WaitSoFar? Stepped(long steps, bool mayLeap)
    {
        // From each state: the probability of lasting the trials so far, and of ending on the last of them.
        DoubleDouble[] lasts = new DoubleDouble[table.Count];
        DoubleDouble[] ends = [.. lasts];
        DoubleDouble[] nextLasts = [.. lasts];
        DoubleDouble[] nextEnds = [.. lasts];
        lasts.AsSpan(Automaton.Sinks).Fill(DoubleDouble.One);
        ends.AsSpan(0, Automaton.Sinks).Fill(DoubleDouble.One);
        (DoubleDouble ended, int start) = (DoubleDouble.Zero, table.Start);
        List<Settled> settled = [];
        for (long trials = 0; trials <= steps; trials++, pace.Step(48L * table.Count))
        {
            ended += ends[start];
            if (Share(ended, lasts[start]) is var share && isReached(trials, share))
            {
                return new(trials, share, ends[start].ToWideDouble());
            }

            StepBack(lasts, nextLasts);
            StepBack(ends, nextEnds);
            settled.Add(new(trials, ended, lasts[start], nextEnds[start], nextLasts[start]));
            if (!mayLeap || !HazardsAgree(lasts, nextEnds))
            {
                settled.Clear();
            }
            else if (settled.Count == chain.Repetition.Period)
            {
                return Periodic(settled);
            }

            (lasts, nextLasts, ends, nextEnds) = (nextLasts, lasts, nextEnds, ends);
        }

        return null;
    }

    // A chain with one state for each trial of the period stands in for the whole.
    private WaitSoFar Periodic(List<Settled> period)
    {
        Reserve(period.Count + 1, 2);
        DoubleDouble[][] matrix = Powering.NewMatrix<DoubleDouble>(period.Count + 1);
        matrix[0][0] = DoubleDouble.One;
        for (int state = 1; state <= period.Count; state++)
        {
            Settled trial = period[state - 1];
            (matrix[state][0], matrix[state][(state % period.Count) + 1]) =
                trial.Lasts.IsZero
                    ? (DoubleDouble.One, DoubleDouble.Zero)
                    : (trial.EndsNext / trial.Lasts, trial.LastsNext / trial.Lasts);
        }

        return Leap(
            matrix, [period[0].Ended, period[0].Lasts, .. new DoubleDouble[period.Count - 1]], period[0].Trials);
    }

    private void StepBack(DoubleDouble[] after, DoubleDouble[] before)
    {
        before.AsSpan(0, Automaton.Sinks).Clear();
        for (int state = Automaton.Sinks; state < before.Length; state++)
        {
            before[state] = weights[0][state] * after[table.Next[0][state]];
            for (int arc = 1; arc < weights.Length; arc++)
            {
                before[state] += weights[arc][state] * after[table.Next[arc][state]];
            }
        }
    }

    // The hazard any number of periods later is an average of these, one for each starting state.
    // So once they agree, it is known for ever.
    private bool HazardsAgree(DoubleDouble[] lasts, DoubleDouble[] endsNext)
    {
        for (int state = table.Count - 1; state >= Automaton.Sinks; state--)
        {
            DoubleDouble own = endsNext[state] * lasts[table.Start], atStart = endsNext[table.Start] * lasts[state];
            if (chain.StartsPeriod(state)
                && WideDouble.Abs((own - atStart).ToWideDouble()) > atStart.ToWideDouble() * SameHazard)
            {
                return false;
            }
        }

        return true;
    }

    // Squares until the condition holds, then comes back down by halves. State 0 of the matrix is the end of the wait.
    private WaitSoFar Leap(DoubleDouble[][] matrix, DoubleDouble[] states, BigInteger trials)
    {
        List<DoubleDouble[][]> powers = [matrix];
        while (!isReached(trials + (BigInteger.One << (powers.Count - 1)), HasEnded(After(states, powers[^1]))))
        {
            Reserve(matrix.Length, powers.Count + 1);
            powers.Add(Squared(powers[^1]));
        }

        for (int bit = powers.Count - 2; bit >= 0; bit--)
        {
            (DoubleDouble[] later, BigInteger more) = (After(states, powers[bit]), trials + (BigInteger.One << bit));
            (states, trials) = isReached(more, HasEnded(later)) ? (states, trials) : (later, more);
        }

        return new(
            trials + 1,
            HasEnded(After(states, matrix)),
            states.Zip(matrix, (weight, row) => weight * row[0]).Skip(1).Total().ToWideDouble());
    }

    // Squaring doubles any error in a row's sum, which would swamp a hazard of 1e-24.
    // Scaling the rows back to 1 removes it.
    private DoubleDouble[][] Squared(DoubleDouble[][] matrix)
    {
        DoubleDouble[][] square = Powering.NewMatrix<DoubleDouble>(matrix.Length);
        Powering.Square(matrix, square, cancellationToken);
        foreach (DoubleDouble[] row in square)
        {
            DoubleDouble scale = DoubleDouble.One / row.Total();
            for (int to = 0; to < row.Length; to++)
            {
                row[to] *= scale;
            }
        }

        return square;
    }

    private DoubleDouble[] After(DoubleDouble[] states, DoubleDouble[][] matrix)
    {
        DoubleDouble[] next = new DoubleDouble[states.Length];
        for (int from = 0; from < states.Length; from++, pace.Step(24L * states.Length))
        {
            for (int to = 0; !states[from].IsZero && to < next.Length; to++)
            {
                next[to] += states[from] * matrix[from][to];
            }
        }

        return next;
    }

    /// <summary>The wait from the start, at a trial whose hazard no longer depends on where it started.</summary>
    private readonly record struct Settled(
        long Trials, DoubleDouble Ended, DoubleDouble Lasts, DoubleDouble EndsNext, DoubleDouble LastsNext);
}
