using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Solving;

/// <summary>Decides whether a system is at least so reliable, in as much precision as it takes.</summary>
internal sealed class ReliabilityTarget(ComponentModel model, Rational reliability, CancellationToken cancellationToken)
{
    private readonly Probability rounded =
        Probability.FromRational(Require.InRange(reliability, Rational.Zero, Rational.One));

    /// <summary>
    /// Decides a near tie exactly. A value with no exact form equals the target as far as anyone can tell,
    /// and so meets it.
    /// </summary>
    public static bool SettlesTie(Func<Rational> exact, Rational target)
    {
        try
        {
            return exact() >= target;
        }
        catch (InvalidOperationException)
        {
            return true;
        }
        catch (LimitExceededException error)
        {
            throw error.Reworded(
                "One value is too close to the target for floating point, and its exact value is past the budget.",
                "move the target a little");
        }
    }

    public bool IsMetBy(Structure system)
    {
        system = system.Reading(model);
        Probability achieved = system.Reliability(model, cancellationToken);

        // A tail that is 0 in floating point is exactly 0.
        bool isCertain = reliability == 0 || reliability == 1;
        double error = Math.Max(1e-11, model.Traits.IsIid ? 0 : system.ComponentCount * 2e-16);
        return isCertain || !Closeness.Within(achieved, rounded, error)
            ? achieved >= rounded
            : InDoubleDouble(system)
                ?? SettlesTie(() => system.ExactReliability(model, cancellationToken), reliability);
    }

    // At n near a billion, neighbouring values are closer than doubles can tell, and their fractions are far too long.
    private bool? InDoubleDouble(Structure system)
    {
        // A sweep that counts the failures costs more than the exact answer, and some models have no sweep.
        if (model is ExchangeableModel or IOwnReliability)
        {
            return null;
        }

        (DoubleDouble fails, DoubleDouble works) =
            PreciseReliabilityQuestion.Planner.Answer(system, model, cancellationToken);

        // Comparing the odds treats both tails alike.
        (DoubleDouble achieved, DoubleDouble needed) =
            (works * DoubleDouble.From(1 - reliability), fails * DoubleDouble.From(reliability));
        WideDouble excess = (achieved - needed).ToWideDouble();
        double error = 1e-30 * (system.ComponentCount + 100.0);
        return WideDouble.Abs(excess) > needed.ToWideDouble() * error ? excess.Sign > 0 : null;
    }
}
