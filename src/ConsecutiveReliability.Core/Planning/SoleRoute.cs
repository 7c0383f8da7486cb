namespace ConsecutiveReliability.Planning;

/// <summary>
/// Runs a question that has one algorithm so far, so that it is planned and explained as the others are.
/// </summary>
internal static class SoleRoute
{
    /// <summary>A route that reads the system's automaton, at so much for each state and position.</summary>
    public static T Sweep<T>(
        string question,
        string route,
        Structure system,
        double perState,
        Func<Automaton, T> run,
        CancellationToken cancellationToken) =>
        Answer<T>(
            question,
            new(
                route,
                job => job.Sweep(Cost.OfSweep(job.Size, job.ComponentCount, perState)),
                job => run(job.Automaton)),
            system,
            cancellationToken);

    /// <summary>A route that does not.</summary>
    public static T Direct<T>(
        string question,
        string route,
        Structure system,
        Quote quote,
        Func<T> run,
        CancellationToken cancellationToken) =>
        Answer<T>(question, new(route, _ => quote, _ => run()), system, cancellationToken);

    private static T Answer<T>(
        string question, Delegated<T> route, Structure system, CancellationToken cancellationToken) =>
        new Planner<object?, T>(question, route).Answer(system, null, cancellationToken);

    private sealed class Delegated<T>(string name, Func<Job<object?>, Quote> quote, Func<Job<object?>, T> run)
        : Route<object?, T>(name)
    {
        public override Quote Quote(Job<object?> job) => quote(job);

        public override Outcome<T> Run(Job<object?> job) => run(job);
    }
}
