using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class ReplaceCommand
{
    private static readonly TextOption PlannedCost =
        new("--planned-cost", "A", "The cost of replacing a system that still works.");

    private static readonly TextOption FailureCost =
        new("--failure-cost", "B", "The whole cost of replacing one that has failed.");

    public static Question Question { get; } = new(
        "replace",
        "The age at which replacing the whole system costs least in the long run.",
        "\"consecutive(n=20,k=3)\" --life \"weibull(shape=2,scale=1000)\" --planned-cost 1 --failure-cost 10",
        Answer,
        [Input.Systems, .. Input.Life, PlannedCost, FailureCost])
    {
        NeverExact = "the best age is irrational in general",
    };

    private static Table Answer(Request request)
    {
        Table table = new(["system", "life"], ["age", "cost_rate", "never_rate"]) { Digits = 8 };
        IReadOnlyList<GivenLife> lives = request.Lives();
        (double planned, double failure) = (request.Read(PlannedCost, Cost), request.Read(FailureCost, Cost));
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenLife life in lives)
            {
                ReplacementPlan plan = request.Lifetime(subject, life).BestReplacement(planned, failure, request.Token);
                table.Add(subject, life, plan.Age, plan.CostRate, plan.NeverRate);
            }
        }

        return table;
    }

    private static double Cost(string text) =>
        Rational.Parse(text).ToWideDouble().ToDouble() is > 0 and var cost && double.IsNormal(cost)
            ? cost
            : throw new FormatException($"{Failure.Quote(text)} is no cost. It must be from 1e-307 to 1e308.");
}
