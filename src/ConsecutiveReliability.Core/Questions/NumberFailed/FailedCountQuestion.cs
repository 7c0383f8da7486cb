using ConsecutiveReliability.Questions.Counting;

namespace ConsecutiveReliability.Questions.NumberFailed;

/// <summary>The components, and the outcome of the system that is given.</summary>
internal sealed record GivenOutcome(ComponentModel Model, int Sink)
{
    public const string NeedsCountLaw = "needs identical or exchangeable components";

    /// <summary>Whether all states with one number of failures are equally likely, by a known formula.</summary>
    public bool HasCountLaw => Model is ExchangeableModel or SequentialModel { Traits.IsIid: true };

    public InvalidOperationException Impossible(Structure system) => new(
        $"With these components {system.BriefText()} never {(Sink == Automaton.Works ? "works" : "fails")}, "
        + "so nothing follows from its doing so.");
}

/// <summary>The law of the number of failed components, given that the system works or that it has failed.</summary>
internal static class FailedCountQuestion
{
    public const string Purpose = "The law of the number failed";

    /// <summary>The probability of the outcome together with each number of failures.</summary>
    public static Planner<GivenOutcome, WideDouble[]> Planner { get; } =
        new("number failed", new FromSignature(), new Swept(), Renumbered(() => Planner!));

    public static ImmutableArray<Probability> Of(
        Structure system, GivenOutcome given, CancellationToken cancellationToken)
    {
        Budget.ReserveArray(system.ComponentCount + 1.0, 96, Purpose, "use fewer components");
        WideDouble[] weights = Planner.Answer(system, given, cancellationToken);
        return weights.Any(weight => weight.Sign > 0) ? Proportions.Of(weights) : throw given.Impossible(system);
    }

    /// <summary>The route that asks a planner again, in a better order.</summary>
    public static RenumberedRoute<GivenOutcome, T> Renumbered<T>(Func<Planner<GivenOutcome, T>> planner) => new(
        given => Renumbering.Suits(given.Model),
        (order, given, token) =>
            planner().Answer(order.System, given with { Model = order.Apply(given.Model) }, token));

    /// <summary>The quote of a <see cref="CountingSweep"/>, in which half the counts are in use on average.</summary>
    public static Quote SweepQuote(Job<GivenOutcome> job, double perState)
    {
        int n = job.ComponentCount;
        return job.Sweep(Cost.OfSweep(job.Size, n, perState * job.Input.Model.Traits.HiddenStatesOf(n) * n / 2));
    }

    /// <summary>The chance of a count, times the share of its states that have the outcome.</summary>
    private sealed class FromSignature() : Route<GivenOutcome, WideDouble[]>("from-signature")
    {
        public override Quote Quote(Job<GivenOutcome> job) =>
            job.Input.HasCountLaw ? new(job.ComponentCount) : No(GivenOutcome.NeedsCountLaw);

        public override Outcome<WideDouble[]> Run(Job<GivenOutcome> job)
        {
            int n = job.ComponentCount;
            Func<int, DoubleDouble> chance = CountLaw(job.Input.Model, n, job.Token);
            Probability[] works = WorkingFractions.Of(job.System, n, job.Token);
            WideDouble[] weights = new WideDouble[n + 1];
            Pace pace = new(0, job.Token);
            for (int failures = 0; failures <= n; failures++, pace.Step(1000))
            {
                Probability share = job.Input.Sink == Automaton.Works ? works[failures] : works[failures].Complement;
                weights[failures] = chance(failures).ToWideDouble() * share.WideValue;
            }

            return weights;
        }

        private static Func<int, DoubleDouble> CountLaw(ComponentModel model, int n, CancellationToken token)
        {
            if (model is ExchangeableModel exchangeable)
            {
                return exchangeable.FailureCounts(n, token).ElementAtOrDefault;
            }

            (DoubleDouble p, DoubleDouble q) = ((SequentialModel)model).Chances.Precise(0);
            return new FailureCount(n, p, q).Exactly;
        }
    }

    private sealed class Swept() : Route<GivenOutcome, WideDouble[]>("counting-sweep")
    {
        public override Quote Quote(Job<GivenOutcome> job) => SweepQuote(job, Cost.Wide);

        public override Outcome<WideDouble[]> Run(Job<GivenOutcome> job) => CountingSweep.ByFailures(
            job.Automaton, job.Input.Model.WideSource(job.ComponentCount, job.Token), job.Input.Sink, 0, job.Token);
    }
}
