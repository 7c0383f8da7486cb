using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<MultiStateSystem>))]
public sealed partial class MultiStateSystem : IJsonValue<MultiStateSystem>
{
    private const string ComponentsField = "Components";
    private const string StatesField = "States";

    static JsonForm<MultiStateSystem> IJsonValue<MultiStateSystem>.Form => JsonForm<MultiStateSystem>.Fields(
        (system, json) => json
            .Integer(nameof(ComponentCount), system.ComponentCount)
            .Integer(nameof(MinWorking), system.MinWorking)
            .Objects(ComponentsField, system.components, WriteStates),
        json => new(json.Objects(ComponentsField, ReadStates), json.Integer(nameof(MinWorking))));

    private static void WriteStates(WeightedState[] states, FieldWriter component) =>
        component.Objects(StatesField, states, (state, json) => json
            .Value(nameof(state.Weight), state.Weight)
            .Value(nameof(state.Probability), state.Probability));

    private static IEnumerable<WeightedState> ReadStates(FieldReader component) =>
        component.Objects(StatesField, json => new WeightedState(
            json.Value<Rational>(nameof(WeightedState.Weight)),
            json.Value<Rational>(nameof(WeightedState.Probability))));
}
