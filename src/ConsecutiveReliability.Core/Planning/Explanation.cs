namespace ConsecutiveReliability;

/// <summary>
/// Notes how each question is answered, on this thread or async flow, until it is disposed: the route taken, its size
/// and cost, and the routes passed over. It changes no result.
/// </summary>
/// <example><c>using Explanation how = new(); system.Reliability(model); Console.WriteLine(how);</c></example>
public sealed class Explanation : IDisposable
{
    private static readonly AsyncLocal<Explanation?> Innermost = new();

    private readonly Explanation? outer = Innermost.Value;
    private readonly Dictionary<(string Question, string? Route), Entry> entries = [];
    private long turns;

    /// <summary>Starts taking notes.</summary>
    public Explanation() => Innermost.Value = this;

    /// <summary>
    /// One plan for each question and route, in the order in which they began. A question may ask others on its way.
    /// Where the same route answered many times, the costliest time stands for all.
    /// </summary>
    public ImmutableArray<RoutePlan> Plans
    {
        get
        {
            lock (entries)
            {
                return [.. entries.Values.OrderBy(entry => entry.Turn).Select(entry => entry.ToPlan())];
            }
        }
    }

    internal static Explanation? Current => Innermost.Value;

    /// <summary>Stops taking notes. Those taken stay readable.</summary>
    public void Dispose()
    {
        if (Innermost.Value == this)
        {
            Innermost.Value = outer;
        }
    }

    /// <summary>The plans as <c>conrel --explain</c> prints them. The wording may change between releases.</summary>
    public override string ToString() =>
        Plans is { IsEmpty: false } plans ? string.Join('\n', plans) : "No route had to be chosen.";

    internal long NextTurn() => Interlocked.Increment(ref turns);

    internal void Record(long turn, string question, Structure system, int winner, string[] routes, Quote[] quotes)
    {
        Entry entry = new(turn, question, system, winner, routes, quotes, 1);
        lock (entries)
        {
            (string, string?) key = (question, winner < 0 ? null : routes[winner]);
            entries[key] = entries.TryGetValue(key, out Entry? known)
                ? (entry.Cost > known.Cost ? entry : known) with { Turn = known.Turn, Times = known.Times + 1 }
                : entry;
        }
    }

    private sealed record Entry(
        long Turn, string Question, Structure System, int Winner, string[] Routes, Quote[] Quotes, long Times)
    {
        public double Cost => Winner < 0 ? 0 : Quotes[Winner].Cost;

        public RoutePlan ToPlan()
        {
            RouteQuote[] all = [.. Routes.Zip(Quotes, (route, quote) => new RouteQuote(route, quote))];
            IEnumerable<RouteQuote> others =
                all.Where((_, route) => route != Winner).OrderBy(other => other.Cost ?? double.MaxValue);
            return new(Question, System.BriefText(), Winner < 0 ? null : all[Winner], [.. others], Times);
        }
    }
}
