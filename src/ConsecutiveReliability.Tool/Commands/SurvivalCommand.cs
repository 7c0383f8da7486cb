namespace ConsecutiveReliability.Tool;

internal static class SurvivalCommand
{
    public static Question Question { get; } = new(
        "survival",
        "The probability that the system still works at each time, with the density and the hazard rate.",
        "\"consecutive(n=20,k=3)\" --life \"weibull(shape=2,scale=1000)\" --t 0..1000:250",
        request => Tabulate(request, request.Lives(), request.Times()),
        [Input.Systems, .. Input.Life, Input.Times, Input.Plot])
    {
        NeverExact = "the probabilities at a time are irrational in general",
    };

    public static Table Tabulate(Request request, IReadOnlyList<Life> lives, double[] times)
    {
        Table table = new(["system", "life", "t"], ["survival", "failure", "density", "hazard"]) { Digits = 10 };
        foreach (Subject subject in request.Systems())
        {
            foreach (Life life in lives)
            {
                SystemLifetime lifetime = subject.System.Lifetime(life.Value, request.Token);
                foreach ((double t, Probability survival) in times.Zip(lifetime.SurvivalCurve(times, request.Token)))
                {
                    Cell[]? rates = table.Optional("density and hazard", () => Rates(lifetime, t, survival, request.Token));
                    table.Add([subject, life, Cell.Given(t), .. Cell.Tails(survival), .. rates ?? [Cell.Empty, Cell.Empty]]);
                }
            }
        }

        return table.Plot("t", "survival", "hazard");
    }

    // Each of the two costs a sweep, and the hazard gives the density while the system can still work.
    private static Cell[] Rates(SystemLifetime lifetime, double t, Probability survival, CancellationToken cancellationToken)
    {
        WideDouble hazard = lifetime.Hazard(t, cancellationToken);
        return [hazard.IsFinite ? hazard * survival.WideValue : lifetime.Density(t, cancellationToken), hazard];
    }
}
