using ConsecutiveReliability.Models.Copulas;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Questions.Reliability;
using ConsecutiveReliability.Questions.ReliabilityFunctions;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>
/// The lifetime of a system under a copula: the average, over the stress, of what independent components give.
/// </summary>
internal sealed class CopulaSystemLaw : DependentSystemLaw
{
    /// <summary>About how many stresses one average takes.</summary>
    public const int Nodes = 600;

    // The loads are sums of large numbers under strong dependence, which leaves a density with more noise.
    private const double TailTolerance = 1e-11, DensityTolerance = 1e-10;

    // An average in plain doubles has all its digits down to here.
    private const double LeastPlain = 1e-260;

    private static readonly WideDouble Deepest = WideDouble.Exp(-DeepestHazard - 50);

    private readonly Copula copula;
    private readonly double costOfStress;

    // One of these is set: the first for one law, the second for a law at each position.
    private readonly ReliabilityFunction? function;
    private readonly ComponentModel? typical;

    public CopulaSystemLaw(Structure system, JointLaw lives, CancellationToken cancellationToken)
        : base(system, lives)
    {
        copula = Dependence.Copula!;
        if (lives.Traits.IsExchangeable)
        {
            function = system.ReliabilityFunction(Nodes, cancellationToken);
            costOfStress = function.Cost + FormulaCost;
        }
        else
        {
            typical = ComponentModel.Independent(Enumerable.Repeat(0.5, system.ComponentCount));
            costOfStress = IndependentSystemLaw.ReliabilityCost(system) + (10.0 * system.ComponentCount);
        }

        Tail = TailDecay.LightIfAll(Dependence.Laws.Select(law => law.Tail));
    }

    public override TailDecay Tail { get; }

    public override double Cost => Nodes * costOfStress;

    public override double Noise => OwnNoise() + Quadrature.Tolerance;

    public override Probability Survival(double t, CancellationToken cancellationToken) =>
        Averaged(t, negligible: 0, cancellationToken);

    public override Probability[] Survivals(
        double[] times, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        Batch.Map(
            times,
            Cost,
            t => Averaged(t, tinyTailsMatter ? 0 : PlainRange.LeastTrusted, cancellationToken),
            cancellationToken);

    // A tail of unknown decay is measured from the values, and a bound would not do for that.
    public override Probability[] SurvivalsWithin(
        double[] times, WideDouble negligible, CancellationToken cancellationToken)
    {
        WideDouble floor = Tail.Index is null ? WideDouble.Min(negligible, PlainRange.LeastTrusted) : negligible;
        return Batch.Map(times, Cost, t => Averaged(t, floor, cancellationToken), cancellationToken);
    }

    // Far from the level, the search needs to know only on which side of it a value lies.
    public override double TimeOf(Probability survival, CancellationToken cancellationToken)
    {
        WideDouble negligible = WideDouble.Min(survival.WideValue, survival.Complement.WideValue) * 1e-15;
        return Invert(t => Averaged(t, negligible, cancellationToken), survival);
    }

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        Probability survival = Survival(t, cancellationToken);
        return survival.WideValue.Sign == 0
            ? Instant.Failed
            : Instant.OfDensity(survival, Densities(t, 1, shares => [shares.Total()], cancellationToken)[0]);
    }

    /// <summary>Each component's share of the density at a time, for a law at each position.</summary>
    public WideDouble[] Shares(double t, CancellationToken cancellationToken) =>
        Densities(t, System.ComponentCount, shares => shares, cancellationToken);

    public override Split<WideDouble>[] Splits(double t, CancellationToken cancellationToken)
    {
        const int Each = 4;
        double[] levels = Levels(t, cancellationToken);
        int count = ComponentSplits.Reserve((double)Each * System.ComponentCount, 2000);
        StressAverage average = new(
            copula, count, 30 * costOfStress, stresses => Array.ConvertAll(stresses, Weights), cancellationToken);
        return
        [
            .. average.Means(TailTolerance, [.. Enumerable.Repeat(Deepest, count)], bounded: count)
                .Select(Resolved)
                .Chunk(Each)
                .Select(means => new Split<WideDouble>(new(means[0], means[1]), new(means[2], means[3]))),
        ];

        WideDouble[] Weights(double stress) =>
        [
            .. SplitsOf(StatesOf(Under(stress, levels)), cancellationToken).SelectMany(split =>
                new[] { split.IfWorking.Fails, split.IfWorking.Works, split.IfFailed.Fails, split.IfFailed.Works }),
        ];
    }

    private static WideDouble Resolved(WideDouble mean) => mean.Sign == 0 || -mean.Log <= DeepestHazard
        ? mean
        : throw CumulativeHazard.TooDeep(
            "A probability under the copula", DeepestHazard, -mean.Log, "Ask for a less extreme time.");

    private ComponentModel StatesOf(Instant[] components) => function is null
        ? ComponentModel.Independent(components.Select(component => component.Survival))
        : ComponentModel.Iid(components[0].Survival);

    private Instant[] Under(double stress, double[] levels) =>
        Array.ConvertAll(levels, level => copula.Under(stress + level));

    private double[] Levels(double t, CancellationToken cancellationToken) => Batch.Map(
        Dependence.Laws,
        Dependence.Laws[0].Cost + FormulaCost,
        law => copula.Level(law.Survival(t, cancellationToken)),
        cancellationToken);

    private Probability Averaged(double t, WideDouble negligible, CancellationToken cancellationToken)
    {
        double[] levels = Levels(t, cancellationToken);
        if (Array.TrueForAll(levels, double.IsInfinity))
        {
            return System.Reliability(StatesOf(Under(0, levels)), cancellationToken);
        }

        Probability plain = Tails(levels, WideDouble.Max(negligible, PlainRange.LeastTrusted), cancellationToken);
        if (negligible >= PlainRange.LeastTrusted || Smaller(plain) >= LeastPlain)
        {
            return plain;
        }

        // What is impossible under one stress is so under all.
        if (System.Reliability(StatesOf(Under(0, levels)), cancellationToken) is var one && Smaller(one).Sign == 0)
        {
            return one;
        }

        Probability wide = Tails(levels, WideDouble.Max(negligible, Deepest), cancellationToken);
        if (negligible < Deepest)
        {
            Resolved(Smaller(wide));
        }

        return wide;

        static WideDouble Smaller(Probability p) => WideDouble.Min(p.WideValue, p.Complement.WideValue);
    }

    private Probability Tails(double[] levels, WideDouble floor, CancellationToken cancellationToken)
    {
        bool tinyTailsMatter = floor < PlainRange.LeastTrusted;
        StressAverage average = new(copula, 2, costOfStress, BothTails, cancellationToken);
        WideDouble[] means = average.Means(TailTolerance, [floor, floor], bounded: 2);
        Integral.RequireOne(means[0] + means[1], "The total probability of the copula");
        return Probability.Share(means[0], means[1]);

        WideDouble[][] BothTails(double[] stresses) =>
            Array.ConvertAll(Given(stresses), given => new[] { given.WideValue, given.Complement.WideValue });

        Probability[] Given(double[] stresses) => function is null
            ? System.Curve(
                new(new StressGrid(copula, levels, stresses, typical!), Tolerance: double.MaxValue, tinyTailsMatter),
                cancellationToken)
            : function.Reliabilities(
                Array.ConvertAll(stresses, stress => copula.Under(stress + levels[0]).Survival),
                tinyTailsMatter,
                cancellationToken);
    }

    // A density is a narrow peak under strong dependence. The tails step there, so they lead the panels to it.
    private WideDouble[] Densities(
        double t, int count, Func<WideDouble[], WideDouble[]> select, CancellationToken cancellationToken)
    {
        const int Leading = 2;
        Instant[] own = Array.ConvertAll(Dependence.Laws, law => law.At(t, cancellationToken));
        double[] levels = Array.ConvertAll(own, component => copula.Level(component.Survival));
        WideDouble[] rises = [.. own.Zip(levels, Rise)];
        if (Array.TrueForAll(rises, rise => rise.Sign == 0))
        {
            return new WideDouble[count];
        }

        StressAverage average = new(
            copula, Leading + count, 20 * costOfStress, stresses => Array.ConvertAll(stresses, At), cancellationToken);
        WideDouble[] floors = [.. Enumerable.Repeat(Deepest, Leading + count)];
        return average.Means(DensityTolerance, floors, bounded: Leading)[Leading..];

        WideDouble Rise(Instant component, double level) =>
            double.IsFinite(level) && component.Hazard.IsFinite ? copula.Rise(component, level)
            : component.Density.Sign == 0 ? 0
            : throw NoDensityAt(t);

        WideDouble[] At(double stress)
        {
            Instant[] parts = Under(stress, levels);
            if (function is not null)
            {
                Instant whole = function.At(parts[0], cancellationToken);
                return [whole.Survival.WideValue, whole.Survival.Complement.WideValue, whole.Density * rises[0]];
            }

            ComponentModel states = StatesOf(parts);
            Probability works = System.Reliability(states, cancellationToken);
            WideDouble[] shares =
                [.. System.Birnbaum(states, cancellationToken).Select((own, i) => own * parts[i].Density * rises[i])];
            return [works.WideValue, works.Complement.WideValue, .. select(shares)];
        }
    }
}
