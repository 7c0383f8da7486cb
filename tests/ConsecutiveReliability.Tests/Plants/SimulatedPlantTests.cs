using static ConsecutiveReliability.Tests.RepairTests;

namespace ConsecutiveReliability.Tests;

/// <summary>A simulation written from the definitions, which knows nothing of chains or periods' formulas.</summary>
public class SimulatedPlantTests
{
    private const int N = 5, Runs = 20_000;
    private const double Mission = 4, Period = 1.5;

    private static readonly double[] Scales = [1, 2, 3, 1.5, 2.5], RepairTimes = [0.5, 1, 0.25, 0.5, 2];

    [Theory]
    [InlineData(1, "repair(mttr=[0.5,1,0.25,0.5,2])", N)]
    [InlineData(1, "repair(mttr=[0.5,1,0.25,0.5,2],crews=1)", 1)]
    [InlineData(2, "renew(every=1.5)", 0)]
    public void TheEngineAgreesWithinFourStandardErrors(int shape, string maintenance, int crews)
    {
        MaintainedSystem plant =
            Plant("consecutive(n=5,k=2)", $"weibull(shape={shape},scale=[1,2,3,1.5,2.5])", maintenance);
        Random random = new(13);
        History[] runs = [.. Enumerable.Range(0, Runs).Select(_ => Simulate(random, shape, crews))];
        AvailabilityPoint point = plant.Availability([Mission])[0];
        Agrees(plant.FirstOutage.Mttf().Value, run => run.FirstOutage);
        Agrees(plant.FirstOutage.Survival(2).Value, run => run.FirstOutage > 2 ? 1 : 0);
        Agrees(point.MeanUnavailability.ToDouble() * Mission, run => run.DownTime);
        Agrees(point.Outages.ToDouble(), run => run.Outages);

        void Agrees(double computed, Func<History, double> measure)
        {
            double mean = runs.Average(measure);
            double error = Math.Sqrt(runs.Average(run => Math.Pow(measure(run) - mean, 2)) / Runs);
            Assert.InRange(computed, mean - (4 * error), mean + (4 * error));
        }
    }

    // Each component has some life or some repair work left. Without crews, all are renewed in each period.
    private static History Simulate(Random random, int shape, int crews)
    {
        bool[] isDown = new bool[N];
        double[] left = [.. Enumerable.Range(0, N).Select(Life)];
        double renewal = crews == 0 ? Period : double.PositiveInfinity;
        History history = new(double.PositiveInfinity, 0, 0);
        for (double now = 0; now < Mission || double.IsInfinity(history.FirstOutage);)
        {
            double effort = Math.Min(1, crews / Math.Max(1.0, isDown.Count(down => down)));
            double[] speeds = [.. isDown.Select(down => down ? effort : 1)];
            int next = Enumerable.Range(0, N).MinBy(i => left[i] / speeds[i]);
            double step = Math.Min(left[next] / speeds[next], renewal - now);
            bool renews = step == renewal - now;
            bool wasOut = IsOut();
            history.DownTime += wasOut ? Math.Clamp(Mission - now, 0, step) : 0;
            now += step;
            left = [.. left.Select((own, i) => renews ? Life(i) : own - (step * speeds[i]))];
            if (renews)
            {
                Array.Clear(isDown);
                renewal += Period;
                continue;
            }

            isDown[next] = !isDown[next];
            left[next] = isDown[next] ? RepairTimes[next] * Exponential() : Life(next);
            if (!wasOut && IsOut())
            {
                history.FirstOutage = Math.Min(history.FirstOutage, now);
                history.Outages += now <= Mission ? 1 : 0;
            }
        }

        return history;

        bool IsOut() => Enumerable.Range(1, N - 1).Any(i => isDown[i - 1] && isDown[i]);

        double Exponential() => -Math.Log(1 - random.NextDouble());

        double Life(int i) => Scales[i] * Math.Pow(Exponential(), 1.0 / shape);
    }

    private record struct History(double FirstOutage, double DownTime, int Outages);
}
