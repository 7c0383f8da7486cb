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

    /// <summary>An absolute error that is always small enough, for a value that is one term of a sum.</summary>
    public WideDouble Floor { get; init; }

    /// <summary>A user's arguments.</summary>
    public static Tolerance Of(double tolerance, long seed) => new(Require.InRange(tolerance, Tightest, Loosest), seed);

    /// <summary>The error allowed in a mean.</summary>
    public WideDouble Allowed(WideDouble size) => WideDouble.Max(size * Relative, Floor);

    /// <summary>The error allowed in a probability.</summary>
    public WideDouble Allowed(Probability chance) => Allowed(chance.SmallerTail);

    /// <summary>The estimate if it is close enough, and else what tolerance it would have met.</summary>
    public Outcome<Estimated<Probability>> Judge(Estimated<Probability> found) => found.Error <= Allowed(found.Value)
        ? found
        : GiveUp.Reaching(found.Value.SmallerTail.Sign > 0
            ? (found.Error / found.Value.SmallerTail).ToDouble()
            : double.PositiveInfinity);

    /// <summary>The answer, or a refusal that says what tolerance can be met.</summary>
    public T Demand<T>(Outcome<T> outcome) => outcome.Stop is { } stop ? throw Refusal(stop) : outcome.Answer!;

    private static double RoundedUp(double value)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        return double.Parse(Invariant($"{Math.Ceiling(value / unit) * unit:G2}"), CultureInfo.InvariantCulture);
    }

    private LimitExceededException Refusal(GiveUp stop)
    {
        double best = Margin * Math.Max(Relative, stop.BestTolerance ?? double.PositiveInfinity);
        best = best <= Loosest ? RoundedUp(best) : double.PositiveInfinity;
        string message = Invariant($"No method meets a tolerance of {(WideDouble)Relative} within the budget") + (
            double.IsFinite(best)
                ? Invariant($". Raise the budget, or ask for a tolerance of {(WideDouble)best} or more.")
                : Invariant($", nor even one of {Loosest}. Raise the budget, or {Budget.UseSmallerSystem}."));
        return new("tolerance", best, Relative, message) { Remedies = LimitRemedies.LargerBudget };
    }
}
