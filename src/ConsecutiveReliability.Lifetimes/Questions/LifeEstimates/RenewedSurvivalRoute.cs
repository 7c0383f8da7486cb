using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.FirstOutage;

namespace ConsecutiveReliability.Questions.LifeEstimates;

/// <summary>Under renewal, the cumulative hazards of the whole periods and of the last one add up.</summary>
internal sealed class RenewedSurvivalRoute() : Route<SurvivalInput, Estimated<Probability>>("one-period")
{
    private const double FirstShare = 0.7, LeastShare = 1e-3;

    public override Quote Quote(Job<SurvivalInput> job) => job.Input.Upkeep.Period is null ? No(Needs.Renewal) : new(1);

    // Many periods deepen the survival, which magnifies its error. The first try shows by how much.
    public override Outcome<Estimated<Probability>> Run(Job<SurvivalInput> job)
    {
        Tolerance wanted = job.Input.Tolerance;

        // An absolute error adds up over the periods only where most systems last one, so it is first left whole.
        if (wanted.Floor.Sign > 0
            && Multiplied(job, FirstShare, splitsFloor: false).Then(wanted.Judge) is { Stop: null } rough)
        {
            return rough;
        }

        return Multiplied(job, FirstShare).Then(found => wanted.Judge(found) is { Stop.BestTolerance: { } reached }
            ? Multiplied(job, Math.Max(LeastShare, FirstShare * wanted.Relative / reached / 2)).Then(wanted.Judge)
            : found);
    }

    private static Outcome<Estimated<Probability>> Multiplied(
        Job<SurvivalInput> job, double share, bool splitsFloor = true)
    {
        (double period, Tolerance part) = (job.Input.Upkeep.Period!.Value, job.Input.Tolerance.Part(share));
        Cycle cycle = Cycle.Of(job.Input.Time, period);
        return cycle.Periods.Sign == 0
            ? At(cycle.Age, part)
            : At(period, splitsFloor ? part with { Floor = part.Floor / cycle.Periods } : part).Then(AfterWhole);

        Outcome<Estimated<Probability>> At(double t, Tolerance tolerance) => SurvivalEstimate
            .Of(job.System, new(new(job.Input.Upkeep.Lives), t, tolerance, job.Input.MaySample), job.Token)
            .AsPart(share);

        // The risk of a short last period may be far too small to matter, or to find.
        Outcome<Estimated<Probability>> AfterWhole(Estimated<Probability> whole)
        {
            WideDouble hazard = CumulativeHazard.Of(whole.Value) * cycle.Periods;
            if (IsVague(whole))
            {
                Probability highest = new(whole.Value.WideValue + whole.Error);
                WideDouble most = CumulativeHazard.ToSurvival(CumulativeHazard.Of(highest) * cycle.Periods).WideValue;
                return whole with { Value = CumulativeHazard.ToSurvival(hazard), Error = most };
            }

            WideDouble floor =
                WideDouble.Max(WideDouble.Min(1, hazard) * whole.Value.WideValue * part.Relative, part.Floor) / 4;
            return At(cycle.Age, part.Part(1, stream: 1) with { Floor = floor }).Then<Estimated<Probability>>(last =>
            {
                Probability survival = CumulativeHazard.ToSurvival(hazard + CumulativeHazard.Of(last.Value));
                if (IsVague(last))
                {
                    return whole with { Value = survival, Error = last.Value.WideValue + last.Error };
                }

                // The survival moves furthest where its factors are at their highest.
                Probability doubt =
                    CumulativeHazard.ToSurvival((ErrorOfHazard(whole) * cycle.Periods) + ErrorOfHazard(last));
                WideDouble error = survival.WideValue * doubt.Complement.WideValue / doubt.WideValue;
                return whole with { Value = survival, Error = error };
            });
        }
    }

    // An absolute error can leave a factor so vague that it says only how high the product can be.
    private static bool IsVague(Estimated<Probability> survival) => survival.Error > survival.Value.WideValue / 2;

    private static WideDouble ErrorOfHazard(Estimated<Probability> survival) =>
        survival.Error.Sign == 0 ? 0 : survival.Error / (survival.Value.WideValue - survival.Error);
}
