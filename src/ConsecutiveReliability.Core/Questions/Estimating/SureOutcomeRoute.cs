namespace ConsecutiveReliability.Questions.Estimating;

/// <summary>
/// Components that are sure to work or to fail may decide the system. No number of samples could show that.
/// </summary>
internal sealed class SureOutcomeRoute() : EstimateRoute(Title)
{
    public const string Title = "sure-outcome";

    public override Quote Quote(Job<EstimateInput> job) =>
        job.Input.Model is not SequentialModel { Traits.IsIndependent: true } model ? No(Needs.Independent)
        : !Enumerable.Range(0, Math.Min(job.ComponentCount, model.Period))
            .Any(position => model.ChanceAt(position).SmallerTail.Sign == 0) ? No("needs a chance of 0 or 1")
        : new(Budget.Allows(16.0 * job.ComponentCount) ? 20.0 * job.ComponentCount : double.PositiveInfinity);

    public override Outcome<Estimated<Probability>> Run(Job<EstimateInput> job)
    {
        SequentialModel model = (SequentialModel)job.Input.Model;
        bool[] best = Failed(works => works.WideValue.Sign == 0);
        bool[] worst = Failed(works => works.Complement.WideValue.Sign > 0);
        bool fails = job.System.Fails(best);
        return (job.System.Traits.IsMonotone ? fails == job.System.Fails(worst) : best.SequenceEqual(worst))
            ? Judge(job, new(fails ? 0 : 1), 0)
            : new GiveUp("the other components matter");

        bool[] Failed(Func<Probability, bool> hasFailed) =>
            [.. Enumerable.Range(0, job.ComponentCount).Select(position => hasFailed(model.ChanceAt(position)))];
    }
}
