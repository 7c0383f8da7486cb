using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<ExactComponentImportance>))]
public sealed partial class ExactComponentImportance : IJsonValue<ExactComponentImportance>
{
    static JsonForm<ExactComponentImportance> IJsonValue<ExactComponentImportance>.Form =>
        JsonForm<ExactComponentImportance>.Fields(Write, Read);

    private static void Write(ExactComponentImportance part, FieldWriter json)
    {
        Rational? IfDefined(Func<Rational?> measure) =>
            part.riskIfWorking + part.ImprovementPotential > 0 ? measure() : null;

        json.Integer(nameof(Component), part.Component)
            .Value(nameof(Birnbaum), part.Birnbaum)
            .Value(nameof(ImprovementPotential), part.ImprovementPotential)
            .Value(nameof(Criticality), IfDefined(() => part.Criticality))
            .Value(nameof(Diagnostic), IfDefined(() => part.Diagnostic))
            .Value(nameof(RiskAchievementWorth), IfDefined(() => part.RiskAchievementWorth))
            .Value(nameof(RiskReductionWorth), IfDefined(() => part.RiskReductionWorth))
            .Value("Unreliability", part.unreliability)
            .Value("RiskIfWorking", part.riskIfWorking)
            .Value("RiskIfFailed", part.riskIfFailed);
    }

    private static ExactComponentImportance Read(FieldReader json) => new(
        json.Integer(nameof(Component)),
        json.Value<Rational>("Unreliability"),
        json.Value<Rational>("RiskIfWorking"),
        json.Value<Rational>("RiskIfFailed"));
}
