using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Importance;

/// <summary>
/// A route that finds the Birnbaum importances B and the risk Q. The risk given that a component works is then Q − q·B.
/// Where that loses its digits, because the component carries nearly all the risk, it is asked for on its own.
/// </summary>
internal abstract class BirnbaumRoute(string name) : IndependentImportanceRoute(name)
{
    private const double LeastShareLeft = 1e-3;

    protected static GiveUp? Complete(
        Job<ComponentModel> job,
        SequentialModel model,
        Func<int, WideDouble> birnbaum,
        Probability reliability,
        Sensitivity[] results)
    {
        (WideDouble risk, List<int> dominant) = (reliability.Complement.WideValue, []);
        WideDouble least = risk * LeastShareLeft;
        for (int position = 0; position < results.Length; position++)
        {
            WideDouble critical = birnbaum(position);
            results[position] =
                new(critical, risk - (critical * model.ChanceAt(position).Complement.WideValue));
            if (results[position].RiskIfWorking < least)
            {
                dominant.Add(position);
            }
        }

        return dominant.Count == 0 ? null : AskOneByOne(job, model, dominant, results);
    }

    private static GiveUp? AskOneByOne(
        Job<ComponentModel> job, SequentialModel model, List<int> positions, Sensitivity[] results)
    {
        int n = job.ComponentCount;
        Probability[] chances = [.. Enumerable.Range(0, n).Select(position => model.ChanceAt(position))];

        // A working component opens a ring of failures into the line of the others.
        Structure? line = CutRing.Of(job.System) is { Failures: 0 } cut ? cut.Line : null;
        (Structure system, ReliabilityInput first) = (line ?? job.System, Given(positions[0]));
        double each = (20.0 * n) + ReliabilityQuestion.Planner.Estimate(system, first);
        if (each * positions.Count > job.RivalCost)
        {
            return new("many components each carry nearly all the risk");
        }

        Threads.For(positions.Count, each, 0, index =>
        {
            Probability given = ReliabilityQuestion.Planner.Answer(system, Given(positions[index]), job.Token);
            results[positions[index]] = results[positions[index]] with { RiskIfWorking = given.Complement.WideValue };
        }, job.Token);
        return null;

        ReliabilityInput Given(int working)
        {
            (Probability[] before, Probability[] after) = (chances[..working], chances[(working + 1)..]);
            Probability[] others = line is null ? [.. before, new(1), .. after] : [.. after, .. before];
            return new(ComponentModel.Independent(others), Tolerance: double.MaxValue);
        }
    }
}

/// <summary>One pass up a <see cref="TiltedTree"/> and one back down.</summary>
internal sealed class TiltedTreeImportanceRoute() : BirnbaumRoute("tilted-tree")
{
    protected override Quote Price(Job<ComponentModel> job) =>
        TiltedTreeRoute.Quote(job.System, job.Input) is var up && up.Obstacle is null ? new(3 * up.Cost) : up;

    protected override GiveUp? Fill(Job<ComponentModel> job, SequentialModel model, Sensitivity[] results)
    {
        if (TiltedTreeRoute.Tree(job.System, model, keepsNodes: true, job.Token) is not { } tree)
        {
            return TiltedTreeRoute.Certain;
        }

        WideDouble[] critical = tree.OneShort();
        return Complete(job, model, position => critical[position], tree.Fewer(), results);
    }
}

/// <summary>The runs on both sides of each component. A system and its dual have the same critical states.</summary>
internal sealed class RunRenewalImportanceRoute() : BirnbaumRoute("run-renewal")
{
    protected override Quote Price(Job<ComponentModel> job) =>
        SingleRun.Of(job.System, job.Input) is { } run
            ? run.Quote(90 + (run.System.IsCircular ? 4.0 * (run.K + 8) : 0))
            : No(Needs.SingleRun);

    protected override GiveUp? Fill(Job<ComponentModel> job, SequentialModel model, Sensitivity[] results)
    {
        (SingleRun run, int n) = (SingleRun.Of(job.System, model)!.Value, job.ComponentCount);
        Probability reliability = ReliabilityQuestion.Planner.Answer(
            job.System, new(model, Tolerance: 1e-12 + Drift.OfEqualSteps(n)), job.Token);
        if (WideDouble.Min(reliability.WideValue, reliability.Complement.WideValue) >= PlainRange.LeastTrusted)
        {
            PlainDouble[] plain = Critical<RegisterPair, PlainDouble>(run, model.PlainSource(n), job.Token);
            if (Array.TrueForAll(plain, critical => critical.Value >= PlainRange.LeastTrusted))
            {
                return Complete(job, model, position => plain[position].Value, reliability, results);
            }
        }

        WideDouble withRun = (run.System.IsDual ? reliability : reliability.Complement).WideValue;
        FailureChain<WideDouble> chain = model.WideSource(n, job.Token);
        WideDouble[] wide = run.IsRoomyRing && withRun <= SingleRun.Negligible
            ? RunCriticality<WideDouble>.OfRareRuns(run.Steps(chain), run.K)
            : Critical<OneLane<WideDouble>, WideDouble>(run, chain, job.Token);
        return Complete(job, model, position => wide[position], reliability, results);
    }

    private static T[] Critical<TLanes, T>(SingleRun run, FailureChain<T> chain, CancellationToken cancellationToken)
        where TLanes : struct, ILanes<TLanes, T>
        where T : struct, ISemiring<T> => run.System.IsCircular
        ? RunCriticality<T>.OfRing<TLanes>(run.Steps(chain), run.K, cancellationToken)
        : RunCriticality<T>.OfLine(run.Steps(chain, margin: 1), run.K);
}
