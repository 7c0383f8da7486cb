using static ConsecutiveReliability.Questions.Reliability.ReliabilityQuestion;

namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>A system that works, or fails, whatever its components do.</summary>
internal sealed class FixedOutcomeRoute() : ReliabilityRoute("fixed-outcome")
{
    public override Quote Quote(Job<ReliabilityInput> job) =>
        job.Size.States == 0 ? job.Sweep(0) : No("needs a system whose outcome is fixed");

    public override Outcome<Probability> Run(Job<ReliabilityInput> job) =>
        job.Automaton.Start < Automaton.Sinks
            ? new Probability(job.Automaton.Start == Automaton.Works ? 1 : 0)
            : new GiveUp("the outcome is not fixed");
}

/// <summary>The general sweep, with a wide exponent for each value.</summary>
internal sealed class WideSweepRoute() : ReliabilityRoute("wide-sweep")
{
    public override Quote Quote(Job<ReliabilityInput> job) =>
        job.Input.AllowsDoubles(job.ComponentCount) ? Swept(job, Cost.Wide) : No(Needs.FewRoundings);

    public override Outcome<Probability> Run(Job<ReliabilityInput> job)
    {
        Source<WideDouble> source = job.Input.Model.WideSource(job.ComponentCount, job.Token);
        return BySmallerTail(sink => Sweep.Weight(job.Automaton, source, sink, job.Token));
    }
}

/// <summary>The general sweep in double-double, which serves every system and model.</summary>
internal sealed class PreciseSweepRoute() : ReliabilityRoute("precise-sweep")
{
    public override Quote Quote(Job<ReliabilityInput> job) =>
        Swept(job, Cost.Precise);

    public override Outcome<Probability> Run(Job<ReliabilityInput> job)
    {
        Source<DoubleDouble> source = job.Input.Model.PreciseSource(job.ComponentCount, job.Token);
        return BySmallerTail(sink => Sweep.Weight(job.Automaton, source, sink, job.Token).ToWideDouble());
    }
}
