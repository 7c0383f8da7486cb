using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Chains;
using ConsecutiveReliability.Questions.Survival;

namespace ConsecutiveReliability.Questions.FirstOutage;

/// <summary>
/// The time to the first outage under repair. Its survival is smooth, and falls exponentially in the end.
/// </summary>
internal abstract class OutageLaw : SystemLaw
{
    public override TailDecay Tail => TailDecay.Light;

    public override IEnumerable<double> Corners => [];

    public override double Noise => 1e-11;

    public override double FailureNoise => 0;
}

/// <summary>The time until a Markov chain ends.</summary>
internal sealed class ChainLaw(Structure system, RepairChain chain) : OutageLaw
{
    private readonly Once<Transient> transient = new(token => TransientQuestion.Planner.Answer(system, chain, token));
    private readonly Once<Integral> mean = new(token => MeanOutageQuestion.Planner.Answer(system, chain, token));

    // Searches start early, since a chain that has not settled costs more the later it is asked.
    public override double TypicalTime { get; } = Math.Clamp((1 / chain.Fastest).ToDouble(), 1e-290, 1e290);

    // The times share one solver, so more threads would only wait for it.
    public override double Cost => 1;

    public override Instant At(double t, CancellationToken cancellationToken) =>
        transient.Get(cancellationToken).At(t, negligible: 0, cancellationToken);

    public override Probability[] SurvivalsWithin(
        double[] times, WideDouble negligible, CancellationToken cancellationToken) =>
        Array.ConvertAll(times, t => transient.Get(cancellationToken).At(t, negligible, cancellationToken).Survival);

    public override Estimate Moment(int order, CancellationToken cancellationToken) =>
        order == 1 ? mean.Get(cancellationToken).ToEstimate() : base.Moment(order, cancellationToken);
}

/// <summary>The first outage among independent blocks: their survivals multiply, and their hazards add.</summary>
internal sealed class SeriesLaw((Law Law, int Copies)[] blocks) : OutageLaw
{
    public override double TypicalTime { get; } = blocks.Min(block => block.Law.TypicalTime);

    public override double Cost { get; } = blocks.Sum(block => block.Law.Cost);

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        WideDouble cumulative = 0, hazard = 0;
        foreach ((Law law, int copies) in blocks)
        {
            Instant own = law.At(t, cancellationToken);
            cumulative += CumulativeHazard.Of(own.Survival) * copies;
            hazard += own.Hazard * copies;
        }

        return new(CumulativeHazard.ToSurvival(cumulative), hazard);
    }

    public override Probability[] SurvivalsWithin(
        double[] times, WideDouble negligible, CancellationToken cancellationToken)
    {
        WideDouble[] cumulative = new WideDouble[times.Length];
        foreach ((Law law, int copies) in blocks)
        {
            Probability[] own = law.SurvivalsWithin(times, negligible, cancellationToken);
            for (int i = 0; i < times.Length; i++)
            {
                cumulative[i] += CumulativeHazard.Of(own[i]) * copies;
            }
        }

        return Array.ConvertAll(cumulative, CumulativeHazard.ToSurvival);
    }
}
