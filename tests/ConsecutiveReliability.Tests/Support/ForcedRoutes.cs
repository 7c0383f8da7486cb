namespace ConsecutiveReliability.Tests;

/// <summary>Forces each route of a planner in turn, and remembers which have answered.</summary>
internal sealed class ForcedRoutes<TInput, TAnswer>(Planner<TInput, TAnswer> planner)
{
    private readonly HashSet<string> answered = [];

    /// <summary>Checks the answer of every route that applies and would not take long.</summary>
    public void Check(Structure system, TInput input, Action<TAnswer> check, double mostCost = 3e8)
    {
        foreach (var route in planner.Routes.Where(route => route.Quote(new(system, input, default)).Cost <= mostCost))
        {
            if (planner.Force(route, system, input, default) is { Obstacle: null } outcome)
            {
                answered.Add(route.Name);
                var error = Record.Exception(() => check(outcome.Answer));
                Assert.True(
                    error is null,
                    $"{route.Name} on {system.BriefText()} with {Phrase.Brief($"{input}")}: {error?.Message}");
            }
        }
    }

    /// <summary>Fails if a route was never reached, so that a new one cannot go untested.</summary>
    public void AssertAllAnswered() => Assert.Empty(planner.Routes.Select(route => route.Name).Except(answered));
}
