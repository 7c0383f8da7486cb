using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Commands;

internal static class PolynomialCommand
{
    private static readonly TextOption Basis = new(
        "--basis", "p|q|pq", "Powers of p, which is the default; of q = 1 - p; or p^power q^(n - power).");

    public static Question Question { get; } = new(
        "polynomial",
        "The reliability for identical components, as a polynomial.",
        "\"consecutive(n=6,k=2)\" --basis q",
        Answer,
        Input.Systems, Basis, Input.Components);

    private static Table Answer(Request request)
    {
        PolynomialBasis basis = request.Text(Basis) switch
        {
            null or "p" => PolynomialBasis.P,
            "q" => PolynomialBasis.Q,
            "pq" => PolynomialBasis.PAndQ,
            var other => throw new RefusalException($"--basis is {Failure.Quote(other)}, but must be p, q or pq."),
        };
        Table table = new(["system", "power"], ["coefficient"]);
        List<(GivenSystem Subject, ReliabilityPolynomial Polynomial)> found = [];
        foreach (GivenSystem subject in request.Systems())
        {
            ReliabilityPolynomial polynomial = subject.System.ReliabilityPolynomial(request.Token);
            found.Add((subject, polynomial));
            foreach ((int power, BigInteger coefficient) in polynomial.Coefficients(basis, request.Token).Index())
            {
                table.Add(subject, power, coefficient);
            }
        }

        // Unlike a display, a formula in the text can break across lines.
        table.Latex = () => string.Join("\n\n", found.Select(each =>
            $"% {Escape.ForTerminal(each.Subject.Text)}\n$R = {each.Polynomial.ToLatex(basis, request.Token)}$"));
        return table;
    }
}
