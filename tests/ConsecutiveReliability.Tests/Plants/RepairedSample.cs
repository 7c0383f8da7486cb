using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.LifeEstimates;
using static System.FormattableString;

namespace ConsecutiveReliability.Tests;

/// <summary>A small repaired system, with its exact first outage and that by a forced route.</summary>
internal sealed class RepairedSample(string system, string life, string maintenance)
{
    private readonly MaintainedSystem plant = RepairTests.Plant(system, life, maintenance);

    public SystemLifetime Exact => plant.FirstOutage;

    private Upkeep Upkeep => plant.Maintenance.Closed(plant.Model).Fitted(plant.System.ComponentCount);

    /// <summary>A local rule on a line or a ring, with parts from equal to a thousand times apart.</summary>
    /// <param name="random">The source of the choices.</param>
    /// <param name="n">The components.</param>
    /// <param name="odds">About the repair time over the life.</param>
    /// <param name="more">More arguments of the repair.</param>
    public static RepairedSample Draw(Random random, int n, double odds, string more = "")
    {
        string ring = random.Next(3) == 0 ? ",circular" : "";
        string system = random.Next(9) switch
        {
            0 or 1 => $"consecutive(n={n},k=2{ring})",
            2 or 3 => $"consecutive(n={n},k={random.Next(3, 5)}{ring})",
            4 => $"within(n={n},r={random.Next(2, 4)},window={random.Next(3, 6)}{ring})",
            5 => $"motifs(n={n},shapes={Pick("[[1,3]]", "[[1,2,4],[1,3,4]]", "[[1,4],[1,2,3]]", "[[1,2,4]]")}{ring})",
            6 => $"relay(at={List(i => i + 1)},reach={List(_ => random.Next(2, 5))},source-reach=3,end={n + 1})",
            7 => $"weighted-within(weights={List(i => i == 1 ? 3 : random.Next(i < 3 ? 1 : 0, 4))},r=4,window=3{ring})",
            _ => Pick(
                $"lattice(rows={n / 2},columns=2,r=2,s={random.Next(1, 3)})",
                $"blocks(series,consecutive(n={n - 3},k=2),consecutive(n=3,k=3))"),
        };
        n = SystemStructure.Parse(system).ComponentCount;
        (double lives, double repairs) = (Pick(0, 0.3, 1.5, 3), Pick(0, 0, 0.3, 1));
        return new(
            system,
            $"exponential(rate={List(_ => odds * Spread(lives))})",
            $"repair(mttr={List(_ => Spread(repairs))}{more})");

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

        double Spread(double decades) => Math.Pow(10, decades * (random.NextDouble() - 0.5));

        string List(Func<int, double> item) =>
            $"[{string.Join(',', Enumerable.Range(0, n).Select(i => Invariant($"{item(i):G3}")))}]";
    }

    public Estimated<Probability> Survival(string route, double t, Tolerance tolerance) =>
        Force(SurvivalEstimate.Planner, route, new SurvivalInput(Upkeep, t, tolerance));

    public Estimated<double> Mean(string route, Tolerance tolerance) =>
        Force(MeanEstimate.Planner, route, new MeanInput(Upkeep, tolerance));

    /// <summary>The distance of an estimate from the truth, in the smaller tail.</summary>
    public static WideDouble Distance(Probability truth, Probability found) => WideDouble.Abs(
        truth.IsLikely ? truth.Complement.WideValue - found.Complement.WideValue : truth.WideValue - found.WideValue);

    public override string ToString() => $"{system} {life} {maintenance}";

    // Null if the route gives up. Those for repair are the last of their name.
    private TAnswer Force<TInput, TAnswer>(Planner<TInput, TAnswer> planner, string route, TInput input) =>
        planner.Force(planner.Routes.Last(each => each.Name == route), plant.System.Structure, input, default).Answer;
}
