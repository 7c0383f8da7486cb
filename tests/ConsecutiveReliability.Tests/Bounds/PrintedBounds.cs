namespace ConsecutiveReliability.Tests;

/// <summary>
/// The bounds of a linear r-within system as the papers print them, with every probability found by enumeration.
/// </summary>
internal sealed class PrintedBounds(int n, int r, int window, Func<bool[], Rational> chance)
{
    private readonly (bool[] X, bool[] Heavy, Rational Chance)[] states =
        [.. Plain.States(n).Select(x => (x, Plain.HeavyWindows(x, false, r, window), chance(x)))];

    private int Windows => n - window + 1;

    /// <summary>The value of a method that does not depend on the Poisson law.</summary>
    public Rational this[string method] => Clamp(method switch
    {
        "hunter-worsley-lower" =>
            1
            - Sum(0, Windows, i => P((_, heavy) => heavy[i]))
            + Sum(1, Windows, i => P((_, heavy) => heavy[i - 1] && heavy[i])),
        "disjoint-windows-upper" => P((_, heavy) => Enumerable.Range(0, n / window).All(i => !heavy[i * window])),
        "midpoint" => (this["hunter-worsley-lower"] + this["disjoint-windows-upper"]) / 2,
        "product-approximation" => OverSteps(i => P((_, heavy) => !heavy[i - 1]) is { Sign: > 0 } light
            ? P((_, heavy) => !heavy[i - 1] && !heavy[i]) / light
            : 0),
        "papastavridis-koutras-lower" => OverSteps(i => 1 - Strikes(i)),
        "papastavridis-koutras-upper" => OverSteps(PapastavridisKoutrasFactor),
        "bonferroni-lower" => 1 - Bonferroni(isAbove: true),
        "bonferroni-upper" => 1 - Bonferroni(isAbove: false),
        "exact" => P((_, heavy) => !heavy.Contains(true)),
        _ => throw new ArgumentException($"Unknown method {method}.", nameof(method)),
    });

    private static Rational Clamp(Rational value) => value < 0 ? 0 : value > 1 ? 1 : value;

    private static Rational Floor(Rational value) => value.Numerator / value.Denominator;

    private static Rational Sum(int first, int end, Func<int, Rational> term) =>
        Enumerable.Range(first, end - first).Aggregate(Rational.Zero, (sum, i) => sum + term(i));

    private Rational Mean(Func<bool[], bool[], int> value) =>
        states.Aggregate(Rational.Zero, (sum, state) => value(state.X, state.Heavy) is not 0 and var times
            ? sum + (times * state.Chance) : sum);

    private Rational P(Func<bool[], bool[], bool> holds) => Mean((x, heavy) => holds(x, heavy) ? 1 : 0);

    private Rational OverSteps(Func<int, Rational> factor) =>
        Enumerable.Range(1, Windows - 1).Aggregate(P((_, heavy) => !heavy[0]), (product, i) => product * factor(i));

    private Rational Strikes(int i) => P((x, heavy) => x[i + window - 1] && heavy[i]);

    private Rational PapastavridisKoutrasFactor(int i)
    {
        Rational b = P((x, _) => Plain.Total(x[i..(i + window - 1)]) < r), q = P((x, _) => x[i + window - 1]);
        Rational gamma = P((x, _) => Plain.Total(x[(i - Math.Min(i, window - r + 1))..i]) == 0) / b;
        return 1 - (gamma * Strikes(i)) + (q * gamma * (1 - b));
    }

    // The review's Theorem 15, which bounds the unreliability, with 1 added to the t of its equation (35).
    private Rational Bonferroni(bool isAbove)
    {
        Rational s1 = Mean((_, heavy) => Plain.Total(heavy));
        Rational s2 = Mean((_, heavy) => Plain.Total(heavy) is var v ? v * (v - 1) / 2 : 0);
        Rational s3 = Mean((_, heavy) => Plain.Total(heavy) is var v ? v * (v - 1) * (v - 2) / 6 : 0);
        int k = window;
        if (Windows <= 3)
        {
            return s1 - s2 + s3;
        }

        if (isAbove)
        {
            Rational u = Floor(3 * s3 / s2) + 2;
            return s1 - (2 * ((2 * u) - 1) / (u * (u + 1)) * s2) + (6 / (u * (u + 1)) * s3);
        }

        Rational t = Floor(2 * (((n - k - 1) * s2) - (3 * s3)) / (((n - k) * s1) - (2 * s2))) + 1;
        return ((((2 * (n - k + 1)) + t - 1) * t * s1) - (2 * (n - k + (2 * t) - 1) * s2) + (6 * s3))
            / ((n - k + 1) * t * (t + 1));
    }
}
