namespace ConsecutiveReliability.Questions.Arranging;

/// <summary>The most reliable order of unequal components: by a theorem, a complete search, or a local one.</summary>
internal static class BestOrder
{
    private const double MostEnumeratedWork = 3e8;

    public static Planner<Search, (int[] Order, bool IsProven)> Planner { get; } =
        new("best order", new AnyOrder(), new Theorem(), new Proving(), new Enumerating(), new Local());

    public static Arrangement Arrange(
        Structure system, ComponentModel model, long seed, CancellationToken cancellationToken)
    {
        const string Allowed = "independent or cycle, or categorical with a row for each position, to have an order";
        Assignment assignment = model switch
        {
            SequentialModel { Kind: SequenceKind.Independent or SequenceKind.Cycle } chances =>
                new ChanceAssignment(system, chances, cancellationToken),
            CategoricalModel { Traits.IsExchangeable: false } laws =>
                new StateAssignment(system, laws, cancellationToken),
            _ => throw new ArgumentException(
                Require.Sentence("The model", Phrase.Brief(model.ToString()), $"{Allowed} to choose"), nameof(model)),
        };

        // With two states the search knows which component is the better, and has theorems.
        if (system is OnStructure on && MergedModel.IsSimple(model, on.Meanings))
        {
            Arrangement merged = Arrange(on.Inner, MergedModel.Of(model, on.Meanings), seed, cancellationToken);
            return new(
                merged.Order, assignment.Model([.. merged.Order]), merged.Reliability, merged.Gain, merged.IsProven);
        }

        (int[] best, bool isProven) = Planner.Answer(system, new(assignment, seed), cancellationToken);
        (Probability before, Probability after) =
            (assignment.Reliability(assignment.Given), assignment.Reliability(best));

        // Rounding cannot see a gain far below the risk,
        // so the given order stays only where it is a tie and no theorem says otherwise.
        bool keepsGiven = !Assignment.IsBetter(after, before) && !HasTheorem(assignment);
        best = keepsGiven ? assignment.Given : best;
        after = keepsGiven ? before : after;
        return new(
            [.. best],
            assignment.Model(best),
            after,
            Assignment.IsBetter(after, before) ? Closeness.Excess(after, before) : 0,
            isProven);
    }

    private static bool HasTheorem(Assignment assignment) =>
        assignment.IsOneToOne && assignment.System.Runs is { M: 1, K: 2, IsDual: false };

    // Du and Hwang, "Optimal consecutive-2-out-of-n systems". By rank, the line is 1, n, 3, n − 2, …, n − 3, 4, n − 1,
    // 2. The ring is its best component followed by the best line of the others.
    private static int[] DuHwangLine(int[] ranked)
    {
        int[] order = new int[ranked.Length];
        for (int placed = 0, weakest = 0, strongest = ranked.Length - 1; placed < order.Length; placed++)
        {
            order[placed % 2 == 0 ? placed / 2 : order.Length - 1 - (placed / 2)] =
                ranked[placed % 4 < 2 ? weakest++ : strongest--];
        }

        return order;
    }

    private static IEnumerable<int[]> Orders(int[] placed, int[] left) => left.Length == 0
        ? [placed]
        : left.SelectMany((next, index) => Orders([.. placed, next], [.. left[..index], .. left[(index + 1)..]]));

    private static bool CanBound(Assignment assignment) =>
        assignment.IsOneToOne && assignment.Slots <= OrderProof.MostComponents;

    private static double EnumeratedWork(Job<Search> job) =>
        Enumerable.Range(1, Math.Min(job.Input.Assignment.Slots, 20))
            .Aggregate(job.Input.Assignment.Work(job.Size), (work, i) => work * i);

    private static bool CanEnumerate(Job<Search> job) =>
        job.Input.Assignment.Slots <= 4 || EnumeratedWork(job) <= MostEnumeratedWork;

    /// <summary>The components to order, and the seed of the local search.</summary>
    internal sealed record Search(Assignment Assignment, long Seed);

    private sealed class AnyOrder() : Route<Search, (int[] Order, bool IsProven)>("any-order")
    {
        public override Quote Quote(Job<Search> job) =>
            job.Input.Assignment.IsIndifferent || job.MeasuredSize is { States: 0 }
                ? new(0)
                : No("needs every order to be as good");

        public override Outcome<(int[] Order, bool IsProven)> Run(Job<Search> job) =>
            (job.Input.Assignment.Given, true);
    }

    private sealed class Theorem() : Route<Search, (int[] Order, bool IsProven)>("du-hwang")
    {
        public override Quote Quote(Job<Search> job) =>
            HasTheorem(job.Input.Assignment) ? new(job.ComponentCount) : No("needs a consecutive-2:F system");

        public override Outcome<(int[] Order, bool IsProven)> Run(Job<Search> job)
        {
            int[] ranked = job.Input.Assignment.Ranked;
            return (job.System.IsCircular ? [ranked[^1], .. DuHwangLine(ranked[..^1])] : DuHwangLine(ranked), true);
        }
    }

    private sealed class Proving() : Route<Search, (int[] Order, bool IsProven)>("branch-and-bound")
    {
        public override Quote Quote(Job<Search> job) =>
            CanBound(job.Input.Assignment)
                ? job.Sweep(Cost.Wide * (1 + job.Size.Visits) * (1 << job.ComponentCount))
                : No($"needs a list of at most {OrderProof.MostComponents} components");

        public override Outcome<(int[] Order, bool IsProven)> Run(Job<Search> job)
        {
            (Assignment assignment, long seed) = job.Input;
            return (OrderProof.Best(assignment, LocalSearch.Best(assignment, seed, job.Token), job.Token), true);
        }
    }

    private sealed class Enumerating() : Route<Search, (int[] Order, bool IsProven)>("every-order")
    {
        public override Quote Quote(Job<Search> job) =>
            CanBound(job.Input.Assignment) ? No("is covered by branch-and-bound")
            : CanEnumerate(job) ? job.Sweep(EnumeratedWork(job))
            : No("would try too many orders");

        public override Outcome<(int[] Order, bool IsProven)> Run(Job<Search> job) =>
            (Orders([], job.Input.Assignment.Given).MaxBy(job.Input.Assignment.Reliability)!, true);
    }

    private sealed class Local() : Route<Search, (int[] Order, bool IsProven)>("local-search")
    {
        public override Quote Quote(Job<Search> job) =>
            CanBound(job.Input.Assignment) || CanEnumerate(job)
                ? No("proves nothing, where another route can")
                : job.Sweep(LocalSearch.Effort);

        public override Outcome<(int[] Order, bool IsProven)> Run(Job<Search> job) =>
            (LocalSearch.Best(job.Input.Assignment, job.Input.Seed, job.Token), false);
    }
}
