using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Rules.Charts;

namespace ConsecutiveReliability.Questions.Charts;

/// <summary>Finds the open sigma of a chart that gives a mean run length, which moves one way with it.</summary>
internal static class SigmaSearch
{
    // In standard deviations. A point past this is too rare to change a mean that a double can hold.
    private const int OutOfReach = 60;

    /// <param name="text">The chart.</param>
    /// <param name="process">Its points.</param>
    /// <param name="target">The mean that is wanted.</param>
    /// <param name="meanOf">The mean of a chart, and how far from the target it may be and still count as that.</param>
    /// <exception cref="ArgumentOutOfRangeException">No sigma gives the target.</exception>
    public static double Find(
        Call text, NormalProcess process, double target, Func<ChartWaits, (WideDouble Mean, WideDouble Slack)> meanOf)
    {
        bool slows = ChartCatalogue.SlowsWithSigma(ChartCatalogue.Open(text).Single());
        double widest = (Rational.Abs(process.Shift) + (OutOfReach * process.Spread)).ToDouble();
        Dictionary<double, (WideDouble Mean, WideDouble Slack)> known = [];
        if (slows && Excess(0) is >= 0 and var atZero)
        {
            return atZero == 0 ? 0 : throw Unreachable("at least", 0);
        }

        double found = Crossing.Find(sigma => Excess(Math.Min(sigma, widest)), widest / OutOfReach, Crossing.Finest);
        return found == 0 ? throw Unreachable("below", Crossing.Least)
            : found >= widest ? throw Unreachable(slows ? "below" : "above", widest)
            : found;

        (WideDouble Mean, WideDouble Slack) At(double sigma) =>
            known.TryGetValue(sigma, out (WideDouble, WideDouble) mean) ? mean : known[sigma] = meanOf(Chart(sigma));

        ChartWaits Chart(double sigma) =>
            new(new(ChartCatalogue.WithSigma(text, Numeral.Shortest(sigma).ToRational())));

        double Excess(double sigma) => At(sigma) is var (mean, slack) && WideDouble.Abs(mean - target) <= slack
            ? 0
            : (slows ? 1 : -1) * (mean / target).Log;

        ArgumentOutOfRangeException Unreachable(string side, double sigma) => Require.OutOfRange(
            "arl",
            target,
            FormattableString.Invariant($"{side} {At(sigma).Mean:G12} for these rules, whatever sigma is"));
    }
}
