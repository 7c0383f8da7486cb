namespace ConsecutiveReliability.Tool;

internal static class JointCommand
{
    private static readonly TextOption With = new("--with", "I", "Only the pairs of the component at this position, from 1.");

    public static Question Question { get; } = new(
        "joint",
        "The joint reliability importance of pairs of components.",
        "\"m-consecutive(n=5,m=2,k=2,l=1)\" --p 0.9 --with 1",
        Answer,
        [Input.Systems, .. Input.Model, With]);

    private static Table Answer(Request request)
    {
        Table table = new(["system", "components", "i", "j"], ["joint"]) { Digits = 10 };
        IReadOnlyList<Model> models = request.Models();
        foreach (Subject subject in request.Systems())
        {
            int n = subject.System.ComponentCount;
            int? first = request.Has(With) ? (int)request.Integer(With, 1, n) - 1 : null;
            table.Expect(models.Count * (n - 1.0) * (first is null ? n / 2.0 : 1));
            foreach (Model model in models)
            {
                foreach (PairImportance<Cell> pair in Pairs(subject.System, model.Value, first, request))
                {
                    table.Add(subject, model, pair.First + 1, pair.Second + 1, pair.Value);
                }
            }

            if (n == 1)
            {
                table.Note("A system of one component has no pairs.");
            }
        }

        return table;
    }

    private static IEnumerable<PairImportance<Cell>> Pairs(SystemStructure system, ComponentModel model, int? first, Request request) => request.IsExact
        ? (first is { } exact ? system.ExactJointImportance(model, exact, request.Token) : system.ExactJointImportance(model, request.Token))
            .Select(pair => new PairImportance<Cell>(pair.First, pair.Second, pair.Value))
        : (first is { } rounded ? system.JointImportance(model, rounded, request.Token) : system.JointImportance(model, request.Token))
            .Select(pair => new PairImportance<Cell>(pair.First, pair.Second, pair.Value));
}
