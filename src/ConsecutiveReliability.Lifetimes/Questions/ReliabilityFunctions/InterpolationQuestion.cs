using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>
/// Whether the integrals and the quantiles of a lifetime read R(p) from an <see cref="Interpolant"/>.
/// </summary>
internal static class InterpolationQuestion
{
    /// <summary>Swept values keep a digit more, which is worth this much time.</summary>
    public const double Handicap = 3e7;

    private const double MostError = 2e-11;
    private const double UsualValues = 50;

    public static Planner<Demand, bool> Planner { get; } =
        new("values for moments and quantiles", new EachValue(), new Interpolation());

    /// <summary>The quote of making the interpolant.</summary>
    public static Quote Quote<TInput>(Job<TInput> job, FailureBand band) =>
        Interpolant.Tolerance(band.N, band.First) > MostError
            ? new(Needs.FewRoundings)
            : Demand.Quote(job, Handicap + (UsualValues * SweptFunction.CostOfOne(job, SweptFunction.Tolerance)));

    private sealed class EachValue() : Route<Demand, bool>("each-value")
    {
        public override Quote Quote(Job<Demand> job) =>
            Demand.Quote(job, QuadratureCurveQuestion.Planner.Estimate(job.System, job.Input, job.MeasuredSize));

        public override Outcome<bool> Run(Job<Demand> job) => false;
    }

    private sealed class Interpolation() : Route<Demand, bool>("interpolation")
    {
        public override Quote Quote(Job<Demand> job) =>
            job.Input.ValuesPerSurvival == 1 ? InterpolationQuestion.Quote(job, job.Input.Band) : No(Needs.Iid);

        public override Outcome<bool> Run(Job<Demand> job) => true;
    }
}
