using ConsecutiveReliability.Questions.Bounds;

namespace ConsecutiveReliability.Questions.Estimating;

/// <summary>
/// The middle of Esary and Proschan's bound and Janson's. They close in on each other as failures get rare, whatever
/// the size of the system and however unequal its components.
/// </summary>
internal sealed class UnionBoundsRoute() : EstimateRoute("between-bounds")
{
    private const double Rounding = 1e-15;

    public override Quote Quote(Job<EstimateInput> job) =>
        job.Input.Model is not SequentialModel { Traits.IsIndependent: true } ? No(Needs.Independent)
        : job.System.Windows is not { Sets.IsEmpty: false } ? No(Needs.Windows)
        : UnionBounds.Of(job.System, job.Input.Model) is { HasPairs: true } bounds ? new(bounds.Cost)
        : No("needs fewer windows, and no weights");

    public override Outcome<Estimated<Probability>> Run(Job<EstimateInput> job)
    {
        UnionBounds bounds = UnionBounds.Of(job.System, job.Input.Model)!;
        if (bounds.NoneMet(job.Token) is not (var lower, { } upper))
        {
            return new GiveUp("too many windows overlap");
        }

        Probability middle = Probability.Share(
            lower.WideValue + upper.WideValue, lower.Complement.WideValue + upper.Complement.WideValue);
        WideDouble width = middle.IsLikely
            ? lower.Complement.WideValue - upper.Complement.WideValue
            : upper.WideValue - lower.WideValue;
        return Judge(job, bounds.IsDual ? middle.Complement : middle, (width / 2) + (middle.SmallerTail * Rounding));
    }
}
