using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.Chains;

/// <summary>Equal components, lumped by the number that are down: a chain of births and deaths.</summary>
internal sealed class CountChain : RepairChain
{
    private readonly int n;
    private readonly RepairRates rates;

    // For each count, the chance that the system works. Every set of that size is as likely as any other.
    private readonly Probability[]? works;

    private CountChain(int n, RepairRates rates, int count, Probability[]? works)
        : base(endsAtOutage: works is null)
    {
        Debug.Assert(rates.AreAlike, "Only equal components lump.");
        (this.n, this.rates, Count, this.works) = (n, rates, count, works);
    }

    public override int Count { get; }

    public override double Arcs => 2.0 * Depth;

    public override int Band => 1;

    public override int Depth => Count - 1;

    public override WideDouble Fastest => (Failing(0) + Repairing(Depth)).ToWideDouble();

    public override WideDouble Slowest => ((Failing(Depth) + Repairing(Depth)) / Count).ToWideDouble();

    public override bool FitsDoubles => false;

    /// <summary>The number of failures that fails the system wherever they fall, if there is one.</summary>
    public static int? Threshold(Structure system) =>
        system.Extremes is (int toFail, int toWork) && toFail - 1 == system.ComponentCount - toWork ? toFail : null;

    /// <summary>For a system that has a <see cref="Threshold"/>.</summary>
    public static CountChain UntilOutage(Structure system, RepairRates rates)
    {
        int count = Threshold(system)!.Value;
        Reserve(count, 2.0 * count);
        return new(system.ComponentCount, rates, count, works: null);
    }

    /// <summary>For any system.</summary>
    public static CountChain Endless(Structure system, RepairRates rates, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        Reserve(n + 1.0, 2.0 * n);
        return new(n, rates, n + 1, WorkingFractions.Of(system, n, cancellationToken));
    }

    public override RateChain<T> Build<T>(CancellationToken cancellationToken)
    {
        (T failure, T repair) = (T.CreateChecked(rates.Failure(0)), T.CreateChecked(rates.Repair(0)));
        int[] starts = new int[Count + 1];
        List<int> sources = new(2 * Depth);
        List<T> arcs = new(2 * Depth);
        T[] outage = new T[Count];
        Pace pace = new(0, cancellationToken);
        for (int down = 0; down < Count; down++, pace.Step(50))
        {
            if (down > 0)
            {
                sources.Add(down - 1);
                arcs.Add(failure * T.CreateChecked(n - down + 1));
            }

            if (down < Depth)
            {
                sources.Add(down + 1);
                arcs.Add(repair * T.CreateChecked(Busy(down + 1)));
            }

            starts[down + 1] = sources.Count;
            outage[down] = failure * T.CreateChecked(n - down) * T.CreateChecked(NextIsFatal(down));
        }

        return new()
        {
            Starts = starts,
            Sources = [.. sources],
            Rates = [.. arcs],
            Outage = outage,
            Shares = works is null ? null : (Tails(chance => chance), Tails(chance => chance.Complement)),
        };

        T[] Tails(Func<Probability, Probability> tail) =>
            Array.ConvertAll(works, chance => T.CreateChecked(tail(chance).WideValue));
    }

    /// <summary>An endless chain in the long run, where the flows between two counts balance.</summary>
    public Instant Steady(CancellationToken cancellationToken)
    {
        DoubleDouble odds = DoubleDouble.From(rates.Failure(0) / rates.Repair(0));
        DoubleDouble weight = DoubleDouble.One;
        WideDouble up = 0, down = 0, fatal = 0;
        Pace pace = new(Count, cancellationToken);
        for (int count = 0; count < Count; count++, pace.Step(100))
        {
            WideDouble mass = weight.ToWideDouble();
            up += mass * works![count].WideValue;
            down += mass * works[count].Complement.WideValue;
            fatal += mass * (n - count) * NextIsFatal(count);
            weight = weight * odds * (n - count) / Busy(count + 1);
        }

        return new(Probability.Share(up, down), fatal * rates.Failure(0).ToWideDouble() / up);
    }

    private int Busy(int down) => Math.Min(down, rates.Crews ?? down);

    private Rational Failing(int down) => rates.Failure(0) * (n - down);

    private Rational Repairing(int down) => rates.Repair(0) * Busy(down);

    // The chance that the system works with so many down, and not with one more.
    private WideDouble NextIsFatal(int down) => works is null ? (down == Depth ? 1 : 0)
        : down == n ? 0
        : WideDouble.Max(0, works[down + 1].IsLikely
            ? works[down + 1].Complement.WideValue - works[down].Complement.WideValue
            : works[down].WideValue - works[down + 1].WideValue);
}
