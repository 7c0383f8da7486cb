using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Questions.GivenFailure;

/// <summary>
/// One window of independent components, with the odds of each failure raised by e^(tilt·weight) so that it is about
/// met on average. A draw from those odds, kept with the chance e^(−tilt·excess), is an exact draw given that the
/// window is met: Siegmund, "Importance sampling in the Monte Carlo study of sequential tests".
/// </summary>
/// <remarks>Scratch space for one thread. Any tilt gives the right law; a good one only saves draws.</remarks>
/// <param name="chances">The chance that a component counts toward a window.</param>
/// <param name="mostSize">The largest window that it will hold.</param>
internal sealed class TiltedWindow(Func<int, Probability> chances, int mostSize)
{
    private const int MostSteps = 200, MostTries = 1000;

    private readonly long[] weights = new long[mostSize];
    private readonly double[] logOdds = new double[mostSize];
    private readonly ulong[] raised = new ulong[mostSize];
    private (int Size, long Needed, bool NoMore, double Tilt) held;

    /// <summary>The positions of the window come first in this.</summary>
    public int[] Members { get; } = new int[mostSize];

    /// <summary>Which of the members count, in the last draw.</summary>
    public bool[] Drawn { get; } = new bool[mostSize];

    /// <summary>Chernoff's bound on the chance that it is met. One draw is kept with that chance over this.</summary>
    public WideDouble Bound { get; private set; }

    /// <summary>About how many draws it takes to keep one.</summary>
    public int UsualTries { get; private set; }

    /// <summary>Moves to a window like the last one, whose members have the same chances and weights.</summary>
    public void Shift(WindowSet set, int window) => set.Members(window, Members);

    /// <summary>Moves to any window.</summary>
    /// <param name="set">Its set.</param>
    /// <param name="window">Its number there.</param>
    /// <param name="guess">Where the search for the tilt starts.</param>
    /// <returns>The tilt.</returns>
    public double Load(WindowSet set, int window, double guess)
    {
        Shift(set, window);
        (long reachable, long lightest) = (0, long.MaxValue);
        for (int i = 0; i < set.Size; i++)
        {
            Probability chance = chances(Members[i]);
            (weights[i], logOdds[i]) = (set.WeightOf(Members[i]), chance.Log - chance.Complement.Log);
            if (weights[i] > 0 && chance.WideValue.Sign > 0)
            {
                (reachable, lightest) = (reachable + weights[i], Math.Min(lightest, weights[i]));
            }
        }

        held = (set.Size, set.Needed, NoMore: set is Onsets, guess);
        Bound = reachable < set.Needed ? 0
            : Tilt(held.NoMore ? set.Needed : set.Needed - (Math.Min(lightest, set.Needed) / 2.0));
        return held.Tilt;
    }

    /// <summary>Draws the members once, and says whether the draw is kept.</summary>
    public bool TryDraw(ref SeededRandom random)
    {
        (SeededRandom own, long excess) = (random, -held.Needed);
        for (int i = 0, size = held.Size; i < size; i++)
        {
            bool counts = Drawn[i] = own.NextBits() >> 1 < raised[i];
            excess += Unsafe.BitCast<bool, byte>(counts) * weights[i];
        }

        random = own;
        return excess == 0 || (excess > 0 && !held.NoMore && random.NextExponential() > held.Tilt * excess);
    }

    // Newton's method within a bracket, until the mean weight is well within its spread of the goal.
    private WideDouble Tilt(double goal)
    {
        (double low, double high) = (double.NegativeInfinity, double.PositiveInfinity);
        for (int step = 0; ; step++)
        {
            (double tilt, (double mean, double variance, double logBound)) = (held.Tilt, Raise());
            double gap = goal - mean;
            if (gap * gap <= variance / 16 || (tilt == 0 && gap <= 0 && !held.NoMore) || step == MostSteps)
            {
                double spread = Math.Sqrt(2 * Math.PI * variance);
                UsualTries = (int)Math.Clamp(held.NoMore ? spread : spread * Math.Min(tilt, 1), 1, MostTries);
                return WideDouble.Exp(logBound);
            }

            (low, high) = gap > 0 ? (tilt, high) : (low, tilt);
            double stride = Math.Abs(tilt) + (1 / goal), next = tilt + Math.Clamp(gap / variance, -stride, stride);
            next = held.NoMore ? next : Math.Max(0, next);
            held.Tilt = next > low && next < high ? next : (low + high) / 2;
        }
    }

    private (double Mean, double Variance, double LogBound) Raise()
    {
        (double mean, double variance, double logBound) = (0, 0, -held.Tilt * held.Needed);
        for (int i = 0; i < held.Size; i++)
        {
            (double weight, double lift) = (weights[i], held.Tilt * weights[i]);
            double odds = logOdds[i] + lift, less = Math.Exp(-Math.Abs(odds));
            double share = (odds > 0 ? 1 : less) / (1 + less);
            raised[i] = IndependentDraw.Threshold(share);
            mean += weight * share;
            variance += weight * weight * less / ((1 + less) * (1 + less));

            // The logarithm of p + q·e^lift, from its larger term.
            Probability chance = chances(Members[i]);
            logBound += (odds > 0 ? chance.Log + lift : chance.Complement.Log) + Elementary.LogOnePlus(less);
        }

        return (mean, variance, logBound);
    }
}
