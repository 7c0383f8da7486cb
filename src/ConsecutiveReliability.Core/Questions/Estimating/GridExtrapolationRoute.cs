using ConsecutiveReliability.Questions.Bounds;
using ConsecutiveReliability.Questions.Extrapolation;

namespace ConsecutiveReliability.Questions.Estimating;

/// <summary>
/// On a grid of equal cells, ln R is bilinear in the two sides but for terms that fall geometrically. So small exact
/// grids give one of any size.
/// </summary>
internal sealed class GridExtrapolationRoute() : EstimateRoute("grid-extrapolation")
{
    // The roundings on the way from the hazard to the smaller tail.
    private const double Rounding = 2e-15;

    public override Quote Quote(Job<EstimateInput> job) =>
        job.System.Traits.Grid is not { Orientations.IsEmpty: false } ? No("needs a grid that can be met")
        : job.Input.Model is not SequentialModel { Traits.IsIid: true } ? No(Needs.Iid)
        : Ladders(job.System) is var (main, seam) && main.LeastCost + (seam?.LeastCost ?? 0) is var cost
            && cost <= Effort.Allowance ? new(cost)
        : No("needs smaller blocks");

    public override Outcome<Estimated<Probability>> Run(Job<EstimateInput> job)
    {
        bool isDual = job.System is DualStructure;
        (DoubleDouble works, DoubleDouble fails) = ((SequentialModel)job.Input.Model).Chances.Precise(0);
        (DoubleDouble Works, DoubleDouble Fails) cell = isDual ? (fails, works) : (works, fails);
        if (cell.Works.IsZero)
        {
            return Judge(job, new(isDual ? 1 : 0), 0);
        }

        (StripLadder main, StripLadder? seam) = Ladders(job.System);
        GiveUp best = GiveUp.Reaching(double.PositiveInfinity);
        for (double spent = 0; ;)
        {
            (NearHazard? hazard, WideDouble? seamError) = (main.Widths.Whole, seam is null ? 0 : seam.Widths.SeamError);
            if (hazard is { } found && seamError is { } more)
            {
                (Probability chance, WideDouble error) = Chance(found with { Error = found.Error + more });
                Outcome<Estimated<Probability>> outcome = Judge(job, isDual ? chance.Complement : chance, error);
                if (outcome.Stop is not { } missed)
                {
                    return outcome;
                }

                best = missed.BestTolerance < best.BestTolerance ? missed : best;
            }

            StripLadder behind = hazard is null || seamError <= hazard.Value.Error ? main : seam!;
            double next = behind.NextCost;
            if (spent + next > Effort.Allowance)
            {
                return best;
            }

            if ((spent += next) > job.RivalCost)
            {
                return GiveUp.Costing(2 * spent);
            }

            if (!TryWiden(behind, cell, job))
            {
                return best;
            }

            // It may well end sooner, but only the strips themselves can tell.
            ComputationScope.Progress?.Report(spent / Effort.Allowance);
        }
    }

    /// <summary>The ladder that gives the hazard, and on a torus one that gives the error of the other seam.</summary>
    private static (StripLadder Main, StripLadder? Seam) Ladders(Structure system)
    {
        Grid grid = system.Traits.Grid!.Orientations is [var only] ? only : system.Traits.Grid;
        (StripLadder given, StripLadder transposed) = (new(system, grid), new(system, grid.Transposed));

        // Strips with two ends can be blind to patterns that go round a seam, so only rings may speak for one.
        return (grid.Down.Wraps, grid.Across.Wraps) switch
        {
            (true, true) => grid.Columns <= grid.Rows ? (given, transposed) : (transposed, given),
            (false, false) => (given.LeastCost <= transposed.LeastCost ? given : transposed, null),
            _ => (grid.Across.Wraps ? given : transposed, null),
        };
    }

    private static bool TryWiden(StripLadder ladder, (DoubleDouble, DoubleDouble) cell, Job<EstimateInput> job)
    {
        try
        {
            return ladder.Widen(cell, job.Input.Tolerance.Relative, job.Token);
        }
        catch (LimitExceededException)
        {
            return false;
        }
    }

    // A smaller hazard moves the probability further than a larger one does.
    private static (Probability Works, WideDouble Error) Chance(NearHazard hazard)
    {
        Probability works = PreciseHazard.ToProbability(hazard.Value);
        WideDouble highest = PreciseHazard.ToProbability(hazard.Value - hazard.Error).WideValue;
        WideDouble share = PreciseHazard.ToProbability(hazard.Error).Complement.WideValue;
        return (works, (highest * share) + (works.SmallerTail * Rounding));
    }
}
