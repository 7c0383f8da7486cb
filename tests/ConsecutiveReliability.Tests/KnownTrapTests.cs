using System.Globalization;
using nietras.SeparatedValues;

namespace ConsecutiveReliability.Tests;

/// <summary>
/// Every row of data/cases.csv: small inputs that trip other tools, asked under a culture that writes 0,9.
/// </summary>
public class KnownTrapTests
{
    public static TheoryData<string, string, string, string> Rows()
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true })
            .FromFile(Path.Combine(AppContext.BaseDirectory, "data", "cases.csv"));
        TheoryData<string, string, string, string> rows = [];
        foreach (var row in reader)
        {
            rows.Add(
                row["system"].ToString(),
                row["components"].ToString(),
                row["quantity"].ToString(),
                row["right"].ToString());
        }

        return rows;
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void TheAnswerIsRight(string system, string components, string quantity, string right)
    {
        var original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("de-DE");
        try
        {
            Close.To(
                WideDouble.Parse(right), WideDouble.Parse(Answer(system, components, quantity.Split(' ')).ToString()));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    private static WideDouble Answer(string text, string components, string[] quantity)
    {
        SystemStructure System() => SystemStructure.Parse(text);
        ComponentModel Model() => ComponentModel.Parse(components.EndsWith(')') ? components : $"iid({components})");
        SystemLifetime Life() => System().Lifetime(LifetimeModel.Parse(components));
        ComponentImportance Component() =>
            System().Importance(Model())[int.Parse(quantity[^1], CultureInfo.InvariantCulture) - 1];

        return quantity[0] switch
        {
            "reliability" => System().Reliability(Model()).WideValue,
            "unreliability" => System().Reliability(Model()).Complement.WideValue,
            "birnbaum" => Component().Birnbaum,
            "criticality" => Component().Criticality,
            "diagnostic" => Component().Diagnostic,
            "rrw" => Component().RiskReductionWorth,
            "mttf" => Life().Mttf().Value,
            "survival" => Life().Survival(Rational.Parse(quantity[^1]["t=".Length..]).ToDouble()).WideValue,
            "least" => SystemTemplate.Parse(text).Solve(Model(), 1 - Rational.Parse(quantity[^1])).Value.Value,
            _ => throw new ArgumentException($"The quantity {quantity[0]} needs a case here.", nameof(quantity)),
        };
    }
}
