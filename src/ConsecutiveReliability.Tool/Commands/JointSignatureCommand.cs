using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class JointSignatureCommand
{
    public static Question Question { get; } = new(
        "joint-signature",
        "On shared components, the probability that the i-th failure fails the first system and the j-th another.",
        "\"consecutive(n=5,k=2)\" \"consecutive(n=5,k=3,circular)\" --exact",
        Answer,
        Input.Systems, Input.Components);

    private static Table Answer(Request request)
    {
        Table table = new(["system", "other", "i", "j"], ["probability"]);
        (GivenSystem GivenSystem, SystemStructure System)? first = null;
        foreach (GivenSystem other in request.Systems())
        {
            if (first is not var (subject, system))
            {
                first = (other, other.System);
                continue;
            }

            int n = system.ComponentCount;
            table.Expect((double)n * n);
            ImmutableArray<ImmutableArray<Rational>> joint = system.JointSignature(other.System, request.Token);
            for (int i = 1; i <= n; i++)
            {
                for (int j = 1; j <= n; j++)
                {
                    table.Add(subject, other, i, j, request.IsExact ? joint[i][j] : (Cell)joint[i][j].ToWideDouble());
                }
            }
        }

        return table.Rows.Count > 0
            ? table
            : throw new RefusalException($"joint-signature needs two systems.\nFor example: {Question.Example}");
    }
}
