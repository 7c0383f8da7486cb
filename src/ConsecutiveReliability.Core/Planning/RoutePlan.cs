using static System.FormattableString;

namespace ConsecutiveReliability;

/// <summary>How one question was answered. From <see cref="Explanation.Plans"/>.</summary>
/// <remarks>Names and costs describe this release, and may change in the next.</remarks>
public sealed partial class RoutePlan
{
    internal RoutePlan(
        string question, string system, RouteQuote? taken, ImmutableArray<RouteQuote> passedOver, long times) =>
        (Question, System, Taken, PassedOver, Times) = (question, system, taken, passedOver, times);

    /// <summary>What was asked, such as <c>reliability</c>.</summary>
    public string Question { get; }

    /// <summary>The text of the system that it was asked of, cut short if it is long.</summary>
    public string System { get; }

    /// <summary>The route that was taken; null if none could be.</summary>
    public RouteQuote? Taken { get; }

    /// <summary>The other routes, cheapest first.</summary>
    public ImmutableArray<RouteQuote> PassedOver { get; }

    /// <summary>How often this question took this route.</summary>
    public long Times { get; }

    /// <summary>A line for the question, and one for each route.</summary>
    public override string ToString() => string.Join('\n', [
        Invariant($"{Question} of {System}{(Times > 1 ? $", {Times} times" : "")}"),
        $"  took         {Taken?.ToString() ?? "no route"}",
        .. PassedOver.Select(other => $"  passed over  {other}"),
    ]);
}

/// <summary>What one algorithm said about a question before any was run.</summary>
public sealed partial class RouteQuote
{
    internal RouteQuote(string route, Quote quote)
    {
        (Route, Obstacle) = (route, quote.Obstacle);
        (States, Cost) = Obstacle is null ? (quote.States, quote.Cost) : default((double?, double?));
    }

    /// <summary>The name of the algorithm, such as <c>matrix-power</c>.</summary>
    public string Route { get; }

    /// <summary>About how many states it carries along: 0 for a formula, and null if it was ruled out.</summary>
    public double? States { get; }

    /// <summary>Its expected work, very roughly in nanoseconds of one core; null if it was ruled out.</summary>
    public double? Cost { get; }

    /// <summary>Why it was ruled out, if it was.</summary>
    public string? Obstacle { get; }

    /// <summary>The name, with the size and the cost or else the obstacle.</summary>
    public override string ToString() => Obstacle is not null
        ? $"{Route}: {Obstacle}"
        : Invariant($"{Route}: {(States > 0 ? Invariant($"{States:0} states, ") : "")}cost {Cost:0.#e0}");
}
