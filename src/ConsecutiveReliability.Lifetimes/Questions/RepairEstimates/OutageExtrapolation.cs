using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Chains;
using ConsecutiveReliability.Questions.FirstOutage;

namespace ConsecutiveReliability.Questions.RepairEstimates;

/// <summary>The first outage of a repaired line or ring, from stretches that grow until the tolerance is met.</summary>
internal sealed class OutageExtrapolation(WindowLine line, RepairRates rates, Tolerance tolerance)
{
    public const string Title = "extrapolation";

    private const double UsualSteps = 500, CostOfStep = 300, MostLeanSteps = 2e5;

    // A guess that is low: the cost of the shortest stretches that are likely to do.
    private double LeastCost
    {
        get
        {
            int length = Math.Min(line.Count, 2 * line.Span);
            double states = Math.Min(Math.Pow(2, length), Math.Pow(length, 2 * (line.Depth - 1)));
            double places = line.IsUniform && rates.AreAlike ? 1 : line.Count;
            return places * ((length * StretchLadder.CostOfPlace) + (UsualSteps * states * length));
        }
    }

    public static Quote Quote(Structure system, Upkeep upkeep) =>
        upkeep.Repairs is null || upkeep.Crews is not null ? new(Needs.NoCrews)
        : RepairRates.TryOf(upkeep) is not { } rates ? new(Needs.Exponential)
        : WindowLine.Of(system) is not { } line ? new("needs a rule that is a union of short windows")
        : new(new OutageExtrapolation(line, rates, default).LeastCost);

    public static OutageExtrapolation Of(Structure system, Upkeep upkeep, Tolerance tolerance) =>
        new(WindowLine.Of(system)!, RepairRates.TryOf(upkeep)!, tolerance);

    public Outcome<Estimated<Probability>> Survival(double t, double rivalCost, CancellationToken cancellationToken)
    {
        StretchLadder ladder = new(line, rates, cancellationToken);
        return Climb(ladder, Plan, Judge, rivalCost);

        StretchPlan Plan(Structure stretch, RepairChain chain) => new(
            Math.Min(StepsTo(chain, t) * (chain.StepCost + CostOfStep), CostOfLaw(stretch, chain)),
            KeptBytes: 0,
            () =>
            {
                WideDouble hazard = CumulativeHazard.Of(new ChainLaw(stretch, chain).Survival(t, cancellationToken));
                return _ => hazard;
            });

        Outcome<Estimated<Probability>> Judge() => ladder.At(t)?.ToSurvival() is var (survival, error)
            ? tolerance.Judge(new Estimated<Probability>(CumulativeHazard.InRange(survival), error, Title))
            : GiveUp.Reaching(double.PositiveInfinity);
    }

    public Outcome<Estimated<double>> Mean(double rivalCost, CancellationToken cancellationToken)
    {
        StretchLadder ladder = new(line, rates, cancellationToken);
        WideDouble fastest = Enumerable.Range(0, rates.AreAlike ? 1 : line.Count).Max(rates.Failure).ToWideDouble();
        double earliest = (1 / (fastest * line.Count)).ToDouble();
        StretchMean mean = new(ladder, earliest, line.Depth, tolerance.Relative);
        return Climb(ladder, Plan, Judge, rivalCost);

        StretchPlan Plan(Structure stretch, RepairChain chain)
        {
            (double steps, double law) = (Uniformization.StepsToSettle(chain), CostOfLaw(stretch, chain));
            return chain.FitsDoubles && steps <= MostLeanSteps && steps * chain.StepCost <= law
                ? new(StepsTo(chain, mean.End) * (chain.StepCost + CostOfStep), 16 * steps, () => Lean(chain))
                : new(law, Math.Min(150 * steps, 500.0 * chain.Count * chain.Count), () => General(stretch, chain));
        }

        Func<double, WideDouble> Lean(RepairChain chain)
        {
            HazardCurve curve = new(chain, cancellationToken);
            curve.At(mean.End);
            return t => curve.At(t);
        }

        Func<double, WideDouble> General(Structure stretch, RepairChain chain)
        {
            ChainLaw law = new(stretch, chain);
            law.Survival(mean.End, cancellationToken);
            return t => CumulativeHazard.Of(law.Survival(t, cancellationToken));
        }

        Outcome<Estimated<double>> Judge() => mean.Find(cancellationToken) is { } found
            ? tolerance.Judge(new Estimated<double>(found.ToEstimate().Value, found.Error, Title))
            : GiveUp.Reaching(double.PositiveInfinity);
    }

    private static double StepsTo(RepairChain chain, double t) =>
        Math.Min(Uniformization.StepsToSettle(chain), (2 * chain.Fastest * t).ToDouble() + 50);

    private static double CostOfLaw(Structure stretch, RepairChain chain) =>
        TransientQuestion.Planner.Estimate(stretch, chain);

    private Outcome<T> Climb<T>(
        StretchLadder ladder, Func<Structure, RepairChain, StretchPlan> plan, Func<Outcome<T>> judge, double rivalCost)
    {
        GiveUp best = GiveUp.Reaching(double.PositiveInfinity);
        try
        {
            for (double spent = 0; ladder.CanLengthen && !ladder.IsAtRounding;)
            {
                spent += ladder.Lengthen(plan);
                if (spent > Math.Min(rivalCost, Sampler.MostCost))
                {
                    return spent > Sampler.MostCost ? best : GiveUp.Costing(2 * spent);
                }

                ladder.Solve();
                if (ladder.Length > line.Span || !ladder.CanLengthen)
                {
                    Outcome<T> outcome = judge();
                    if (outcome.Stop is not { } missed)
                    {
                        return outcome;
                    }

                    best = missed.BestTolerance < best.BestTolerance ? missed : best;
                }
            }
        }
        catch (LimitExceededException refusal) when (refusal.Limit != "range")
        {
            // The stretches have outgrown the budget, so the best so far stands.
        }

        return best;
    }
}
