namespace ConsecutiveReliability.Numbers.Calculus;

/// <summary>
/// Gauss's rules for a law that is given on a fine grid: n nodes that average every polynomial below degree 2n as the
/// grid does. The law's orthonormal polynomials come from Stieltjes's procedure, as in Gautschi, "Orthogonal
/// Polynomials: Computation and Approximation".
/// </summary>
internal sealed class GaussRule
{
    private readonly double[] centres;
    private readonly double[] links;
    private readonly (double From, double To) range;

    /// <param name="points">The grid, in rising order.</param>
    /// <param name="masses">The probability of each point.</param>
    /// <param name="mostNodes">The size of the largest rule that will be asked for.</param>
    public GaussRule(double[] points, double[] masses, int mostNodes)
    {
        (centres, links, range) = (new double[mostNodes], new double[mostNodes + 1], (points[0], points[^1]));

        // Each polynomial is kept times the root of the mass.
        double[] current = Array.ConvertAll(masses, Math.Sqrt), previous = new double[points.Length];
        for (int degree = 0; degree < mostNodes; degree++)
        {
            centres[degree] = points.Zip(current, (x, value) => x * value * value).Sum();
            double[] next =
                [.. points.Select((x, i) => ((x - centres[degree]) * current[i]) - (links[degree] * previous[i]))];
            double norm = links[degree + 1] = Math.Sqrt(next.Sum(value => value * value));
            (previous, current) = (current, Array.ConvertAll(next, value => value / norm));
        }
    }

    /// <summary>The rule with so many nodes.</summary>
    public (double Node, double Weight)[] Of(int count) =>
    [
        .. Enumerable.Range(0, count)
            .Select(index => Root(count, index))
            .Select(node => (node, 1 / Polynomials(node).Take(count).Sum(value => value * value))),
    ];

    // The polynomials up to a degree change sign at x once for each root of the last that lies above x.
    private double Root(int degree, int rootsAbove)
    {
        (double low, double high) = range;
        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2)
        {
            double[] values = [.. Polynomials(middle).Take(degree + 1)];
            int changes = values.Zip(values.Skip(1)).Count(pair => (pair.First < 0) != (pair.Second < 0));
            (low, high) = changes > rootsAbove ? (middle, high) : (low, middle);
        }

        return high;
    }

    private IEnumerable<double> Polynomials(double x)
    {
        (double previous, double current) = (0, 1);
        yield return current;
        for (int degree = 0; degree < centres.Length; degree++)
        {
            double next = (((x - centres[degree]) * current) - (links[degree] * previous)) / links[degree + 1];
            (previous, current) = (current, next);
            yield return current;
        }
    }
}
