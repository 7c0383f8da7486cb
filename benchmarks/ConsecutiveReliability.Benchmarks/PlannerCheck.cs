using System.Diagnostics;
using ConsecutiveReliability.Planning;
using ConsecutiveReliability.Questions.Counting;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Questions.Reliability;
using ConsecutiveReliability.Rules;

namespace ConsecutiveReliability.Benchmarks;

/// <summary>Times the planner's choice against every route that applies, over a seeded spread of questions.</summary>
internal static class PlannerCheck
{
    private const int Cases = 150;
    private const double Allowed = 2;

    // Questions that are quoted outside these costs are drawn again:
    // they take too little to time, or too long to repeat.
    private const double LeastCost = 1e5, MostCost = 5e7;

    public static IEnumerable<Outcome> Measure()
    {
        Random random = new(12);
        List<(double Ratio, string Line)> results = [];
        while (results.Count < Cases)
        {
            string text = System(random, out int n);
            ComponentModel model = Model(random, n);
            string subject = $"{text} {model.ToString()[..9]}";
            (double, string)? result = random.Next(5) switch
            {
                0 when n <= 3000 =>
                    Race(PathCounting.Planner, text, system => FailureBand.Of(system, n, default), $"counts of {text}"),
                1 or 2 => Race(ImportanceQuestion.Planner, text, _ => model, $"importance of {subject}"),
                _ => Race(
                    ReliabilityQuestion.Planner,
                    text,
                    _ => ReliabilityInput.Promised(model, n),
                    $"reliability of {subject}"),
            };
            results.AddRange(result is { } found ? [found] : []);
        }

        double[] ratios = [.. results.Select(result => result.Ratio).Order()];
        results.Where(result => result.Ratio > Allowed).ToList().ForEach(result => Console.WriteLine(result.Line));
        yield return new(
            "planner against best route",
            $"{ratios.Count(ratio => ratio <= Allowed)} of {Cases} within {Allowed}×",
            $"median {ratios[Cases / 2]:0.00}×, worst {ratios[^1]:0.0}×",
            $"at most {Allowed}×",
            ratios[^1] <= Allowed);
    }

    private static (double Ratio, string Line)? Race<TInput, TAnswer>(
        Planner<TInput, TAnswer> planner, string text, Func<Structure, TInput> inputOf, string subject)
    {
        Structure Fresh() => SystemStructure.Parse(text).Structure;
        TInput input = inputOf(Fresh());
        double cheapest = planner.Estimate(Fresh(), input);
        if (cheapest is < LeastCost or > MostCost)
        {
            return null;
        }

        string taken;
        using (Explanation how = new())
        {
            planner.Answer(Fresh(), input, default);
            IEnumerable<RouteQuote> tried = how.Plans[0].PassedOver.Where(
                other => other.Obstacle?.StartsWith("gave up", StringComparison.Ordinal) == true);
            taken = string.Join(" after ", tried.Select(other => other.Route).Prepend($"{how.Plans[0].Taken}"));
        }

        // Each run builds its system from nothing, so that compiling counts. A route is stopped once it has lost.
        double chosen = Best(() => planner.Answer(Fresh(), input, default) is not null);
        (double Time, string Name) best = (chosen, "");
        foreach (Route<TInput, TAnswer> route in planner.Routes)
        {
            Quote quote = route.Quote(new(Fresh(), input, default));
            double time = quote.Cost > 100 * Math.Max(cheapest, 1e6 * chosen) ? double.PositiveInfinity : Best(() =>
            {
                using CancellationTokenSource stop = new(TimeSpan.FromMilliseconds(50 + chosen));
                return planner.Force(route, Fresh(), input, stop.Token).Obstacle is null;
            });
            best = time < best.Time ? (time, $"{route.Name}, cost {quote.Cost:0.#e0}") : best;
        }

        // A second look, so that neither a pause of the machine nor code still being compiled counts as a wrong choice.
        chosen = chosen > Allowed * best.Time
            ? Math.Min(chosen, Best(() => planner.Answer(Fresh(), input, default) is not null))
            : chosen;
        return (chosen / best.Time, $"{subject}: {chosen:0.00} ms by {taken}, but {best.Time:0.00} ms by {best.Name}");
    }

    private static double Best(Func<bool> answers)
    {
        double best = double.PositiveInfinity;
        try
        {
            for (long round = 0, start = Stopwatch.GetTimestamp();
                round < 2 || Stopwatch.GetElapsedTime(start).TotalMilliseconds < 30;
                round++)
            {
                long begun = Stopwatch.GetTimestamp();
                best = answers() ? Math.Min(best, Stopwatch.GetElapsedTime(begun).TotalMilliseconds) : best;
            }
        }
        catch (Exception error) when (error is OperationCanceledException or LimitExceededException)
        {
        }

        return best;
    }

    private static string System(Random random, out int n)
    {
        int Between(int least, int most) =>
            (int)Math.Exp(Math.Log(least) + (random.NextDouble() * Math.Log((most + 1.0) / least)));

        n = Between(100, 200_000);
        string flags = (random.Next(2) == 0 ? ",circular" : "") + (random.Next(5) == 0 ? ",G" : "");
        return random.Next(6) switch
        {
            0 => $"k-out-of-n(n={n},k={Between(2, n / 2)})",
            1 => $"m-consecutive(n={n},m={Between(2, 10)},k={Between(2, 9)}{flags})",
            2 => $"within(n={n},r={Between(2, 4)},window={Between(5, 14)}{flags})",
            3 => $"nfk(n={n},f={Between(8, 50)},k={Between(2, 7)}{flags})",
            _ => $"consecutive(n={n},k={Between(2, Math.Min(300, n / 3))}{flags})",
        };
    }

    private static ComponentModel Model(Random random, int n)
    {
        double risk = Math.Pow(10, -0.3 - (2 * random.NextDouble()));
        double Chance() => 1 - (risk * (0.5 + random.NextDouble()));
        return random.Next(6) switch
        {
            0 or 1 => ComponentModel.Iid(Chance()),
            2 => ComponentModel.Markov(Chance(), Chance(), 0.5),
            _ => ComponentModel.Independent(Enumerable.Range(0, n).Select(_ => Chance())),
        };
    }
}
