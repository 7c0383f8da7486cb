using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>
/// R(p) as a mixture of order statistics, whose terms are all non-negative: Samaniego, "On closure of the IFR class
/// under formation of coherent systems".
/// </summary>
internal sealed class SignatureMixture : ReliabilityFunction
{
    private static readonly Memo<Structure, SignatureMixture> Known =
        new((system, token) => new(system, FailureBand.Of(system, system.ComponentCount, token), token));

    private readonly FailureBand band;

    // The chance that the system works with First − 1 + i failures. It runs from 1 to 0.
    private readonly Probability[] works;

    // The chance that failure number First + i is the one that fails the system.
    private readonly WideDouble[] shares;

    private SignatureMixture(Structure system, FailureBand band, CancellationToken cancellationToken)
        : base(band)
    {
        Debug.Assert(band.First >= 1 && band.Last < band.N, "The system works when new, and can fail.");
        this.band = band;
        Probability[] inBand = band.IsEmpty ? [] : WorkingFractions.Of(system, band.Last, cancellationToken)[First..];
        works = [new(1), .. inBand, new(0)];
        shares = [.. works.Zip(works.Skip(1), (before, after) => after.IsLikely
            ? after.Complement.WideValue - before.Complement.WideValue
            : before.WideValue - after.WideValue)];
    }

    public override double Cost => CostOfOne(band);

    public override double Noise => 1e-14 + (band.IsEmpty ? 0 : 1e-16 * band.N);

    private int First => (int)band.First;

    /// <summary>The mixture of a system, which is found once.</summary>
    public static SignatureMixture Of(Structure system, CancellationToken cancellationToken) =>
        Known.Of(system, cancellationToken);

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

    public override Probability Reliability(Probability p, CancellationToken cancellationToken) =>
        TangentAt(p, cancellationToken).Reliability;

    public override Probability[] Reliabilities(
        Probability[] p, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        Batch.Map(p, Cost, chance => Reliability(chance, cancellationToken), cancellationToken);

    public override Tangent TangentAt(Probability p, CancellationToken cancellationToken)
    {
        FailureCount failures = FailureCount.Of(band.N, p);
        Probability belowBand = failures.Fewer(First);
        Probability notAboveBand = band.IsEmpty ? belowBand : failures.Fewer(band.Last + 1);
        WideDouble working = belowBand.WideValue;
        WideDouble failing = notAboveBand.Complement.WideValue;
        WideDouble slope = 0;
        WideDouble[] chances = failures.Exactly(First - 1, shares.Length);
        for (int i = 0; i < shares.Length; i++)
        {
            int alive = band.N - (First - 1 + i);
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
}
