using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Policies;

namespace ConsecutiveReliability.Questions.RepairEstimates;

/// <summary>Plays out the failures and repairs of a system, from new to its first outage.</summary>
internal sealed class RepairSimulation
{
    private const double BytesPerComponent = 64;

    private readonly int n;
    private readonly Upkeep upkeep;
    private readonly Law[] laws;
    private readonly Func<OutageWatch> newWatch;
    private readonly double costOfFailure;
    private readonly CancellationToken cancellationToken;

    public RepairSimulation(Structure system, Upkeep upkeep, CancellationToken cancellationToken)
    {
        (n, this.upkeep, this.cancellationToken) = (system.ComponentCount, upkeep, cancellationToken);
        laws = upkeep.Lives.Traits.IndependentLaws!;
        (newWatch, double costOfWatch) = OutageWatch.Of(system, cancellationToken);
        costOfFailure = costOfWatch + (2 * CostOfLife(n, upkeep));
    }

    public static double BytesEach(int n) => BytesPerComponent * n;

    /// <summary>The cost of a run in which nothing fails.</summary>
    public static double LeastCost(int n, Upkeep upkeep) => 100 + (n * CostOfLife(n, upkeep));

    /// <summary>Samples a function of the time of the first outage.</summary>
    /// <param name="until">An outage after this time counts as never.</param>
    /// <param name="value">The function.</param>
    /// <param name="rivalCost">The cost of the next best route.</param>
    /// <param name="average">Averages the samples.</param>
    public Outcome<T> Run<T>(
        double until, Func<double, double> value, double rivalCost, Func<Sampler, Outcome<T>> average)
    {
        // Where outages are rare, a single run can show that all of them would cost more than the next route.
        double mostCost = Math.Min(Sampler.MostCostEach, rivalCost / 20), leastCost = LeastCost(n, upkeep);
        bool wasCutShort = false;
        Outcome<T> outcome = average(new(leastCost, NewDraw) { BytesEach = BytesEach(n) });
        return wasCutShort && mostCost < Sampler.MostCostEach ? GiveUp.Costing(4 * rivalCost) : outcome;

        Draw NewDraw()
        {
            History history = new(this);
            return (ref random) =>
            {
                (double? outage, long failures) = history.Play(until, mostCost / costOfFailure, ref random);
                if (outage is null)
                {
                    wasCutShort = true;
                }

                return outage is { } t ? new(value(t), leastCost + (failures * costOfFailure)) : Sampler.Endless;
            };
        }
    }

    private static double CostOfLife(int n, Upkeep upkeep) => (4 * Math.Log2(n))
        + (upkeep.Lives.Traits.IndependentLaws![0] is ExponentialLaw or WeibullLaw ? 25 : 2000);

    /// <summary>Scratch space for one thread.</summary>
    private sealed class History(RepairSimulation of)
    {
        private readonly OutageWatch watch = of.newWatch();

        // The working components by the time of their failure.
        private readonly PriorityQueue<int, double> working = new();

        // The crews give every failed component the same effort, so one running total of it says when each is done.
        private readonly PriorityQueue<int, double> failed = new();

        /// <summary>The time of the outage, or null after too many failures; and how many there were.</summary>
        public (double? Outage, long Failures) Play(double until, double mostFailures, ref SeededRandom random)
        {
            Renew(until, ref random);
            (double now, double effort, long failures) = (0, 0, 0);
            Pace pace = new(0, of.cancellationToken);
            for (; working.Count + failed.Count > 0 && failures <= mostFailures; pace.Step((long)of.costOfFailure))
            {
                double speed = of.upkeep.Crews is int crews && crews < failed.Count ? (double)crews / failed.Count : 1;
                double next = working.TryPeek(out int component, out double time) ? time : double.PositiveInfinity;
                if (failed.TryPeek(out int repaired, out double done) && (done - effort) / speed < next - now)
                {
                    now += (done - effort) / speed;
                    watch.Repair(failed.Dequeue());

                    // Starting again from 0 keeps the digits of repairs that are far shorter than the lives.
                    effort = failed.Count > 0 ? done : 0;
                    Start(repaired, now, until, ref random);
                    continue;
                }

                effort += failed.Count > 0 ? (next - now) * speed : 0;
                (now, failures) = (next, failures + 1);
                double[] means = of.upkeep.Repairs!.Means;
                double needed = means[component % means.Length] * random.NextExponential();
                failed.Enqueue(working.Dequeue(), effort + needed);
                if (watch.Fail(component))
                {
                    return (now, failures);
                }
            }

            return (failures <= mostFailures ? double.PositiveInfinity : null, failures);
        }

        private void Renew(double until, ref SeededRandom random)
        {
            while (failed.Count > 0)
            {
                watch.Repair(failed.Dequeue());
            }

            working.Clear();
            Pace pace = new(0, of.cancellationToken);
            for (int component = 0; component < of.n; component++, pace.Step(50))
            {
                Start(component, 0, until, ref random);
            }
        }

        private void Start(int component, double now, double until, ref SeededRandom random)
        {
            Law law = of.laws[component % of.laws.Length];
            double end = now + law.TimeOfWear(random.NextExponential(), of.cancellationToken);
            if (end <= until && double.IsFinite(end))
            {
                working.Enqueue(component, end);
            }
        }
    }
}
