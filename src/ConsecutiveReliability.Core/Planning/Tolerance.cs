using System.Globalization;
using static System.FormattableString;

namespace ConsecutiveReliability.Planning;

/// <summary>How close an estimate has to be.</summary>
/// <param name="Relative">The error allowed, as a share of the smaller tail or of the mean.</param>
/// <param name="Seed">Fixes any samples.</param>
internal readonly record struct Tolerance(double Relative, long Seed)
{
    public const double Tightest = 1e-12, Loosest = 0.5;
    public const long DefaultSeed = 1;

    // So that the tolerance that a refusal offers is met with another seed too.
    private const double Margin = 1.2;

    // What falls short of this is held back by rounding, and not by the budget.
    private const double PastRounding = 2e-9;

    private const long StreamStride = 0x2545F4914F6CDD1D;

    /// <summary>An absolute error that is always small enough, for a value that is one term of a sum.</summary>
    public WideDouble Floor { get; init; }

    /// <summary>A user's arguments.</summary>
    public static Tolerance Of(double tolerance, long seed) => new(Require.InRange(tolerance, Tightest, Loosest), seed);

    /// <summary>The error allowed in a mean, or in the smaller tail of a probability.</summary>
    public WideDouble Allowed(WideDouble size) => WideDouble.Max(size * Relative, Floor);

    /// <summary>The estimate if it is close enough, and else what tolerance it would have met.</summary>
    public Outcome<Estimated<Probability>> Judge(Estimated<Probability> found) => Judge(found, found.Value.SmallerTail);

    /// <summary>The same for a mean.</summary>
    public Outcome<Estimated<double>> Judge(Estimated<double> found) => Judge(found, found.Value);

    /// <summary>A share of it, for one of several errors that add up, with a stream of samples of its own.</summary>
    public Tolerance Part(double share, int stream = 0) =>
        new(Relative * share, unchecked(Seed + (stream * StreamStride))) { Floor = Floor * share };

    /// <summary>The answer, or a refusal that says what tolerance can be met.</summary>
    public T Demand<T>(Outcome<T> outcome) => outcome.Stop is { } stop ? throw Refusal(stop) : outcome.Answer!;

    private static double RoundedUp(double value)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        return double.Parse(Invariant($"{Math.Ceiling(value / unit) * unit:G2}"), CultureInfo.InvariantCulture);
    }

    private Outcome<Estimated<T>> Judge<T>(Estimated<T> found, WideDouble size) => found.Error <= Allowed(size)
        ? found
        : GiveUp.Reaching(size.Sign > 0 ? (found.Error / size).ToDouble() : double.PositiveInfinity);

    private LimitExceededException Refusal(GiveUp stop)
    {
        if (stop.BestTolerance is not { } reached)
        {
            const string Unserved = "The exact methods are past the budget, and no estimate serves this question at "
                + "any tolerance. The planner's explanation says what each method needs.";
            return new("tolerance", double.PositiveInfinity, Relative, Unserved);
        }

        double best = Margin * Math.Max(Relative, reached);
        best = best <= Loosest ? RoundedUp(best) : double.PositiveInfinity;
        if (best <= PastRounding)
        {
            return new("tolerance", best, Relative, Invariant(
                $"No method promises a tolerance of {(WideDouble)Relative} here. Ask for {(WideDouble)best} or more."));
        }

        string message = Invariant($"No method meets a tolerance of {(WideDouble)Relative} within the budget") + (
            double.IsFinite(best)
                ? Invariant($". Raise the budget, or ask for a tolerance of {(WideDouble)best} or more.")
                : Invariant($", and none is sure to meet {Loosest}. Raise the budget, or {Budget.UseSmallerSystem}."));
        return new("tolerance", best, Relative, message) { Remedies = LimitRemedies.LargerBudget };
    }
}
