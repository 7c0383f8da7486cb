using System.Text.Json.Serialization;
using ConsecutiveReliability.Runtime.Json;

namespace ConsecutiveReliability;

[JsonConverter(typeof(JsonValueConverter<ReliabilityPolynomial>))]
public sealed partial class ReliabilityPolynomial : IJsonValue<ReliabilityPolynomial>
{
    private const string CountsField = "PathCounts";

    static JsonForm<ReliabilityPolynomial> IJsonValue<ReliabilityPolynomial>.Form =>
        JsonForm<ReliabilityPolynomial>.Fields(
            (polynomial, json) => json
                .Integer(nameof(ComponentCount), polynomial.ComponentCount)
                .Values(CountsField, polynomial.pathCounts.Select(count => (Rational)count)),
            Read);

    private static ReliabilityPolynomial Read(FieldReader json)
    {
        ImmutableArray<Rational> counts = json.Values<Rational>(CountsField);
        return counts.Length > 1 && counts.Zip(Binomials.Row(counts.Length - 1, CancellationToken.None)).All(IsCount)
            ? new([.. counts.Select(count => count.Numerator)], CancellationToken.None)
            : throw json.Invalid(CountsField, "whole numbers, each from 0 to the number of such states");

        static bool IsCount((Rational Paths, BigInteger States) entry) =>
            entry.Paths.Denominator.IsOne && entry.Paths >= 0 && entry.Paths <= entry.States;
    }
}
