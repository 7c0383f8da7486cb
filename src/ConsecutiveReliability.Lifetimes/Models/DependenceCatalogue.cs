using ConsecutiveReliability.Models.Copulas;
using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability.Models;

/// <summary>The text names of the models that tie independent lives together.</summary>
internal static class DependenceCatalogue
{
    public static (CallForm Form, Func<Arguments, JointLaw, JointLaw> Tie)[] Entries { get; } =
    [
        (new("clayton(LIFE,theta)", "tau"),
            (a, lives) => Archimedean(a, lives, ClaytonCopula.OfTheta, ClaytonCopula.OfTau)),
        (new("gumbel(LIFE,theta)", "tau"),
            (a, lives) => Archimedean(a, lives, GumbelCopula.OfTheta, GumbelCopula.OfTau)),
        (new("gaussian(LIFE,rho)"),
            (a, lives) => DependentLifetimes.Joined(lives, GaussianCopula.Of(Number(a, "rho"), a.Invalid))),
        (new("beta-factor(LIFE,beta)"),
            (a, lives) => DependentLifetimes.BetaFactor(lives, Number(a, "beta"), a.Invalid)),
        (new("shocks(LIFE,rate,[width],[sets],[by])"), Shocks),
    ];

    public static bool Has(string name) => Array.Exists(Entries, entry => entry.Form.Name == name);

    /// <summary>The same text with sets in place of <c>by</c>: one for each label, in order of appearance.</summary>
    public static Call WithSets(Call call, Func<string, IReadOnlyList<string>> column)
    {
        if (call["by"] is not WordSyntax by || call.Name != "shocks" || call.Has("sets") || call.Has("width"))
        {
            return call;
        }

        IReadOnlyList<string> labels = column(by.Word);
        SyntaxNode[] sets =
        [
            .. Enumerable.Range(0, labels.Count)
                .Where(i => !string.IsNullOrWhiteSpace(labels[i]))
                .GroupBy(i => labels[i].Trim(), StringComparer.OrdinalIgnoreCase)
                .Select(set => SyntaxNode.ListOf(set.Select(i => (Rational)i + 1))),
        ];
        return sets.Length > 0
            ? call.WithFlag("by", isSet: false).With("sets", new ListSyntax([.. sets]))
            : throw new FormatException($"In shocks, by is {by}, but that column is empty.");
    }

    private static LawParameter Number(Arguments a, string name) =>
        a.Number(name, number => number.Exponent == 0, "a number of ordinary size").Coefficient;

    private static JointLaw Archimedean(
        Arguments a,
        JointLaw lives,
        Func<LawParameter, Refusal, Copula?> ofTheta,
        Func<LawParameter, Refusal, Copula?> ofTau)
    {
        string name = a.Either("theta", "tau");
        return DependentLifetimes.Joined(lives, (name == "tau" ? ofTau : ofTheta)(Number(a, name), a.Invalid));
    }

    private static JointLaw Shocks(Arguments a, JointLaw lives)
    {
        if (a.Call.Arguments.Count(argument => argument.Name != "rate") > 1)
        {
            throw new FormatException("shocks takes one of width, sets and by, and no more.");
        }

        if (a.Has("by"))
        {
            throw new FormatException("In shocks, by names a column, as in by=feeder, so it needs a component file.");
        }

        if (!a.Has("sets"))
        {
            return DependentLifetimes.Shocked(
                lives, Rate(Number(a, "rate").Exact), a.Has("width") ? a.Integer("width") : null);
        }

        LawParameter[] rates = a.IsList("rate") ? [.. a.Weights("rate").Select(Rate)] : [Rate(Number(a, "rate").Exact)];
        int[][] sets = [.. a.PositionSets("sets", lives.FixedCount ?? int.MaxValue).Select(set => set.ToArray())];
        return DependentLifetimes.Shocked(lives, rates, sets, a.Invalid);

        LawParameter Rate(Rational rate) =>
            LawParameter.IsPositive(rate.ToDouble()) ? rate : throw a.Invalid("rate", rate, LawParameter.PositiveRange);
    }
}
