using System.Text.Json.Serialization;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<ComponentImportance>))]
public readonly partial struct ComponentImportance : IJsonValue<ComponentImportance>
{
    static JsonForm<ComponentImportance> IJsonValue<ComponentImportance>.Form =>
        JsonForm<ComponentImportance>.Fields(Write, Read);

    private static void Write(ComponentImportance part, FieldWriter json)
    {
        WideDouble? IfDefined(Func<WideDouble?> measure) => part.table.Risk.Sign > 0 ? measure() : null;

        json.Integer(nameof(Component), part.Component)
            .Value(nameof(Birnbaum), part.Birnbaum)
            .Value(nameof(ImprovementPotential), part.ImprovementPotential)
            .Value(nameof(Criticality), IfDefined(() => part.Criticality))
            .Value(nameof(Diagnostic), IfDefined(() => part.Diagnostic))
            .Value(nameof(RiskAchievementWorth), IfDefined(() => part.RiskAchievementWorth))
            .Value(nameof(RiskReductionWorth), IfDefined(() => part.RiskReductionWorth))
            .Value("Unreliability", part.table.Unreliability(part.row))
            .Value("RiskIfWorking", part.table.Sensitivities[part.row].RiskIfWorking)
            .Value("RiskIfFailed", part.table.RiskIfFailed(part.row))
            .Value("Risk", part.table.Risk);
    }

    private static ComponentImportance Read(FieldReader json)
    {
        Sensitivity sensitivity =
            new(json.Value<WideDouble>(nameof(Birnbaum)), json.Value<WideDouble>("RiskIfWorking"));
        WideDouble unreliability = json.Value<WideDouble>("Unreliability");
        WideDouble riskIfFailed = json.Value<WideDouble>("RiskIfFailed");
        ImportanceTable oneRow =
            new([sensitivity], _ => unreliability, _ => riskIfFailed, json.Value<WideDouble>("Risk"));
        return new(oneRow, row: 0, json.Integer(nameof(Component)));
    }
}
