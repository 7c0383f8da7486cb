namespace ConsecutiveReliability.Questions.Waiting;

/// <summary>How a wait ends, with the mean and variance of its length, in floating point.</summary>
internal static class WaitMoments
{
    public const string Question = "moments of the wait";
    public const string EliminationName = "state-elimination";

    public static Planner<Wait, Endings<RoundedField>> Planner { get; } =
        new(Question, new Eliminating(), new Settling());

    public static Quote OfElimination(TrialChain chain) =>
        new(1000 * Math.Pow(chain.Table.Count, 1.5), chain.Table.Count);

    private sealed class Eliminating() : Route<Wait, Endings<RoundedField>>(EliminationName)
    {
        public override Quote Quote(Job<Wait> job) => OfElimination(job.Input.Chain);

        public override Outcome<Endings<RoundedField>> Run(Job<Wait> job) =>
            InDoubles(job) ?? Solve(job, weight => new RoundedField(weight));

        private static Endings<T> Solve<T>(Job<Wait> job, Func<WideDouble, T> convert)
            where T : struct, IField<T> =>
            Elimination<T>.Solve(job.Input.Chain.Table, job.Input.RoundedWeights(convert), job.Token);

        private static Endings<RoundedField>? InDoubles(Job<Wait> job)
        {
            (Passage<GuardedField> met, Passage<GuardedField> accepted, GuardedField never) =
                Solve(job, GuardedField.Of);
            return double.IsNaN(Sum(met) + Sum(accepted) + never.Value)
                ? null
                : new(Widened(met), Widened(accepted), new(never.Value));

            static double Sum(Passage<GuardedField> way) => (way.Weight + way.Mean + way.Variance).Value;

            static Passage<RoundedField> Widened(Passage<GuardedField> way) =>
                new(new(way.Weight.Value), new(way.Mean.Value), new(way.Variance.Value));
        }
    }

    private sealed class Settling() : Route<Wait, Endings<RoundedField>>(Wait.SettledName)
    {
        // Elimination keeps two digits more, which is worth this much time.
        private const double Handicap = 2e7;

        public override Quote Quote(Job<Wait> job)
        {
            (Wait wait, TransitionTable table) = (job.Input, job.Input.Chain.Table);
            return wait.ObstacleToSettling is { } obstacle ? No(obstacle)
                : table.IsEntered(TrialChain.Accepted) ? No("needs a wait that ends in one way")
                : SettledWait.ErrorOfMomentsAfter(wait.StepsToSettle) > Drift.OfIid ? No(Needs.FewRoundings)
                : new(Handicap + (2 * Cost.Plain * table.Count * wait.StepsToSettle), table.Count);
        }

        public override Outcome<Endings<RoundedField>> Run(Job<Wait> job) =>
            job.Input.Settled.Get(job.Token) is { ErrorOfMoments: <= Drift.OfIid } law
                ? new Endings<RoundedField>(law.Length, Accepted: default, Never: RoundedField.Zero)
                : new GiveUp("the hazard did not settle soon enough");
    }
}
