using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>
/// R(p) as a mixture of order statistics, whose terms are all non-negative: Samaniego, "On closure of the IFR class
/// under formation of coherent systems".
/// </summary>
internal sealed class SignatureMixture(Structure system, FailureBand band) : ReliabilityFunction(band)
{
    private static readonly Terms OneOrderStatistic = new([new(1), new(0)], [1]);
    private static readonly Memo<Structure, Terms> Known = new(FindTerms);

    public override double Cost => CostOfOne(Band);

    public override double Noise => 1e-14 + (Band.IsEmpty ? 0 : 1e-16 * Band.N);

    /// <summary>The quote of finding the signature, and then mixing it for so many values of p.</summary>
    public static Quote Quote<TInput>(Job<TInput> job, FailureBand band, double values)
    {
        if (band.N > SweptFunction.LongestPlain && !band.IsEmpty)
        {
            return new(Needs.FewRoundings);
        }

        double states = job.System.Runs is null ? job.Size.States : 0;
        double signature = band.IsEmpty ? 0
            : !Budget.Allows(32 * states * (band.Degree + 300)) ? double.PositiveInfinity
            : WorkingFractions.Planner.Estimate(job.System, band, job.MeasuredSize);
        return Demand.Quote(job, signature + (values * CostOfOne(band)));
    }

    public override Probability Reliability(Probability p, CancellationToken cancellationToken) => Band.IsEmpty
        ? FailureCount.Of(Band.N, p).Fewer((int)Band.First)
        : TangentAt(p, cancellationToken).Reliability;

    public override Probability[] Reliabilities(
        Probability[] p, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        Batch.Map(p, Cost, chance => Reliability(chance, cancellationToken), cancellationToken);

    public override Tangent TangentAt(Probability p, CancellationToken cancellationToken)
    {
        (Probability[] works, WideDouble[] shares) =
            Band.IsEmpty ? OneOrderStatistic : Known.Of(system, cancellationToken);
        int first = (int)Band.First;
        FailureCount failures = FailureCount.Of(Band.N, p);
        Probability belowBand = failures.Fewer(first);
        Probability notAboveBand = Band.IsEmpty ? belowBand : failures.Fewer(Band.Last + 1);
        WideDouble working = belowBand.WideValue;
        WideDouble failing = notAboveBand.Complement.WideValue;
        WideDouble slope = 0;
        WideDouble[] chances = failures.Exactly(first - 1, shares.Length);
        for (int i = 0; i < shares.Length; i++)
        {
            int alive = Band.N - (first - 1 + i);
            slope += shares[i] * chances[i] * alive;
            if (i > 0)
            {
                working += works[i].WideValue * chances[i];
                failing += works[i].Complement.WideValue * chances[i];
            }
        }

        return new(Probability.Share(working, failing), slope / (working + failing));
    }

    private static double CostOfOne(FailureBand band) =>
        1000 + (30.0 * (band.Last - band.First + 2)) + (20 * Math.Sqrt(band.N));

    private static Terms FindTerms(Structure system, CancellationToken cancellationToken)
    {
        FailureBand band = FailureBand.Of(system, system.ComponentCount, cancellationToken);
        Debug.Assert(band.First >= 1 && band.Last < band.N, "The system works when new, and can fail.");
        Probability[] works =
            [.. WorkingFractions.Of(system, band.Last, cancellationToken)[((int)band.First - 1)..], new(0)];
        return new(works, [.. works.Zip(works.Skip(1), Drop)]);

        static WideDouble Drop(Probability before, Probability after) => after.IsLikely
            ? after.Complement.WideValue - before.Complement.WideValue
            : before.WideValue - after.WideValue;
    }

    /// <param name="Works">The chance that the system works with First − 1 + i failures. It runs from 1 to 0.</param>
    /// <param name="Shares">The chance that failure number First + i is the one that fails the system.</param>
    private sealed record Terms(Probability[] Works, WideDouble[] Shares);
}
