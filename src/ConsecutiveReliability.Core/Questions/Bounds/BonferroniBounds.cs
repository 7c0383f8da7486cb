namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// The best bounds from three binomial moments, for a line of independent, identical components: Sfakianakis, Kounias
/// and Hillaris, "Reliability of a consecutive k-out-of-r-from-n:F system", as Triantafyllou's review gives them.
/// </summary>
/// <remarks>
/// The system works when v, the number of heavy windows, is 0. Each bound is the mean of a cubic in v that is 1 at 0
/// and keeps one sign at every other count. Written so, it holds for any integer t, divides by nothing that can vanish,
/// and is exact for up to three windows.
/// </remarks>
internal static class BonferroniBounds
{
    public static IEnumerable<Bound> Of(WindowSystem system, IndependentLine line, CancellationToken cancellationToken)
    {
        // Counting the rarer kind of window keeps the digits of both tails.
        BoundTails window = line.Count(0, system.Window, system.R - 1).AtMost;
        bool countsLight = window.Works.ToWideDouble() < 0.5;
        DoubleDouble[] moments = countsLight
            ? WindowMoments.Of(system with { R = system.Window - system.R + 1 }, line[0].Swapped, cancellationToken)
            : WindowMoments.Of(system, line[0], cancellationToken);
        int windows = system.LineSteps + 1;

        return
        [
            new("bonferroni", BoundKind.Lower, WithRoot(1, v => v * (v - 1))),
            new("bonferroni", BoundKind.Upper, WithRoot(windows, v => v * (windows - v))),
        ];

        // The other two roots are best placed on either side of the mean of v under this weight.
        BoundTails WithRoot(int root, Func<Rational, Rational> weight)
        {
            DoubleDouble total = Mean(weight);
            double centre = total.IsZero ? 0 : (Mean(v => v * weight(v)) / total).ToWideDouble().ToDouble();
            int least = root == 1 ? 2 : 1;
            long t = (long)Math.Clamp(Math.Floor(centre), least, Math.Max(least, windows - 3 + least));
            Rational Cubic(Rational v) => (1 - (v / root)) * (1 - (v / t)) * (1 - (v / (t + 1)));
            return new(Mean(Cubic), Mean(v => 1 - Cubic(v)));
        }

        // Newton's series: the mean of a cubic is its differences at 0 times the binomial moments.
        DoubleDouble Mean(Func<Rational, Rational> cubic)
        {
            Rational[] differences =
                [.. Enumerable.Range(0, moments.Length).Select(count => cubic(countsLight ? windows - count : count))];
            DoubleDouble mean = DoubleDouble.Zero;
            foreach (DoubleDouble moment in moments)
            {
                mean += DoubleDouble.From(differences[0]) * moment;
                differences = [.. differences.Zip(differences.Skip(1), (first, second) => second - first)];
            }

            return mean;
        }
    }
}
