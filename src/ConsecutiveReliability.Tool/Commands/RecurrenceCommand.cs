using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class RecurrenceCommand
{
    public static Question Question { get; } = new(
        "recurrence",
        "The generating function of the reliability over all n. Write the system without n. "
        + "With no MODEL, p stays open.",
        "\"consecutive(k=3)\" --p 0.9",
        Answer,
        Input.Systems, Input.P, Input.Q, Input.ModelText);

    private static Table Answer(Request request) => request.HasComponents ? WithNumbers(request) : WithOpenP(request);

    private static Table WithNumbers(Request request)
    {
        Table table = new(["system", "components", "power"], ["numerator", "denominator", "decay"]);
        foreach (GivenSystem subject in request.Templates())
        {
            foreach (GivenModel model in request.Models())
            {
                GeneratingFunction found = subject.Template.RecurrenceUnder(model.Value, request.Token);
                for (int power = 0; power < Math.Max(found.Numerator.Length, found.Denominator.Length); power++)
                {
                    table.Add(
                        subject,
                        model,
                        power,
                        Number(found.Numerator, power),
                        Number(found.Denominator, power),
                        found.Decay);
                }
            }
        }

        return table;

        Cell Number(ImmutableArray<Rational> polynomial, int power) =>
            request.IsExact
                ? polynomial.ElementAtOrDefault(power)
                : (Cell)polynomial.ElementAtOrDefault(power).ToWideDouble();
    }

    private static Table WithOpenP(Request request)
    {
        Table table = new(["system", "components", "power"], ["numerator", "denominator"]);
        foreach (GivenSystem subject in request.Templates())
        {
            SymbolicGeneratingFunction found = subject.Template.SymbolicRecurrence(request.Token);
            for (int power = 0; power < Math.Max(found.Numerator.Length, found.Denominator.Length); power++)
            {
                table.Add(subject, "iid(p)", power, Formula(found.Numerator, power), Formula(found.Denominator, power));
            }
        }

        return table;

        static Cell Formula(ImmutableArray<PolynomialInP> polynomial, int power) =>
            power < polynomial.Length ? polynomial[power] : (Cell)"0";
    }
}
