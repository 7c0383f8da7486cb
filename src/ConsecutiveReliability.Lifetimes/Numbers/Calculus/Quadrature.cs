namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>
/// For each of the given times, the values of several non-negative functions. It may be called from several threads.
/// </summary>
internal delegate WideDouble[][] Integrand(double[] times);

/// <summary>
/// Adaptive integration over ln t of several functions at once, each to its own relative error. The rule is Clenshaw
/// and Curtis's, from "A method for numerical integration on an automatic computer". Unlike a Gauss rule it samples
/// the ends of a panel, so a sharp fall of a survival function cannot hide there, and its 32 nodes fill the vector
/// lanes of one sweep.
/// </summary>
/// <param name="count">The number of functions.</param>
/// <param name="cost">The cost of one time, in the planner's unit.</param>
/// <param name="integrand">The functions.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class Quadrature(int count, double cost, Integrand integrand, CancellationToken cancellationToken)
{
    /// <summary>
    /// The relative error to aim for. The estimate is cautious, so the true error is usually a hundred times less.
    /// </summary>
    public const double Tolerance = 1e-12;

    private const int Nodes = Lanes.Count, Degree = Nodes - 1, MostSplits = 2000;
    private const double Rounding = 1e-15;

    private static readonly double[] Places =
        [.. Enumerable.Range(0, Nodes).Select(j => Math.Pow(double.SinPi(j / (2.0 * Degree)), 2))];

    private static readonly double[] Weights = [.. Enumerable.Range(0, Nodes).Select(j =>
        Enumerable.Range(0, Nodes / 2).Sum(half => Coefficient(2 * half, j) / (1 - (4.0 * half * half))))];

    // The size of the last Chebyshev coefficients measures what the polynomial misses.
    private static readonly double[][] LastCoefficients =
    [
        .. Enumerable.Range(Nodes - 4, 4)
            .Select(k => Enumerable.Range(0, Nodes).Select(j => Coefficient(k, j)).ToArray()),
    ];

    private readonly List<(double From, double To)> waiting = [];
    private readonly List<Panel> panels = [];
    private int splits;

    /// <summary>For each function, an absolute error that does not matter.</summary>
    public WideDouble[] Floors { get; init; } = new WideDouble[count];

    /// <summary>The quadrature of one function.</summary>
    public static Quadrature Of(
        Func<double, WideDouble> function, double cost, WideDouble floor, CancellationToken cancellationToken) =>
        new(1, cost, times => Array.ConvertAll(times, t => new[] { function(t) }), cancellationToken)
        {
            Floors = [floor],
        };

    /// <summary>The next width, in ln t, of panels that grow outward.</summary>
    public static double Wider(double width) => Math.Min(2 * width, 64);

    /// <summary>Adds a range of positive times.</summary>
    public void Add(double from, double to)
    {
        Debug.Assert(from > 0 && from <= to, "Panels lie in ln t.");
        waiting.Add((from, to));
    }

    /// <summary>
    /// Adds a range of positive times, cut at those of the rising <paramref name="corners"/> that are inside it.
    /// </summary>
    public void Add(double from, double to, IEnumerable<double> corners)
    {
        double[] edges = [from, .. corners.Where(corner => corner > from && corner < to), to];
        waiting.AddRange(edges.Zip(edges[1..]));
    }

    /// <summary>The integrals as they stand.</summary>
    public Integral[] Totals()
    {
        Budget.Reserve(
            40.0 * count * (panels.Count + waiting.Count + Nodes), "The integration", "use fewer components");
        panels.AddRange(Batch.Map(
            waiting, Nodes * cost, range => Measure(range.From, range.To), cancellationToken, 16.0 * Nodes * count));
        waiting.Clear();
        Integral[] totals = new Integral[count];
        foreach (Panel panel in panels)
        {
            for (int i = 0; i < count; i++)
            {
                totals[i] += panel.Parts[i];
            }
        }

        return totals;
    }

    /// <summary>
    /// Halves panels until each integral is within the relative or the absolute error, or only rounding is left.
    /// </summary>
    public Integral[] Refine(double tolerance)
    {
        while (true)
        {
            Integral[] totals = Totals();
            WideDouble[] allowed = [.. totals.Select((total, i) => (total.Value * tolerance) + Floors[i])];
            int[] open = [.. Enumerable.Range(0, count).Where(i => totals[i].Error > allowed[i])];
            double share = 1.0 / panels.Count;
            HashSet<Panel> rough =
            [
                .. panels.Where(
                    panel => open.Any(i => panel.CanImprove[i] && panel.Parts[i].Error > allowed[i] * share)),
            ];
            splits += rough.Count;
            if (rough.Count == 0 || splits > MostSplits)
            {
                return totals;
            }

            foreach (Panel panel in panels.Where(rough.Contains))
            {
                double middle = panel.From * Math.Sqrt(panel.To / panel.From);
                waiting.AddRange([(panel.From, middle), (middle, panel.To)]);
            }

            panels.RemoveAll(rough.Contains);
        }
    }

    // The weight of node j in the k-th Chebyshev coefficient.
    private static double Coefficient(int k, int j) =>
        double.CosPi((double)k * j / Degree) * (j is 0 or Degree ? 1 : 2) / (k is 0 or Degree ? 2 * Degree : Degree);

    private static double Dot(double[] weights, ReadOnlySpan<double> values)
    {
        double sum = 0;
        for (int j = 0; j < Nodes; j++)
        {
            sum += weights[j] * values[j];
        }

        return sum;
    }

    private Panel Measure(double from, double to)
    {
        // The ends move one double inward, so that a jump at an end is seen from the panel's own side.
        double width = Logarithm.OfRatio(to, from);
        double first = Math.BitIncrement(from);
        double last = Math.Max(first, Math.BitDecrement(to));
        double[] times = [.. Places.Select(place => Math.Clamp(from * Math.Exp(place * width), first, last))];
        WideDouble[][] values = integrand(times);
        Debug.Assert(
            values.Length == Nodes && values[0].Length == count, "There is a value for each time and function.");
        Panel panel = new(from, to, new Integral[count], new bool[count]);
        Span<double> scaled = stackalloc double[Nodes];
        for (int i = 0; i < count; i++)
        {
            WideDouble peak = 0;
            for (int j = 0; j < Nodes; j++)
            {
                peak = WideDouble.Max(peak, values[j][i] * times[j]);
            }

            for (int j = 0; j < Nodes; j++)
            {
                scaled[j] = peak.Sign == 0 ? 0 : (values[j][i] * times[j] / peak).ToDouble();
            }

            double value = width * Dot(Weights, scaled), error = 0;
            foreach (double[] coefficient in LastCoefficients)
            {
                error += width * Math.Abs(Dot(coefficient, scaled));
            }

            // Halving cures neither the rounding of the times nor that of a deep tail's exponent.
            panel.Parts[i] = new Integral(value, error) * peak;
            panel.CanImprove[i] = error > Rounding * (1 + (value * Math.Min(1e12, Math.Abs(peak.Log))));
        }

        return panel;
    }

    private sealed record Panel(double From, double To, Integral[] Parts, bool[] CanImprove);
}
