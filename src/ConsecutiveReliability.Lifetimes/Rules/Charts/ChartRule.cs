namespace ConsecutiveReliability.Rules.Charts;

/// <summary>A point as the rules of a chart see it.</summary>
/// <param name="Level">Where it lies among the limits; see <see cref="Zones"/>.</param>
/// <param name="Move">1 if it is above the point before, −1 if below, and 0 if level with it or the first.</param>
internal readonly record struct ChartPoint(int Level, int Move);

/// <summary>One rule of a control chart. Distances are from the centre line, in units of the chart's σ.</summary>
internal abstract class ChartRule(Call text)
{
    public Call Text => text;

    /// <summary>The lines across the chart that it looks at.</summary>
    public abstract IEnumerable<Rational> Limits { get; }

    /// <summary>How many points in a row it looks at.</summary>
    public abstract int Span { get; }

    /// <summary>What follows it point by point. It signals when any of them does.</summary>
    public abstract IEnumerable<Watch> Watches(Zones zones);
}

/// <summary>A rule that looks only at the zone of each point, and so is a rule on the states of trials.</summary>
internal abstract class ZoneRule(Call text) : ChartRule(text)
{
    /// <summary>It is met when any of these is.</summary>
    public abstract IEnumerable<SystemRule> OnStates(Zones zones);
}

/// <summary>So many of the last points lie in one of some regions, all in the same one.</summary>
internal sealed class RegionRule(
    Call text, int count, int window, Rational[] limits, params Predicate<Rational>[] regions) : ZoneRule(text)
{
    public override IEnumerable<Rational> Limits => limits;

    public override int Span => window;

    public override IEnumerable<SystemRule> OnStates(Zones zones) =>
        regions.Select(region => SystemRule.AtLeast(count).Within(window).On(zones.States(region)));

    public override IEnumerable<Watch> Watches(Zones zones) => regions.Select(zones.Levels).Select(Watch (levels) =>
        count == window ? new RunWatch(levels, count) : new WindowWatch(levels, count, window));
}

/// <summary>Two points in a row lie beyond the limits on opposite sides.</summary>
internal sealed class SwingRule(Call text, Rational sigma) : ZoneRule(text)
{
    public override IEnumerable<Rational> Limits => [-sigma, sigma];

    public override int Span => 2;

    public override IEnumerable<SystemRule> OnStates(Zones zones) =>
    [
        SystemRule.Pattern([zones.States(IsAbove), zones.States(IsBelow)]),
        SystemRule.Pattern([zones.States(IsBelow), zones.States(IsAbove)]),
    ];

    public override IEnumerable<Watch> Watches(Zones zones) =>
        [new SwingWatch(zones.Levels(IsAbove), zones.Levels(IsBelow))];

    private bool IsAbove(Rational point) => point > sigma;

    private bool IsBelow(Rational point) => point < -sigma;
}

/// <summary>So many points in a row all move one way, or go up and down in turn.</summary>
internal sealed class OrderRule(Call text, int length, bool alternates) : ChartRule(text)
{
    public override IEnumerable<Rational> Limits => [];

    public override int Span => length;

    public override IEnumerable<Watch> Watches(Zones zones) => [new OrderWatch(length, alternates)];
}
