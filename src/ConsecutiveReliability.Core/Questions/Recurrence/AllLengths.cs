using ConsecutiveReliability.Questions.Waiting;

namespace ConsecutiveReliability.Questions.Recurrence;

/// <summary>One rule at every length of a line or a ring.</summary>
/// <param name="Endless">The rule on the longest, whose one table serves the others.</param>
/// <param name="At">The rule at one length. It throws if the rule does not fit.</param>
internal sealed record AllLengths(Structure Endless, Func<int, Structure> At)
{
    /// <summary>
    /// The rings up to this length may wrap round a whole run, for which each family has its own convention.
    /// </summary>
    public int ShortRings => Endless.IsCircular ? (int)Endless.Traits.Reach!.Value : 0;

    public static AllLengths Of(Call text) =>
        new(EndlessRule.Of(text, allowsRing: true), n => Catalogue.Build(OpenText.With(text, "n", n)));

    public static AllLengths Of(SystemRule rule, bool isCircular) =>
        new(EndlessRule.Of(rule, isCircular), n => rule.AsSystem(new(n, isCircular)));

    /// <inheritdoc cref="Structure.Over"/>
    public AllLengths Over(int symbols) => new(Endless.Over(symbols), n => At(n).Over(symbols));

    /// <summary>The weight of working at each length from 0.</summary>
    /// <param name="count">How many lengths.</param>
    /// <param name="sourceOf">So many components, in integer weights.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public BigInteger[] Weights(int count, Func<int, Source<ExactWeight>> sourceOf, CancellationToken cancellationToken)
    {
        TransitionTable table = EndlessRule.Table(Endless, cancellationToken);
        Stepper<ExactWeight> stepper = new(sourceOf(count), table.Count, count, cancellationToken);
        ExactWeight[] ways = stepper.Reach(table, 0), spare = new ExactWeight[ways.Length];
        BigInteger[] weights = new BigInteger[count];
        for (int n = 0; n < count; n++)
        {
            weights[n] = n > 0 && n <= ShortRings && IfFits(n) is { } ring
                ? Sweep.Weight(ring.Compile(cancellationToken), sourceOf(n), Automaton.Works, cancellationToken).Value
                : ways.Where((_, index) => table.Outcomes[index % table.Count] == Automaton.Works).Total().Value;
            stepper.Forward(table.Layer, n, ways, spare);
            (ways, spare) = (spare, ways);
        }

        return weights;
    }

    // A window does not fit a shorter ring. The table then lets it go round more than once.
    private Structure? IfFits(int n)
    {
        try
        {
            return At(n);
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            return null;
        }
    }
}
