using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class JointCommand
{
    private static readonly TextOption With =
        new("--with", "I[,J]", "Only the pairs of the component at position I, from 1; or only its pair with J.");

    public static Question Question { get; } = new(
        "joint",
        "The joint reliability importance of pairs of components.",
        "\"m-consecutive(n=5,m=2,k=2,l=1)\" --p 0.9 --with 1",
        Answer,
        [Input.Systems, .. Input.Model, With, Input.Plot]);

    private static Table Answer(Request request)
    {
        Table table = new(["system", "components", "i", "j"], ["joint"]) { Digits = 10 };
        IReadOnlyList<GivenModel> models = request.Models();
        foreach (GivenSystem subject in request.Systems())
        {
            int n = subject.System.ComponentCount;
            (int? first, int? second) = Chosen(request, n);
            table.Expect(models.Count * (n - 1.0) * (first is null ? n / 2.0 : 1));
            foreach (GivenModel model in models)
            {
                foreach ((int i, int j, Cell joint) in Pairs(subject.System, model.Value, first, request)
                    .Where(pair => second is null || pair.J == second))
                {
                    table.Add(subject, model, i + 1, j + 1, joint);
                }
            }

            if (n == 1)
            {
                table.Note("A system of one component has no pairs.");
            }
        }

        // Kan and Ozkut draw one pair against p, and the pairs of one component against the other's position.
        int pairs = table.Rows.Select(row => (row[2], row[3])).Distinct().Count();
        return table.Plot(
            models.Count > pairs && models.All(model => model.P is not null) ? "components" : "j", "joint");
    }

    private static (int? First, int? Second) Chosen(Request request, int n)
    {
        int[] positions =
            [.. (request.Text(With)?.Split(',') ?? []).Select(text => (int)Request.Integer(With, text, 1, n))];
        return positions switch
        {
            [] => (null, null),
            [int i] => (i - 1, null),
            [int i, int j] when i != j => (i - 1, j - 1),
            _ => throw new RefusalException("--with takes one position, or two different ones."),
        };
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
