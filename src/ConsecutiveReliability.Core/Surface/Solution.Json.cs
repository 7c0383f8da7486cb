using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<Solution>))]
public sealed partial class Solution : IJsonValue<Solution>
{
    private Solution(FieldReader json)
    {
        Parameter = json.Text(nameof(Parameter));
        Lowest = json.Integer(nameof(Lowest));
        Highest = json.Integer(nameof(Highest));
        Kind = json.Member<SolutionKind>(nameof(Kind));
        if (Kind != SolutionKind.None)
        {
            Value = json.Integer(nameof(Value));
            System = json.Value<SystemStructure>(nameof(System));
        }
    }

    static JsonForm<Solution> IJsonValue<Solution>.Form => JsonForm<Solution>.Fields(
        (solution, json) => json
            .Text(nameof(Parameter), solution.Parameter)
            .Integer(nameof(Lowest), solution.Lowest)
            .Integer(nameof(Highest), solution.Highest)
            .Integer(nameof(Kind), (int)solution.Kind)
            .Integer(nameof(Value), solution.Value)
            .Value(nameof(System), solution.System),
        json => new(json));
}
