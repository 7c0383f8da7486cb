namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>The points of a curve.</summary>
/// <param name="Grid">The components at each point.</param>
/// <param name="Tolerance">The relative error that each tail may have.</param>
/// <param name="TinyTailsMatter">Whether tails below 1e-280 must be accurate. A quadrature does not need them.</param>
internal sealed record CurveInput(ChanceGrid Grid, double Tolerance, bool TinyTailsMatter)
{
    public ReliabilityInput At(int point) => new(Grid.At(point), Tolerance, TinyTailsMatter);
}

/// <summary>
/// The reliability at many points, on all cores. The work is cut up the same way on any number of them.
/// </summary>
internal static class CurveQuestion
{
    public static Planner<CurveInput, Probability[]> Planner { get; } = new(
        "reliability curve",
        new BlockCurveRoute(),
        new PointByPoint(),
        new InLanes(),
        new Counting(),
        RenumberedReliability.Curve);

    public static Probability[] Curve(this Structure system, CurveInput input, CancellationToken cancellationToken) =>
        input.Grid.Count == 0 ? [] : Planner.Answer(system, input, cancellationToken);

    private static Probability[] NewResults(Job<CurveInput> job) =>
        new Probability[Budget.ReserveArray(job.Input.Grid.Count, 32, "The curve", "ask for fewer points")];

    private static Probability AtPoint(Job<CurveInput> job, int point) =>
        ReliabilityQuestion.Planner.Answer(job.System, job.Input.At(point), job.Token);

    private sealed class PointByPoint() : Route<CurveInput, Probability[]>("point-by-point")
    {
        private const double Planning = 1500;

        public override Quote Quote(Job<CurveInput> job)
        {
            (ChanceGrid grid, double tolerance, _) = job.Input;
            double one =
                ReliabilityQuestion.Planner.Estimate(job.System, new(grid.Typical, tolerance), job.MeasuredSize);
            return new(grid.Count * (grid.CostOfPoint + Planning + one), job.Size.States);
        }

        public override Outcome<Probability[]> Run(Job<CurveInput> job)
        {
            Probability[] results = NewResults(job);
            Threads.For(results.Length, 100_000, 0, point => results[point] = AtPoint(job, point), job.Token);
            return results;
        }
    }

    /// <summary>A route with one point to a lane.</summary>
    private abstract class LaneRoute(string name) : Route<CurveInput, Probability[]>(name)
    {
        protected delegate Lanes Kernel(ChanceBlock block, int sink, Span<Lanes> buffer);

        protected static Quote Priced(Job<CurveInput> job, double perState) =>
            Drift.OfEqualSteps(job.ComponentCount) > job.Input.Tolerance ? No(Needs.FewRoundings)
            : !Budget.Allows(Bytes(2 * job.Size.States)) ? new(double.PositiveInfinity)
            : job.Sweep(Math.Ceiling(job.Input.Grid.Count / (double)Lanes.Count)
                * ((4 * Cost.InLanes * job.ComponentCount) + (perState * job.Size.Visits)));

        protected static Probability[] InBlocks(Job<CurveInput> job, int bufferLength, Kernel kernel)
        {
            // A long sweep is worth a task for each block.
            Probability[] results = NewResults(job);
            int perTask = Lanes.Count * (job.Size.Visits > 100_000 ? 1 : 32);
            Threads.For(
                ((results.Length - 1) / perTask) + 1,
                job.Size.Visits * perTask / 4,
                Bytes(bufferLength),
                task =>
                {
                    using Scratch<Lanes> scratch = new(bufferLength);
                    int end = (int)Math.Min(results.Length, (task + 1L) * perTask);
                    for (int first = task * perTask, sink = Automaton.Fails; first < end; first += Lanes.Count)
                    {
                        sink = Fill(
                            job,
                            kernel,
                            scratch.Span,
                            sink,
                            first,
                            results.AsSpan(first, Math.Min(Lanes.Count, end - first)));
                    }
                },
                job.Token);
            return results;
        }

        private static double Bytes(double lanes) => lanes * Lanes.Count * sizeof(double);

        // One tail is enough while it is the smaller.
        // Returns which that is at the end of the block, for the next to try first.
        private static int Fill(
            Job<CurveInput> job, Kernel kernel, Span<Lanes> buffer, int sink, int first, Span<Probability> results)
        {
            ChanceBlock block = job.Input.Grid.Block(first);
            (Lanes tails, Lanes others, bool hasOthers, int smaller) =
                (kernel(block, sink, buffer), default, false, sink);
            for (int lane = 0; lane < results.Length; lane++)
            {
                double tail = PlainRange.Tail(Lanes.Values(ref tails)[lane]);
                smaller = tail > PlainRange.MostSubtracted ? 1 - sink : sink;
                if (smaller != sink)
                {
                    if (!hasOthers)
                    {
                        (others, hasOthers) = (kernel(block, smaller, buffer), true);
                    }

                    tail = PlainRange.Tail(Lanes.Values(ref others)[lane]);
                }

                results[lane] = tail < PlainRange.LeastTrusted && job.Input.TinyTailsMatter ? AtPoint(job, first + lane)
                    : smaller == Automaton.Works ? new(tail, 1 - tail)
                    : new(1 - tail, tail);
            }

            return smaller;
        }
    }

    private sealed class InLanes() : LaneRoute("lane-sweep")
    {
        private const int StatesInCache = 2000;

        public override Quote Quote(Job<CurveInput> job) =>
            Priced(job, Cost.InLanes * (job.Size.States < StatesInCache ? 1 : 3.5));

        public override Outcome<Probability[]> Run(Job<CurveInput> job)
        {
            Automaton automaton = job.Automaton;
            return InBlocks(
                job,
                2 * automaton.Width,
                (block, sink, buffer) => LaneSweep.Run(automaton, block, sink, buffer, job.Token));
        }
    }

    private sealed class Counting() : LaneRoute("counter-sweep")
    {
        // With fewer states, the weights of a group cost more than they save.
        private const int BreakEven = 14;

        public override Quote Quote(Job<CurveInput> job) => job.Size is { IsUniform: true, States: > 0 }
            ? Priced(job, Cost.InLanes / 2 * (1 + (BreakEven / job.Size.States)))
            : No(Needs.OneTable);

        public override Outcome<Probability[]> Run(Job<CurveInput> job) => CounterSweep.Of(job.Automaton) is { } counter
            ? InBlocks(job, counter.BufferLength, (block, sink, buffer) => counter.Run(block, sink, buffer, job.Token))
            : new GiveUp("the rule does more than count");
    }
}
