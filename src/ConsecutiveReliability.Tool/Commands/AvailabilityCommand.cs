using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class AvailabilityCommand
{
    private const int Digits = 10;

    private static readonly string[] Shared = ["availability", "unavailability", "frequency"];

    public static Question Question { get; } = new(
        "availability",
        "How much of the time a repaired or renewed system works, and how often it stops: "
        + "in the long run, or at times.",
        "\"k-out-of-n(n=6,k=3)\" --life \"exponential(mean=2y)\" --maintenance \"repair(mttr=3d,crews=1)\"",
        Answer,
        [Input.Systems, .. Input.Life, Input.Maintenance, Input.Times, Input.Plot])
    {
        PresumesMaintenance = true,
    };

    public static Table InTheLongRun(Request request, bool isExact)
    {
        Table table = new(request.LifeKeys, [.. Shared, "mean_up", "mean_down"]) { Digits = Digits };
        IReadOnlyList<GivenLife> lives = request.Lives();
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenLife life in lives)
            {
                MaintainedSystem plant = request.Maintained(subject, life);
                Cell[] measures = isExact
                    ? Cells(plant.ExactSteadyState(request.Token))
                    : Cells(plant.SteadyState(request.Token));
                table.Add([.. request.KeysOf(subject, life), .. measures]);
            }
        }

        return request.Templates() is [{ Point: not null }, ..]
            ? table.Plot("system", "unavailability", "frequency")
            : table;
    }

    public static Table OverTime(Request request, double[] times)
    {
        Table table =
            new([.. request.LifeKeys, "t"], [.. Shared, "mean_unavailability", "outages"]) { Digits = Digits };
        IReadOnlyList<GivenLife> lives = request.Lives();
        foreach (GivenSystem subject in request.Systems())
        {
            foreach (GivenLife life in lives)
            {
                foreach (AvailabilityPoint point in request.Maintained(subject, life)
                    .Availability(times, request.Token))
                {
                    if (point.Frequency is null)
                    {
                        table.Note("Empty cells under frequency: the lifetimes have no density at that time.");
                    }

                    table.Add([
                        .. request.KeysOf(subject, life),
                        Cell.Given(point.Time),
                        .. Cell.Tails(point.Availability),
                        point.Frequency ?? Cell.Empty,
                        point.MeanUnavailability,
                        point.Outages,
                    ]);
                }
            }
        }

        return table.Plot("t", "unavailability", "outages");
    }

    private static Table Answer(Request request)
    {
        if (!request.Has(Input.Times))
        {
            return InTheLongRun(request, request.IsExact);
        }

        request.RefuseExact("the probabilities at a time are irrational");
        return OverTime(request, request.Times());
    }

    private static Cell[] Cells(SteadyState state) =>
        [.. Cell.Tails(state.Availability), state.FailureFrequency, state.MeanUpTime, state.MeanDownTime];

    private static Cell[] Cells(ExactSteadyState state) =>
        [.. Cell.Tails(state.Availability), state.FailureFrequency, state.MeanUpTime, state.MeanDownTime];
}
