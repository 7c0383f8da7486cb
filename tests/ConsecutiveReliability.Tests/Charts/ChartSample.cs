using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace ConsecutiveReliability.Tests;

/// <summary>A rule of a control chart, and from its definition whether the last of some points signals.</summary>
internal sealed record ChartSample(string Text, Func<double[], bool> Signals)
{
    /// <summary>The most points that a drawn rule looks at.</summary>
    public const int Span = 4;

    // Drawn limits are whole numbers up to 2, so one point stands for each zone.
    private static readonly double[] Middles = [-2.5, -1.5, -0.5, 0.5, 1.5, 2.5];

    public ControlChart Chart => ControlChart.Parse(Text);

    public static ChartSample Zone(int r, int window, int sigma, string side = null) => new(
        Invariant($"zone(r={r},window={window},sigma={sigma}{(side is null ? "" : $",side={side}")})"),
        x => (side switch { "upper" => [1], "lower" => [-1], _ => new[] { 1, -1 } }).Any(
            sign => sign * x[^1] > sigma && x.TakeLast(window).Count(point => sign * point > sigma) >= r));

    public static ChartSample Inside(int k, int sigma) =>
        Last(k, $"inside(k={k},sigma={sigma})", x => x.All(point => Math.Abs(point) <= sigma));

    public static ChartSample Outside(int k, int sigma) =>
        Last(k, $"outside(k={k},sigma={sigma})", x => x.All(point => Math.Abs(point) > sigma));

    public static ChartSample Swing(int sigma) =>
        Last(2, $"swing(sigma={sigma})", x => x.Min() < -sigma && x.Max() > sigma);

    public static ChartSample Trend(int k) =>
        Last(k, $"trend(k={k})", x => Moves(x).All(move => move > 0) || Moves(x).All(move => move < 0));

    public static ChartSample Alternating(int k) => Last(
        k, $"alternating(k={k})", x => Moves(x).Zip(Moves(x).Skip(1)).All(pair => pair.First * pair.Second < 0));

    public static ChartSample Any(params ChartSample[] rules) =>
        new($"any({string.Join(',', rules.Select(rule => rule.Text))})", x => rules.Any(rule => rule.Signals(x)));

    public static ChartSample DrawRule(Random random)
    {
        (int length, int sigma) = (random.Next(1, Span + 1), random.Next(3));
        return random.Next(6) switch
        {
            0 => Inside(length, Math.Max(1, sigma)),
            1 => Outside(length, sigma),
            2 => Swing(sigma),
            _ => Zone(random.Next(1, length + 1), length, sigma, new[] { null, "upper", "lower" }[random.Next(3)]),
        };
    }

    public static ChartSample Draw(Random random) =>
        Any([.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => DrawRule(random))]);

    /// <summary>For 0, 1, 2, … points, the chance of no signal. It follows every history of a drawn chart.</summary>
    public IEnumerable<double> Survival(double shift, double spread)
    {
        List<double[]> histories = [[]];
        Dictionary<string, int> places = new() { [""] = 0 };
        List<(int From, int To, double Chance)> moves = [];
        for (int from = 0; from < histories.Count; from++)
        {
            foreach (double point in Middles.Where(point => !Signals([.. histories[from], point])))
            {
                double[] kept = [.. histories[from].Append(point).TakeLast(Span - 1)];
                if (places.TryAdd(string.Join(' ', kept), histories.Count))
                {
                    histories.Add(kept);
                }

                moves.Add((from, places[string.Join(' ', kept)], Below(point + 0.5) - Below(point - 0.5)));
            }
        }

        for (double[] now = [1]; ;)
        {
            yield return now.Sum();
            double[] next = new double[histories.Count];
            moves.ForEach(move => next[move.To] += move.From < now.Length ? now[move.From] * move.Chance : 0);
            now = next;
        }

        double Below(double limit) => Math.Abs(limit) > 2 ? (limit > 0 ? 1 : 0) : Normal.CDF(shift, spread, limit);
    }

    private static ChartSample Last(int k, string text, Func<double[], bool> holds) =>
        new(text, x => x.Length >= k && holds(x[^k..]));

    private static IEnumerable<double> Moves(double[] x) => x.Zip(x.Skip(1), (before, after) => after - before);
}
