using System.Text.Json.Serialization;
using ConsecutiveReliability.Questions.Types;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<SurvivalSignature>))]
public sealed partial class SurvivalSignature : IJsonValue<SurvivalSignature>
{
    private const string TableField = "Probabilities";

    static JsonForm<SurvivalSignature> IJsonValue<SurvivalSignature>.Form => JsonForm<SurvivalSignature>.Fields(
        (signature, json) => json
            .Integers(nameof(TypeSizes), signature.TypeSizes)
            .Values(TableField, signature.Entries.Select(entry => entry.Probability)),
        Read);

    private static SurvivalSignature Read(FieldReader json)
    {
        ImmutableArray<int> sizes = json.Integers(nameof(TypeSizes));
        ImmutableArray<Rational> table = json.Values<Rational>(TableField);
        if (sizes.IsEmpty || sizes.Min() < 1 || TypeGrid.Combinations(sizes) != table.Length)
        {
            throw json.Invalid(nameof(TypeSizes), "sizes with one combination for each probability");
        }

        TypeGrid grid = new(sizes, CancellationToken.None);
        return new(grid, [.. table.Select(PathCount)]);

        BigInteger PathCount(Rational share, int index) =>
            share >= 0 && share <= 1 && share * grid.States(index) is { Denominator.IsOne: true } count
                ? count.Numerator
                : throw json.Invalid(TableField, "shares of whole numbers of states");
    }
}
