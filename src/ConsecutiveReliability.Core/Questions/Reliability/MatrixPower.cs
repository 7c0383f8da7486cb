namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>Powers of the transfer matrix in double-double, for a model that repeats.</summary>
internal sealed class MatrixPowerRoute() : ReliabilityRoute(MatrixPower.Name)
{
    public static (double Product, double Bytes) Price => (Cost.Precise, 24);

    public override Quote Quote(Job<ReliabilityInput> job) =>
        MatrixPower.Quote(job, job.Input.Model.Traits, Price);

    public override Outcome<Probability> Run(Job<ReliabilityInput> job) =>
        MatrixPower.Run(
            job,
            job.Input.Model.Traits,
            Price,
            job.Input.Model.PreciseSource(job.ComponentCount, job.Token),
            weights => Probability.Share(weights.Works.ToWideDouble(), weights.Fails.ToWideDouble()));
}
