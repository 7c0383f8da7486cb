namespace ConsecutiveReliability.Rules.Charts;

/// <summary>The rules of one chart, with the zones that they cut it into.</summary>
internal sealed class RuleSet
{
    /// <param name="text">The canonical text, with nothing left open.</param>
    public RuleSet(Call text)
    {
        (Text, Rules) = (text, [.. ChartCatalogue.Rules(text)]);
        Zones = new(Rules.SelectMany(rule => rule.Limits));
    }

    public Call Text { get; }

    public ImmutableArray<ChartRule> Rules { get; }

    public Zones Zones { get; }

    /// <summary>A rule that zones cannot say; null if they can say all.</summary>
    public ChartRule? BeyondZones => Rules.FirstOrDefault(rule => rule is not ZoneRule);

    /// <summary>The zone rules as one rule on trials whose states are the zones; null if there are none.</summary>
    public SystemRule? OnStates() => Rules.OfType<ZoneRule>()
        .SelectMany(rule => rule.OnStates(Zones))
        .Aggregate(default(SystemRule), (joined, rule) => joined is null ? rule : joined | rule);

    /// <summary>Each point that signals, with each rule that it meets.</summary>
    /// <param name="points">The distances from the centre line, in units of σ.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public IEnumerable<(int Index, ChartRule Rule)> Signals(
        IEnumerable<Rational> points, CancellationToken cancellationToken)
    {
        Watch[][] watches = [.. Rules.Select(rule => rule.Watches(Zones).ToArray())];
        (int index, Rational before) = (0, 0);
        foreach (Rational distance in points)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ChartPoint point = new(Zones.LevelAt(distance), index == 0 ? 0 : (distance - before).Sign);
            for (int rule = 0; rule < watches.Length; rule++)
            {
                // Every watch must see the point, also after one has signalled.
                if (watches[rule].Aggregate(false, (signals, watch) => watch.Signals(point) | signals))
                {
                    yield return (index, Rules[rule]);
                }
            }

            (index, before) = (index + 1, distance);
        }
    }
}
