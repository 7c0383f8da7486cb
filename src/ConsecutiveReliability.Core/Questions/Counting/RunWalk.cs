namespace ConsecutiveReliability.Questions.Counting;

/// <summary>
/// All the terms of Makri's Theorem 1, and of Eryilmaz and Mahmoud's formula, in O(n) big-integer steps.
/// </summary>
/// <remarks>
/// Failures fall into b cells, one after each working component. With x runs in a of the cells, the ways to place the
/// other failures are one coefficient of gᵃ·fᵇ⁻ᵃ. That polynomial is a palindrome, and counted from its far end the
/// index is b·k + x·(k − l) − places, which grows by k as b grows by one. So one <see cref="CoefficientWindow"/> for
/// each a walks through every b.
/// </remarks>
internal static class RunWalk
{
    /// <summary>About how many nanoseconds it takes.</summary>
    public static double Cost(RunCells cells)
    {
        (double n, double m, double k, double d) = (cells.Places, cells.M, cells.K, cells.Stride);
        int bits = CoefficientWindow.BitsPerLimb(cells.K, cells.M == 1 ? 1 : cells.Stride, cells.Places);
        double limbs = 10 + (0.6 * n / Math.Max(1, bits)), rows = m * ((3 * k) + (m * d / 2));
        return bits >= CoefficientWindow.LeastBits && Budget.Allows(64 * rows * limbs)
            ? n * m * limbs * ((k * (3 + (k / 12))) + (m * d / 2) + (m * (3 + (m / 8))))
            : double.PositiveInfinity;
    }

    /// <summary>
    /// For each number of failures up to <paramref name="last"/>, which is below n, the states with fewer than m runs.
    /// </summary>
    public static BigInteger[] WorkingStates(RunCells cells, int last, CancellationToken cancellationToken)
    {
        (int places, int m, int k, int d, bool isCircular) = cells;
        BigInteger[] counts = new BigInteger[places];
        CoefficientWindow?[] windows = new CoefficientWindow?[m];

        // C(b, a) for the cells that hold runs, and C(x − 1, a − 1) for the ways to share x runs among them.
        BigInteger[] choices = [1, 1, .. new BigInteger[m]];
        BigInteger[][] shares = [.. Enumerable.Range(0, m - 1).Select(x => Binomials.Row(x, cancellationToken))];
        Pace pace = new((double)places * m, cancellationToken);
        for (int b = 1; b <= places; b++)
        {
            BigInteger placements = 0;
            for (int a = 0; a < m; a++, pace.Step((k + (long)m) * places / 8))
            {
                int mostRuns = a == 0 ? 0 : m - 1;
                long top = ((long)b * k) + ((long)mostRuns * d) - places;
                if (a > b || top < 0)
                {
                    continue;
                }

                windows[a]?.Step();
                CoefficientWindow window = windows[a] ??=
                    new((a == 0 ? 1 : d, a), (k, b - a), top, ((mostRuns - a) * d) + 1, places, MostBits(cells));
                BigInteger ways = window.Read((mostRuns - a) * d);
                for (int x = a + 1; x <= mostRuns; x++)
                {
                    ways += shares[x - 1][a - 1] * window.Read((mostRuns - x) * d);
                }

                placements = a == 0 ? ways : placements + (choices[a] * ways);
            }

            counts[places - b] = isCircular ? placements * places / b : placements;
            for (int a = m - 1; a > 0; a--)
            {
                choices[a] += choices[a - 1];
            }
        }

        return counts[..(last + 1)];
    }

    // A coefficient in a window counts ways to put failures into cells,
    // and the two add up to at most the places and the window's depth.
    private static double MostBits(RunCells cells) => cells.Places + (2.0 * cells.K) + ((double)cells.M * cells.Stride);
}
