using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class RecurrenceCommand
{
    public static Question Question { get; } = new(
        "recurrence",
        "The generating function of the reliability over all n. Write the system without n.",
        "\"consecutive(k=3)\" --p 0.9",
        Answer,
        Input.Systems, Input.P, Input.Q);

    private static Table Answer(Request request)
    {
        TextOption given = (TextOption)request.OneOf(Input.P, Input.Q);
        (GivenModel Model, GivenNumber Number)[] models = [.. request.Models().Zip(request.Numbers(given))];
        Table table = new(["system", "components", "power"], ["numerator", "denominator"]);
        foreach (GivenSystem subject in request.Templates())
        {
            foreach ((GivenModel model, GivenNumber number) in models)
            {
                GeneratingFunction found =
                    subject.Template.Recurrence(given == Input.P ? number.Exact : 1 - number.Exact, request.Token);
                for (int power = 0; power < Math.Max(found.Numerator.Length, found.Denominator.Length); power++)
                {
                    table.Add(
                        subject,
                        model,
                        power,
                        Coefficient(found.Numerator, power),
                        Coefficient(found.Denominator, power));
                }
            }
        }

        return table;

        Cell Coefficient(ImmutableArray<Rational> polynomial, int power) =>
            request.IsExact
                ? polynomial.ElementAtOrDefault(power)
                : (Cell)polynomial.ElementAtOrDefault(power).ToWideDouble();
    }
}
