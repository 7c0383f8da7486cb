using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class ClassesCommand
{
    private static readonly TextOption Failures =
        new("--failures", "J", "List only the classes with this many failed components.");

    public static Question Question { get; } = new(
        "classes",
        "Group the states into classes of rotations, and count the rotations of each that fail the system.",
        "\"m-consecutive(n=9,m=2,k=3)\" --failures 6",
        Answer,
        Input.Systems, Failures, Input.Components);

    private static Table Answer(Request request)
    {
        Table table = new(["system", "failed"], ["gaps", "size", "failing"]);
        foreach (GivenSystem subject in request.Systems())
        {
            int n = subject.System.ComponentCount;
            int? failures = request.Has(Failures) ? (int)request.Integer(Failures, 0, n) : null;
            table.Expect(LeastStates(n, failures) / n);
            foreach (RotationClass found in subject.System.RotationClasses(failures, request.Token))
            {
                string failed = string.Join(' ', found.Failed.Select(position => position + 1));
                table.Add(subject, failed, string.Join(' ', found.Gaps), found.Size, found.FailingRotations.Length);
            }
        }

        return table;
    }

    // 2ⁿ or C(n, failures), cut off at a size that no table can hold.
    private static double LeastStates(int n, int? failures)
    {
        const int Doublings = 64;
        IEnumerable<double> factors = failures is int count
            ? Enumerable.Range(0, Math.Min(count, n - count)).Select(i => (n - i) / (i + 1.0))
            : Enumerable.Repeat(2.0, n);
        return factors.Take(Doublings)
            .Aggregate(1.0, (states, factor) => Math.Min(states * factor, Math.ScaleB(1, Doublings)));
    }
}
