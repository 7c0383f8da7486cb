namespace ConsecutiveReliability.Questions.Types;

/// <summary>The combinations of a survival signature, and the type of each component.</summary>
internal sealed record TypedComponents(TypeGrid Grid, int[] TypeOf);

/// <summary>The survival signature in floating point, as a function of the combination.</summary>
internal static class RoundedTable
{
    public static Planner<TypedComponents, Func<int, WideDouble>> Planner { get; } = new(
        "survival signature in floating point",
        new RoundedCounts(),
        new Swept<PlainDouble>("plain-sweep", Cost.Plain, LongestPlain, count => count.Value),
        new Swept<WideDouble>("wide-sweep", Cost.Wide, int.MaxValue, count => count),
        new RenumberedRoute<TypedComponents, Func<int, WideDouble>>(_ => true, Renumbered));

    // A count of the states of this many components is at most 2¹⁰²³, which a double holds.
    private static int LongestPlain => 1023;

    private static Func<int, WideDouble> Renumbered(
        Renumbering order, TypedComponents input, CancellationToken cancellationToken) =>
        Planner.Answer(order.System, input with { TypeOf = order.Apply(input.TypeOf) }, cancellationToken);

    private static double SweepCost(Job<TypedComponents> job, double perEntry) =>
        Cost.OfSweep(job.Size, job.ComponentCount, perEntry * job.Input.Grid.Count);

    private sealed class RoundedCounts() : Route<TypedComponents, Func<int, WideDouble>>("rounded-counts")
    {
        public override Quote Quote(Job<TypedComponents> job) =>
            job.Sweep(SweepCost(job, Cost.Exact(job.ComponentCount)));

        public override Outcome<Func<int, WideDouble>> Run(Job<TypedComponents> job)
        {
            (TypeGrid grid, int[] typeOf) = job.Input;
            BigInteger[] paths = grid.PathCounts(job.System, typeOf, job.Token);
            return new(index => Rounding.Ratio(paths[index], grid.States(index)), null);
        }
    }

    /// <summary>The counts themselves in floating point. They are only added, so each keeps its digits.</summary>
    private sealed class Swept<T>(string name, double perEntry, int longest, Func<T, WideDouble> widen)
        : Route<TypedComponents, Func<int, WideDouble>>(name)
        where T : struct, ISemiring<T>
    {
        // Exact counts give the last digit too, which is worth this much time.
        private const double Handicap = 2e8;

        public override Quote Quote(Job<TypedComponents> job) => job.ComponentCount > longest
            ? No("would overflow")
            : job.Sweep(Handicap + SweepCost(job, perEntry));

        public override Outcome<Func<int, WideDouble>> Run(Job<TypedComponents> job)
        {
            (TypeGrid grid, int[] typeOf) = job.Input;
            CountPolynomial<T> paths = grid.Paths<T>(job.Automaton, typeOf, bytesEach: 16, job.Token);
            return new(index => WideDouble.Min(1, widen(paths[index]) / grid.RoundedStates(index)), null);
        }
    }
}
