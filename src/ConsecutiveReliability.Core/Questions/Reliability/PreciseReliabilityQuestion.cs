namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>
/// The weights of failing and of working in double-double, for a comparison that doubles cannot decide.
/// </summary>
internal static class PreciseReliabilityQuestion
{
    public static Planner<ComponentModel, OutcomeWeights<DoubleDouble>> Planner { get; } = new(
        "reliability to 30 digits",
        new PreciseBlocksRoute(),
        new Powered(),
        new Swept(),
        RenumberedReliability.Precise,
        new MergedRoute<ComponentModel, OutcomeWeights<DoubleDouble>>(
            model => model, (inner, merged, job) => Planner!.Answer(inner, merged, job.Token)));

    private sealed class Powered() : Route<ComponentModel, OutcomeWeights<DoubleDouble>>(MatrixPower.Name)
    {
        public override Quote Quote(Job<ComponentModel> job) =>
            MatrixPower.Quote(job, job.Input.Traits, MatrixPowerRoute.Price);

        public override Outcome<OutcomeWeights<DoubleDouble>> Run(Job<ComponentModel> job) => MatrixPower.Run(
            job,
            job.Input.Traits,
            MatrixPowerRoute.Price,
            job.Input.PreciseSource(job.ComponentCount, job.Token),
            weights => weights);
    }

    private sealed class Swept() : Route<ComponentModel, OutcomeWeights<DoubleDouble>>("precise-sweep")
    {
        public override Quote Quote(Job<ComponentModel> job) => job.Sweep(
            Cost.OfSweep(
                job.Size, job.ComponentCount, 2 * Cost.Precise * job.Input.Traits.HiddenStatesOf(job.ComponentCount)));

        public override Outcome<OutcomeWeights<DoubleDouble>> Run(Job<ComponentModel> job)
        {
            Source<DoubleDouble> source = job.Input.PreciseSource(job.ComponentCount, job.Token);
            return new OutcomeWeights<DoubleDouble>(
                Sweep.Weight(job.Automaton, source, Automaton.Fails, job.Token),
                Sweep.Weight(job.Automaton, source, Automaton.Works, job.Token));
        }
    }
}
