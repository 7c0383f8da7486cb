using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Questions.Waiting;

/// <summary>
/// The whole law of a wait in plain doubles: its first trials one by one, and a geometric tail from the trial at which
/// the hazard is the same from every starting state. The trials must have a period of 1.
/// </summary>
internal sealed class SettledWait
{
    // Products of two such values stay far above underflow.
    private const double LeastValue = 1e-140;

    // Past this, 1 − hazard would lose digits.
    private const double MostHazard = 0.5;

    // Counts of trials up to here are exact in a double.
    private const long MostTrials = 1L << 52;

    private readonly List<Point> head;
    private readonly double hazard;

    private SettledWait(List<Point> head, double hazard) => (this.head, this.hazard) = (head, hazard);

    /// <summary>The relative error of the mean and the variance.</summary>
    public double ErrorOfMoments => ErrorOfMomentsAfter(head.Count);

    /// <summary>The probability of ending, and the mean and variance of the wait.</summary>
    public Passage<RoundedField> Length
    {
        get
        {
            WideDouble mean = 1 / hazard;
            Passage<RoundedField> length =
                new(new(head[^1].Lasts), new(Settled + mean), new((1 - hazard) * mean * mean));
            for (int trials = Settled; trials >= 0; trials--)
            {
                length += new Passage<RoundedField>(new(head[trials].EndsNow), new(trials), RoundedField.Zero);
            }

            return length with { Weight = RoundedField.One };
        }
    }

    private int Settled => head.Count - 1;

    /// <summary>The variance goes as the square of the hazard, and so has twice its error.</summary>
    public static double ErrorOfMomentsAfter(double steps) => 2 * ErrorOfHazard(steps);

    /// <summary>Null if the hazard does not settle within so many steps, or doubles cannot hold it.</summary>
    /// <param name="table">The chain.</param>
    /// <param name="weights">The chance of each of its arcs in each state.</param>
    /// <param name="steps">When to give up.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static SettledWait? Find(
        TransitionTable table, double[][] weights, double steps, CancellationToken cancellationToken)
    {
        // From each state: the probability of lasting the trials so far, and of ending on the next.
        Vector128<double>[] values = new Vector128<double>[table.Count];
        Vector128<double>[] next = new Vector128<double>[table.Count];
        for (int state = Automaton.Sinks; state < table.Count; state++)
        {
            double ends = 0;
            for (int arc = 0; arc < weights.Length; arc++)
            {
                ends += table.Next[arc][state] < Automaton.Sinks ? weights[arc][state] : 0;
            }

            values[state] = Vector128.Create(1, ends);
        }

        List<Point> head = [new(Ended: 0, Lasts: 1, EndsNow: 0)];
        for (Pace pace = new(0, cancellationToken); head.Count <= steps; pace.Step(4L * table.Count))
        {
            double endsNext = values[table.Start][1];
            if (head[^1].Lasts < LeastValue || endsNext is > 0 and < LeastValue)
            {
                return null;
            }

            double hazard = endsNext / head[^1].Lasts;
            if (HazardsAgree(values, hazard, Drift.OfEqualSteps(head.Count)))
            {
                return hazard is > 0 and <= MostHazard ? new(head, hazard) : null;
            }

            StepBack(table, weights, values, next);
            (values, next) = (next, values);
            head.Add(new(head[^1].Ended + endsNext, values[table.Start][0], endsNext));
        }

        return null;
    }

    /// <summary>
    /// The first point at which a condition holds. Null if rounding could have moved it by a trial, or its
    /// probabilities by more than the tolerance.
    /// </summary>
    public WaitSoFar? First(Func<BigInteger, Probability, bool> isReached, double tolerance)
    {
        (long before, long first) = (-1, MostTrials);
        while (first - before > 1)
        {
            long middle = (before + first) / 2;
            (before, first) = isReached(middle, At(middle).HasEnded(0)) ? (before, middle) : (middle, first);
        }

        (Point point, double error) = (At(first), ErrorAt(first));
        if (error > tolerance || Math.Min(point.Lasts, point.EndsNow) < PlainRange.LeastTrusted)
        {
            return null;
        }

        bool isCertain = isReached(first, point.HasEnded(-error)) && !isReached(before, At(before).HasEnded(error));
        return isCertain ? new(first, point.HasEnded(0), point.EndsNow) : null;
    }

    // The hazard is a ratio of two swept values, and those of the states differ by as much again.
    private static double ErrorOfHazard(double steps) => 3 * Drift.OfEqualSteps(steps);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void StepBack(
        TransitionTable table, double[][] weights, Vector128<double>[] after, Vector128<double>[] before)
    {
        Array.Clear(before);
        for (int arc = 0; arc < weights.Length; arc++)
        {
            (int[] next, double[] chances) = (table.Next[arc], weights[arc]);
            for (int state = Automaton.Sinks; state < before.Length; state++)
            {
                before[state] += after[next[state]] * chances[state];
            }
        }
    }

    // The hazard at any later trial is an average of these, one for each starting state.
    private static bool HazardsAgree(Vector128<double>[] values, double hazard, double tolerance)
    {
        for (int state = values.Length - 1; state >= Automaton.Sinks; state--)
        {
            (double lasts, double endsNext) = (values[state][0], values[state][1]);
            if (lasts < LeastValue || Math.Abs(endsNext - (hazard * lasts)) > tolerance * endsNext)
            {
                return false;
            }
        }

        return true;
    }

    // The logarithm of the chance of outlasting so many trials of the tail.
    private double LogOfLasting(long trials) => trials * Elementary.LogOnePlus(-hazard);

    private double ErrorAt(long trials) =>
        ErrorOfHazard(head.Count) * (1 - LogOfLasting(Math.Max(0, trials - Settled)));

    private Point At(long trials)
    {
        if (trials <= Settled)
        {
            return head[(int)trials];
        }

        (Point last, double log) = (head[^1], LogOfLasting(trials - Settled));
        double lasts = last.Lasts * Math.Exp(log);
        return new(last.Ended - (last.Lasts * Elementary.ExpMinusOne(log)), lasts, lasts * hazard / (1 - hazard));
    }

    /// <summary>The probabilities that the wait is at most, more than, and exactly so many trials.</summary>
    private readonly record struct Point(double Ended, double Lasts, double EndsNow)
    {
        /// <summary>With each tail moved by a relative error. A positive one also allows for underflow.</summary>
        public Probability HasEnded(double error) =>
            Probability.Share((Ended * (1 + error)) + (error > 0 ? PlainRange.LeastTrusted : 0), Lasts * (1 - error));
    }
}
