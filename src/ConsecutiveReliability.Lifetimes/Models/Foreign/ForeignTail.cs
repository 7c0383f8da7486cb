using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Foreign;

/// <summary>What becomes of a caller's distribution after the last time at which its density is read.</summary>
/// <param name="From">That time.</param>
/// <param name="Mass">The survival there.</param>
/// <param name="Decay">How the survival goes on: as a power of t, or else not at all.</param>
internal sealed record ForeignTail(double From, double Mass, TailDecay Decay)
{
    private const double Doubling = 0.6931471805599453;

    // A density below the first has lost digits to underflow, and one below the second is about to.
    private const double LeastDensity = 1e-280, NearlyLeastDensity = 1e-270;

    // The rounding in a measured index, as a share of the power of the density.
    private const double IndexNoise = 2e-14;

    // A tail that underflows while it falls faster than this power adds nothing to a moment of any order allowed.
    private const double SteepIndex = 256;

    // The least mass that 1 − CDF can show.
    private const double Visible = 1e-14;

    public static ForeignTail Of(ForeignFunctions functions, double median)
    {
        if (double.IsFinite(functions.Highest))
        {
            return new(functions.Highest, 0, TailDecay.Light);
        }

        // Doubles t until the CDF has run out, and the density has either settled to a power or given out too.
        double last = median;
        for (double t = median; t < Crossing.Most; t *= 2)
        {
            bool isReadable = IsReadable(functions.RawDensity(t));
            last = isReadable ? t : last;
            if (functions.Cdf(t) < 1 - Visible)
            {
                continue;
            }

            if (!isReadable)
            {
                return AfterEdge(functions, LastReadable(functions, last));
            }

            if (Measure(functions, t) is (var index, 0))
            {
                return Power(functions, t, index, 0);
            }
        }

        return AfterEdge(functions, LastReadable(functions, last));
    }

    /// <summary>Whether <paramref name="t"/> is in a tail that goes on as a power.</summary>
    public bool IsPowerAt(double t) => t >= From && Decay.IsPower;

    /// <summary>The survival at a time from <see cref="From"/> on.</summary>
    public WideDouble Survival(double t) =>
        Decay.IsPower ? Mass * Logarithm.Pow((WideDouble)From / t, Decay.Index!.Value) : t == From ? Mass : 0;

    private static bool IsReadable(double density) => density > LeastDensity && double.IsFinite(density);

    private static double LastReadable(ForeignFunctions functions, double readable)
    {
        double beyond = 2 * readable;
        while (beyond - readable > 1e-15 * readable)
        {
            double middle = (readable + beyond) / 2;
            (readable, beyond) = IsReadable(functions.RawDensity(middle)) ? (middle, beyond) : (readable, middle);
        }

        return readable;
    }

    // The density gives out before it has been seen to settle. It underflows, its formula overflows, or the life ends.
    private static ForeignTail AfterEdge(ForeignFunctions functions, double edge)
    {
        double density = functions.RawDensity(edge);
        bool underflows = (density > 0 && density < NearlyLeastDensity) || edge > Crossing.Most / 4;
        bool overflows = !underflows && OverflowsAfter(functions, edge);
        (double index, double doubt) = Measure(functions, edge);
        if (double.IsFinite(doubt))
        {
            ForeignTail power = Power(functions, edge, index, doubt);
            if (underflows || overflows || power.Mass < Visible)
            {
                return power;
            }

            // Where the CDF jumps by just the mass of the power, the life may end there or the formula may overflow.
            bool mayGoOn = Math.Abs(1 - functions.Cdf(edge) - power.Mass) < (power.Mass / 2) + Visible;
            TailGuess? guess = mayGoOn ? new(edge, power.Mass, index - doubt) : null;
            return new(edge, 0, TailDecay.Light with { Guess = guess });
        }

        if (!underflows && !overflows)
        {
            return new(edge, 0, TailDecay.Light);
        }

        // A tail that is still getting steeper has at most the mass of the power that it has reached.
        double reached = functions.IndexAt(edge, 1e-3);
        double mass = reached > 0 ? edge * density / reached : 0;
        bool isNegligible = underflows && reached > SteepIndex;
        TailGuess rest = new(edge, Math.Max(mass, 1 - functions.Cdf(edge)), reached > 0 ? reached : 0);
        return new(edge, mass, TailDecay.Light with { Guess = isNegligible ? null : rest });
    }

    private static bool OverflowsAfter(ForeignFunctions functions, double edge)
    {
        for (double factor = 2; edge * factor < Crossing.Most; factor *= factor)
        {
            if (!double.IsFinite(functions.RawDensity(edge * factor)))
            {
                return true;
            }
        }

        return false;
    }

    // The index over the last doubling, and how far it may still move: infinitely, unless its steps are shrinking.
    private static (double Index, double Doubt) Measure(ForeignFunctions functions, double t)
    {
        double index = functions.IndexAt(t, Doubling), earlier = functions.IndexAt(t / 2, Doubling);
        double step = Math.Abs(index - earlier);
        if (!double.IsFinite(step) || index <= 0)
        {
            return (index, double.PositiveInfinity);
        }

        if (step < IndexNoise * (index + 1))
        {
            return (index, 0);
        }

        double shrinkage = step / Math.Abs(earlier - functions.IndexAt(t / 4, Doubling));
        return (index, shrinkage is > 0 and < 0.9 ? 2 * step / (1 - shrinkage) : double.PositiveInfinity);
    }

    // An index that is a short decimal but for rounding is taken to be that decimal.
    private static ForeignTail Power(ForeignFunctions functions, double from, double measured, double doubt)
    {
        double noise = 4 * IndexNoise * (measured + 1), shortened = Math.Round(measured, 9);
        bool isShort = doubt == 0 && shortened > 0 && Math.Abs(shortened - measured) < noise;
        double index = isShort ? shortened : measured;
        double mass = from * functions.RawDensity(from) / index;
        TailGuess? guess = isShort ? null : new(from, mass, index - doubt - noise);
        return new(from, mass, TailDecay.Power(index, gap: 0) with { Guess = guess });
    }
}
