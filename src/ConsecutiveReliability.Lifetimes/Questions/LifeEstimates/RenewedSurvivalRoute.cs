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
        return Multiplied(job, FirstShare).Then(found => wanted.Judge(found) is { Stop.BestTolerance: { } reached }
            ? Multiplied(job, Math.Max(LeastShare, FirstShare * wanted.Relative / reached / 2)).Then(wanted.Judge)
            : found);
    }

    private static Outcome<Estimated<Probability>> Multiplied(Job<SurvivalInput> job, double share)
    {
        (double period, Tolerance part) = (job.Input.Upkeep.Period!.Value, job.Input.Tolerance.Part(share));
        Cycle cycle = Cycle.Of(job.Input.Time, period);
        return cycle.Periods.Sign == 0 ? At(cycle.Age, part) : At(period, part).Then(AfterWhole);

        Outcome<Estimated<Probability>> At(double t, Tolerance tolerance) => SurvivalEstimate
            .Of(job.System, new(new(job.Input.Upkeep.Lives), t, tolerance, job.Input.MaySample), job.Token)
            .AsPart(share);

        // The risk of a short last period may be far too small to matter, or to find.
        Outcome<Estimated<Probability>> AfterWhole(Estimated<Probability> whole)
        {
            WideDouble hazard = CumulativeHazard.Of(whole.Value) * cycle.Periods;
            WideDouble floor = WideDouble.Min(1, hazard) * whole.Value.WideValue * part.Relative / 4;
            return At(cycle.Age, part.Part(1, stream: 1) with { Floor = floor }).Then<Estimated<Probability>>(last =>
            {
                // The survival moves furthest where its factors are at their highest.
                Probability survival = CumulativeHazard.ToSurvival(hazard + CumulativeHazard.Of(last.Value));
                Probability doubt =
                    CumulativeHazard.ToSurvival((ErrorOfHazard(whole) * cycle.Periods) + ErrorOfHazard(last));
                WideDouble error = survival.WideValue * doubt.Complement.WideValue / doubt.WideValue;
                return whole with { Value = survival, Error = error };
            });
        }
    }

    private static WideDouble ErrorOfHazard(Estimated<Probability> survival) =>
        survival.Error.Sign == 0 ? 0 : survival.Error / (survival.Value.WideValue - survival.Error);
}
