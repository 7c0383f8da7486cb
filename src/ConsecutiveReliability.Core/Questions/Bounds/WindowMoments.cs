namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// The binomial moments of the number of heavy windows on a line of independent, identical components: Sⱼ is the sum,
/// over all sets of j windows, of the chance that they are all heavy.
/// Windows that overlap are cut into the parts they share.
/// </summary>
internal sealed class WindowMoments
{
    private readonly int r;
    private readonly int window;
    private readonly int windows;

    // Indexed by the length of a part and by its failures.
    private readonly DoubleDouble[][] exactly;
    private readonly DoubleDouble[][] atLeast;
    private readonly DoubleDouble[] thirdHeavy;

    private WindowMoments(WindowSystem system, BoundTails component, CancellationToken cancellationToken)
    {
        (r, window, windows) = (system.R, system.Window, system.LineSteps + 1);
        exactly =
        [
            .. Enumerable.Range(0, window + 1)
                .Select(length => BinomialTerms.FailureCounts(length, component, cancellationToken)),
        ];
        atLeast = [.. exactly.Select(UpperSums)];
        thirdHeavy = new DoubleDouble[r + 1];
    }

    /// <summary>About how many products it takes.</summary>
    public static double Cost(WindowSystem system) =>
        (Math.Pow(Math.Min(system.Window, system.LineSteps) * (Span(system.R, system.Window) + 2.0), 2) / 4)
            + (32.0 * system.Window * system.Window);

    /// <summary>S₀ to S₃.</summary>
    public static DoubleDouble[] Of(WindowSystem system, BoundTails component, CancellationToken cancellationToken) =>
        new WindowMoments(system, component, cancellationToken).Sum(cancellationToken);

    // How many counts of failures matter in any one part.
    private static int Span(int r, int window) => Math.Min(r, window - r) + 1;

    private static DoubleDouble[] UpperSums(DoubleDouble[] terms)
    {
        DoubleDouble[] sums = [.. terms];
        for (int i = sums.Length - 2; i >= 0; i--)
        {
            sums[i] += sums[i + 1];
        }

        return sums;
    }

    private static DoubleDouble Pairs(long items) =>
        items < 2 ? DoubleDouble.Zero : DoubleDouble.From(items * (items - 1) / 2);

    private DoubleDouble[] Sum(CancellationToken cancellationToken)
    {
        // First the sets in which no two windows overlap.
        // Taking the slack out of their gaps leaves any choice of positions.
        long slack = window - 1, places = windows - (2 * slack);
        DoubleDouble one = atLeast[window][r];
        DoubleDouble second = Pairs(windows - slack) * one * one;
        DoubleDouble third = Pairs(places) * (places - 2) / 3 * one * one * one;
        int overlaps = Math.Min(window, windows) - 1;
        Pace pace = new(overlaps * (overlaps + 1.0) / 2, cancellationToken);
        for (int a = 1; a <= overlaps; a++)
        {
            DoubleDouble two = Triple(a, 0);
            second += two * (windows - a);
            third += two * one * Pairs(windows - a - slack) * 2;
            for (int b = 1; b <= a; b++, pace.Step(30L * Span(r, window) * Span(r, window)))
            {
                third += a + b < windows
                    ? Triple(a, b) * ((windows - a - b) * (a == b ? 1.0 : 2.0))
                    : DoubleDouble.Zero;
            }
        }

        return [DoubleDouble.One, one * windows, second, third];
    }

    // The chance that three windows are heavy, the second a steps after the first and the third b steps after that.
    private DoubleDouble Triple(int a, int b)
    {
        int common = Math.Max(0, window - a - b);
        DoubleDouble sum = DoubleDouble.Zero;
        for (int failures = Math.Max(0, r - (window - common)); failures <= Math.Min(common, r); failures++)
        {
            sum += Capped(common, failures, r) * Rest(a, b, window - common, r - failures);
        }

        return sum;
    }

    // Without what all three share, the windows have this length and each needs so many failures.
    // The second shares x of them with the first and z with the third, and may have a part of its own between.
    private DoubleDouble Rest(int a, int b, int length, int needed)
    {
        int own = a + b - length, leastZ = Math.Max(0, needed - b), mostZ = Math.Min(length - b, needed);
        for (int z = leastZ; z <= mostZ; z++)
        {
            thirdHeavy[z] = Capped(length - b, z, needed) * atLeast[b][needed - z];
        }

        (DoubleDouble sum, DoubleDouble enough) = (DoubleDouble.Zero, DoubleDouble.Zero);
        for (int x = Math.Max(0, needed - a), tooFew = mostZ; x <= Math.Min(length - a, needed); x++)
        {
            for (; tooFew >= Math.Max(leastZ, needed - x); tooFew--)
            {
                enough += thirdHeavy[tooFew];
            }

            DoubleDouble lastTwoHeavy = enough;
            for (int z = tooFew; z >= Math.Max(leastZ, needed - x - own); z--)
            {
                lastTwoHeavy += thirdHeavy[z] * atLeast[own][needed - x - z];
            }

            sum += Capped(length - a, x, needed) * atLeast[a][needed - x] * lastTwoHeavy;
        }

        return sum;
    }

    private DoubleDouble Capped(int length, int failures, int cap) =>
        (failures < cap ? exactly : atLeast)[length][failures];
}
