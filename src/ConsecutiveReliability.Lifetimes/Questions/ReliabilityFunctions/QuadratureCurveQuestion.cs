using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>R at many p, where a tail below 1e-280 may be anything below that.</summary>
internal delegate Probability[] IidCurve(Probability[] p, CancellationToken cancellationToken);

/// <summary>How the many values of R(p) in an integral over time are found.</summary>
internal static class QuadratureCurveQuestion
{
    public const int UsualSurvivals = 1000;

    public static Planner<Demand, IidCurve> Planner { get; } =
        new("curve for an integral", new Signature(), new WholeCurve(), new AboveCutOff());

    private static double Values(Job<Demand> job) => (double)UsualSurvivals * job.Input.ValuesPerSurvival;

    private sealed class Signature() : Route<Demand, IidCurve>("signature-mixture")
    {
        public override Quote Quote(Job<Demand> job) => SignatureMixture.Quote(job, job.Input.Band, Values(job));

        public override Outcome<IidCurve> Run(Job<Demand> job)
        {
            SignatureMixture mixture = new(job.System, job.Input.Band);
            return new((p, token) => mixture.Reliabilities(p, tinyTailsMatter: false, token), null);
        }
    }

    /// <summary>The engine's own curve, which takes the 32 points of a panel in the lanes of one sweep.</summary>
    private sealed class WholeCurve() : Route<Demand, IidCurve>("curve-for-each-panel")
    {
        // A panel near the median is swept once for each tail.
        private const double UsualTails = 1.5;

        public override Quote Quote(Job<Demand> job)
        {
            CurveInput panel = Input([.. Enumerable.Repeat(new Probability(0.5), Lanes.Count)]);
            double one = CurveQuestion.Planner.Estimate(job.System, panel, job.MeasuredSize);
            return Demand.Quote(job, UsualTails * Values(job) / Lanes.Count * one);
        }

        public override Outcome<IidCurve> Run(Job<Demand> job) => new(
            (p, token) => p is [var only]
                ? [SweptFunction.Value(job.System, only, SweptFunction.Tolerance, token)]
                : job.System.Curve(Input(p), token),
            null);

        private static CurveInput Input(Probability[] p) =>
            new(new IidGrid(p), SweptFunction.Tolerance, TinyTailsMatter: false);
    }

    /// <summary>
    /// One p at a time. The engine's short cuts for a huge n are slowest at a tiny p, so those count as 0.
    /// </summary>
    private sealed class AboveCutOff() : Route<Demand, IidCurve>("points-above-cut-off")
    {
        // A p just above the cut-off may be swept again with wide exponents.
        private const double UsualSweeps = 1.2;

        public override Quote Quote(Job<Demand> job) =>
            Demand.Quote(job, UsualSweeps * Values(job) * CostOfOne(job));

        public override Outcome<IidCurve> Run(Job<Demand> job)
        {
            double hazard = 1e-3;
            while (Value(CumulativeHazard.ToSurvival(hazard), job.Token).WideValue >= 1e-300)
            {
                hazard *= 4;
            }

            Probability cutOff = CumulativeHazard.ToSurvival(hazard);
            double cost = CostOfOne(job);
            return new(Curve, null);

            Probability[] Curve(Probability[] p, CancellationToken token) =>
                Batch.Map(p, cost, chance => chance <= cutOff ? new(0) : Value(chance, token), token);

            Probability Value(Probability p, CancellationToken token) =>
                SweptFunction.Value(job.System, p, SweptFunction.Tolerance, token);
        }

        private static double CostOfOne(Job<Demand> job) =>
            2000 + SweptFunction.CostOfOne(job, SweptFunction.Tolerance);
    }
}
