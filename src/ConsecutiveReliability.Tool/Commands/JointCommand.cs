using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class JointCommand
{
    private static readonly TextOption With =
        new("--with", "I", "Only the pairs of the component at this position, from 1.");

    public static Question Question { get; } = new(
        "joint",
        "The joint reliability importance of pairs of components.",
        "\"m-consecutive(n=5,m=2,k=2,l=1)\" --p 0.9 --with 1",
        Answer,
        [Input.Systems, .. Input.Model, With]);

    private static Table Answer(Request request)
    {
        Table table = new(["system", "components", "i", "j"], ["joint"]) { Digits = 10 };
        IReadOnlyList<GivenModel> models = request.Models();
        foreach (GivenSystem subject in request.Systems())
        {
            int n = subject.System.ComponentCount;
            int? first = request.Has(With) ? (int)request.Integer(With, 1, n) - 1 : null;
            table.Expect(models.Count * (n - 1.0) * (first is null ? n / 2.0 : 1));
            foreach (GivenModel model in models)
            {
                foreach ((int i, int j, Cell joint) in Pairs(subject.System, model.Value, first, request))
                {
                    table.Add(subject, model, i + 1, j + 1, joint);
                }
            }

            if (n == 1)
            {
                table.Note("A system of one component has no pairs.");
            }
        }

        return table;
    }

    private static IEnumerable<(int I, int J, Cell Joint)> Pairs(
        SystemStructure system, ComponentModel model, int? first, Request request)
    {
        CancellationToken token = request.Token;
        return (first, request.IsExact) switch
        {
            (int i, true) => system.ExactJointImportance(model, i, token).Select(Exact),
            (null, true) => system.ExactJointImportance(model, token).Select(Exact),
            (int i, false) => system.JointImportance(model, i, token).Select(Rounded),
            (null, false) => system.JointImportance(model, token).Select(Rounded),
        };

        static (int, int, Cell) Exact(PairImportance<Rational> pair) => (pair.First, pair.Second, pair.Value);

        static (int, int, Cell) Rounded(PairImportance<WideDouble> pair) => (pair.First, pair.Second, pair.Value);
    }
}
