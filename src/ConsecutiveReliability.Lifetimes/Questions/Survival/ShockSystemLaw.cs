using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Shocks;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>The lifetime of a system under shocks, by a sweep whose hidden state says which have come.</summary>
internal sealed class ShockSystemLaw(Structure system, JointLaw lives, double cost) : DependentSystemLaw(system, lives)
{
    public override TailDecay Tail =>
        Shocks.CoversAll ? TailDecay.Light : TailDecay.LightIfAll(Dependence.Laws.Select(law => law.Tail));

    public override double Cost => cost;

    public override double Noise => OwnNoise();

    private ShockPattern Shocks => Dependence.Shocks!;

    public override Probability Survival(double t, CancellationToken cancellationToken)
    {
        Source<WideDouble> source = WideSource(Dependence, System.Topology, t, cancellationToken);
        Automaton automaton = System.Compile(cancellationToken);
        return ReliabilityQuestion.BySmallerTail(sink => Sweep.Weight(automaton, source, sink, cancellationToken));
    }

    /// <summary>The density is the slope of the smaller tail. Its terms cancel, so it takes 32 digits.</summary>
    public override Instant At(double t, CancellationToken cancellationToken)
    {
        Probability survival = Survival(t, cancellationToken);
        if (survival.WideValue.Sign == 0)
        {
            return Instant.Failed;
        }

        if (-survival.Log > CumulativeHazard.Resolved)
        {
            throw CumulativeHazard.TooDeep(
                "The survival that the hazard rests on",
                CumulativeHazard.Resolved,
                -survival.Log,
                "Ask for an earlier time.");
        }

        Source<DualNumber> source = SourceOf(
            Dependence, System.Topology, law => WithSlopes(law.At(t, cancellationToken), t), cancellationToken);
        int sink = survival.IsLikely ? Automaton.Fails : Automaton.Works;
        DualNumber tail = Sweep.Weight(System.Compile(cancellationToken), source, sink, cancellationToken);
        WideDouble hazard = survival.IsLikely
            ? tail.Slope.ToWideDouble() / survival.WideValue
            : (-tail.Slope / tail.Value).ToWideDouble();
        return hazard.Sign >= 0
            ? new(survival, hazard)
            : throw new InvalidOperationException("The density is too small beside the risk to be told from 0.");
    }

    public override Split<WideDouble>[] Splits(double t, CancellationToken cancellationToken) =>
        SplitsOf(WideSource(Dependence, System.Topology, t, cancellationToken), cancellationToken);

    // The two values must add up to 1 in all their digits, or the slopes would not cancel.
    private static (DualNumber Works, DualNumber Fails) WithSlopes(Instant instant, double t)
    {
        Probability survival = instant.Survival;
        DoubleDouble density = instant.Density.IsFinite ? instant.Density : throw NoDensityAt(t);
        DoubleDouble smaller = survival.IsLikely ? survival.Complement.WideValue : survival.WideValue;
        DoubleDouble larger = DoubleDouble.One - smaller;
        (DoubleDouble works, DoubleDouble fails) = survival.IsLikely ? (larger, smaller) : (smaller, larger);
        return (new(works, -density), new(fails, density));
    }

    /// <summary>The components under shocks at one moment.</summary>
    public static Source<WideDouble> WideSource(
        Dependence tie, Topology topology, double t, CancellationToken cancellationToken)
    {
        return SourceOf(tie, topology, Tails, cancellationToken);

        (WideDouble, WideDouble) Tails(Law law)
        {
            Probability survival = law.Survival(t, cancellationToken);
            return (survival.WideValue, survival.Complement.WideValue);
        }
    }

    private static Source<T> SourceOf<T>(
        Dependence tie, Topology topology, Func<Law, (T, T)> tails, CancellationToken cancellationToken)
        where T : struct, ISemiring<T> =>
        tie.Shocks!.Source(
            topology,
            Batch.Map(tie.Laws, tie.Laws[0].Cost, tails, cancellationToken),
            Array.ConvertAll(tie.Shocks.Rates, rate => tails(new ExponentialLaw(rate))));
}
