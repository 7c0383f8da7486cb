namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>The probability that a system works, as a fraction.</summary>
internal static class ExactReliabilityQuestion
{
    public static Planner<Input, Rational> Planner { get; } = new(
        "exact reliability",
        new ExactBlocksRoute(),
        new Mixture(),
        new Powered(),
        new Swept(),
        RenumberedReliability.Exact,
        new MergedRoute<Input, Rational>(
            input => input.Model, (inner, merged, job) => inner.ExactReliability(merged, job.Token)));

    public static Rational ExactReliability(
        this Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        system = system.Reading(model);
        return Planner.Answer(
            system, new(model, model.ExactSource(system.ComponentCount, cancellationToken)), cancellationToken);
    }

    /// <summary>The components, and their integer weights, whose length every cost depends on.</summary>
    internal sealed record Input(ComponentModel Model, ExactSource Source);

    private sealed class Mixture() : Route<Input, Rational>("path-count-mixture")
    {
        public override Quote Quote(Job<Input> job) =>
            ExchangeableReliability.Quote(job.System, job.Input.Model, Cost.Plain);

        public override Outcome<Rational> Run(Job<Input> job) =>
            ExchangeableReliability.Exact(job.System, job.Input.Source, job.Token);
    }

    private sealed class Swept() : Route<Input, Rational>("exact-sweep")
    {
        public override Quote Quote(Job<Input> job) =>
            job.Sweep(Cost.Exact(job.Input.Source.Bits) * job.Input.Source.Weights.HiddenStates * job.Size.Visits);

        public override Outcome<Rational> Run(Job<Input> job)
        {
            ExactSource source = job.Input.Source;
            return source.Fraction(
                Sweep.Weight(job.Automaton, source.Weights, Automaton.Works, job.Token, source.BytesPerValue).Value);
        }
    }

    private sealed class Powered() : Route<Input, Rational>(MatrixPower.Name)
    {
        public override Quote Quote(Job<Input> job) => MatrixPower.Quote(job, job.Input.Model.Traits, Price(job));

        public override Outcome<Rational> Run(Job<Input> job) => MatrixPower.Run(
            job,
            job.Input.Model.Traits,
            Price(job),
            job.Input.Source.Weights,
            weights => job.Input.Source.Fraction(weights.Works.Value));

        // A sweep multiplies by short numbers only.
        // Powering multiplies long ones, by Karatsuba's method, mostly in its last round.
        private static (double Product, double Bytes) Price(Job<Input> job)
        {
            ExactSource source = job.Input.Source;
            double longProduct = 4 * Math.Pow(1 + (source.Bits / 64), 0.6) / Math.Log2(job.ComponentCount + 1.0);
            return (Cost.Exact(source.Bits) * Math.Max(1, longProduct), source.BytesPerValue);
        }
    }
}
