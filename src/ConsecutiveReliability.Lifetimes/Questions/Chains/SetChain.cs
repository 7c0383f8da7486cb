using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Coherence;

namespace ConsecutiveReliability.Questions.Chains;

/// <summary>The full chain, with a state for each set of failed components.</summary>
internal sealed class SetChain : RepairChain
{
    private const double MostWork = 2e10;

    private readonly int n;
    private readonly RepairRates rates;
    private readonly StateRanks ranks;

    public SetChain(Structure system, RepairRates rates, bool endsAtOutage, CancellationToken cancellationToken)
        : base(endsAtOutage)
    {
        (n, this.rates) = (system.ComponentCount, rates);
        ranks = new(system.Compile(cancellationToken), includesDown: !endsAtOutage, cancellationToken);
        Depth = endsAtOutage ? system.MaxFailuresSurvived(cancellationToken)!.Value : n;
        Reserve(Count, Arcs);
        double work = (double)Count * n * (Depth + 1);
        if (work > MostWork)
        {
            throw TooMuchWork(MostWork, work, "Building the Markov chain of the repairs", Budget.UseSmallerSystem);
        }

        WideDouble[] failures = Each(i => rates.Failure(i).ToWideDouble());
        WideDouble[] repairs = Each(i => rates.Repair(i).ToWideDouble());
        WideDouble effort = rates.Effort(Depth).ToWideDouble();
        Fastest = failures.Total() + repairs.OrderDescending().Take(Math.Min(Depth, rates.Crews ?? n)).Total();
        Slowest = failures.Zip(repairs, (failure, repair) => failure + (repair * effort)).Min();

        // Any state leads to any other in n steps, none less likely than this.
        WideDouble least = WideDouble.Min(failures.Min(), repairs.Min() * effort);
        FitsDoubles = Fastest < 1e20 && least > 1e-20 && (Math.Min(n, 2 * Depth) + 1) * (least / Fastest).Log10 > -260;
    }

    public override int Count => ranks.Count;

    public override double Arcs => (double)Count * Math.Min(n, 2 * Depth);

    public override int Band => Count - 1;

    public override int Depth { get; }

    public override WideDouble Fastest { get; }

    public override WideDouble Slowest { get; }

    public override bool FitsDoubles { get; }

    /// <summary>What a route should quote for it, before the states are counted.</summary>
    /// <param name="n">The components.</param>
    /// <param name="depth">The most that can be down, where that is known.</param>
    public static double CostOf(int n, int? depth = null) =>
        1000 + (20.0 * n * Math.Min(Math.Pow(2, Math.Min(n, 40)), 256 + Math.Pow(n, depth ?? n)));

    public override RateChain<T> Build<T>(CancellationToken cancellationToken)
    {
        Links links = FindLinks(cancellationToken);
        T[] failures = Each(i => T.CreateChecked(rates.Failure(i)));
        T[] repairs = Each(i => T.CreateChecked(rates.Repair(i)));
        T[] efforts = [.. Enumerable.Range(0, Depth + 1).Select(down => T.CreateChecked(rates.Effort(down)))];
        T[] arcs = new T[links.Sources.Length];
        T[] outage = new T[Count];

        // A component is marked with the last state in which it is down, or can fail without an outage.
        int[] harmlessIn = Each(_ => -1);
        Pace pace = new(0, cancellationToken);
        for (int state = 0; state < Count; state++, pace.Step(4L * n))
        {
            T effort = efforts[Math.Min(Depth, links.Sizes[state] + 1)];
            for (int arc = links.Starts[state]; arc < links.Starts[state + 1]; arc++)
            {
                (int source, int component) = (links.Sources[arc], links.Components[arc]);
                arcs[arc] = source < state ? failures[component] : repairs[component] * effort;
                harmlessIn[component] = links.Works[source] ? state : -1;
            }

            for (int component = 0; component < n && links.Works[state]; component++)
            {
                outage[state] += harmlessIn[component] == state ? T.Zero : failures[component];
            }
        }

        return new()
        {
            Starts = links.Starts,
            Sources = links.Sources,
            Rates = arcs,
            Outage = outage,
            Shares = EndsAtOutage ? null : (Indicator(true), Indicator(false)),
        };

        T[] Indicator(bool wanted) => Array.ConvertAll(links.Works, works => works == wanted ? T.One : T.Zero);
    }

    private TValue[] Each<TValue>(Func<int, TValue> value) => [.. Enumerable.Range(0, n).Select(value)];

    private Links FindLinks(CancellationToken cancellationToken)
    {
        // First each state's repairs, one after the other.
        int[] members = new int[((int)Arcs / 2) + Depth];
        int[] repaired = new int[members.Length];
        (int[] sizes, bool[] works, int[] starts) = (new int[Count], new bool[Count], new int[Count + 1]);
        int pairs = 0;
        Pace pace = new(Count, cancellationToken);
        for (int state = 0; state < Count; state++, pace.Step((long)n * Depth))
        {
            (sizes[state], works[state]) =
                ranks.Read(state, members.AsSpan(pairs, Depth), repaired.AsSpan(pairs, Depth));
            starts[state + 1] += sizes[state];
            foreach (int lower in repaired.AsSpan(pairs, sizes[state]))
            {
                starts[lower + 1]++;
            }

            pairs += sizes[state];
        }

        for (int state = 0; state < Count; state++)
        {
            starts[state + 1] += starts[state];
        }

        // Then each repair and its reverse, filed under the state that it leads to.
        Links links = new(starts, new int[2 * pairs], new int[2 * pairs], sizes, works);
        int[] free = [.. starts];
        for (int state = 0, pair = 0; state < Count; state++)
        {
            for (int end = pair + sizes[state]; pair < end; pair++)
            {
                links.Set(free[state]++, repaired[pair], members[pair]);
                links.Set(free[repaired[pair]]++, state, members[pair]);
            }
        }

        return links;
    }

    /// <summary>The arcs as in <see cref="RateChain{T}"/>, each with the component that it turns.</summary>
    private sealed record Links(int[] Starts, int[] Sources, int[] Components, int[] Sizes, bool[] Works)
    {
        public void Set(int arc, int source, int component) => (Sources[arc], Components[arc]) = (source, component);
    }
}
