using System.Text.Json.Serialization;

namespace ConsecutiveReliability.Models;

/// <summary>An exchangeable model given in full for one n.</summary>
/// <param name="numerators">The probability of any one state with so many failures, over the denominator.</param>
/// <param name="denominator">Their common denominator.</param>
[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
internal sealed class ListedModel(BigInteger[] numerators, BigInteger denominator)
    : ExchangeableModel(new(GrowthKind.Fixed))
{
    internal override Call Text
    {
        get
        {
            // Summing over the last component again and again undoes the differences of FromAllWorking.
            BigInteger[] row = [.. numerators];
            Rational[] allWorking = new Rational[row.Length - 1];
            for (int size = allWorking.Length; size > 0; size--)
            {
                allWorking[size - 1] = new(row[0], denominator);
                for (int failures = 0; failures < size; failures++)
                {
                    row[failures] += row[failures + 1];
                }
            }

            return Call.Of("exchangeable", ("all-working", SyntaxNode.ListOf(allWorking)));
        }
    }

    /// <summary>
    /// A state with c failures has the chance Σ (−1)ⁱ C(c,i) λ₍ₙ₋ᶜ₊ᵢ₎, the c-th difference of λ: George and Bowman,
    /// "A full likelihood procedure for analysing exchangeable binary data".
    /// </summary>
    public static ListedModel FromAllWorking(IReadOnlyList<Rational> allWorking, Func<string, Exception> refuse)
    {
        int n = allWorking.Count;
        BigInteger denominator = CheckedDenominator(allWorking);
        BigInteger[] row = [denominator, .. allWorking.Select(value => value.NumeratorOver(denominator))],
            numerators = new BigInteger[n + 1];
        for (int failures = 0; failures <= n; failures++)
        {
            numerators[failures] = row[n - failures].Sign >= 0
                ? row[n - failures]
                : throw refuse(
                    $"belongs to no distribution: it gives a negative probability to exactly {n - failures} of "
                    + $"{n} components working.");
            for (int working = 0; working < n - failures; working++)
            {
                row[working] -= row[working + 1];
            }
        }

        return new(numerators, denominator);
    }

    public static ListedModel FromNumberWorking(Rational[] probabilities)
    {
        int n = probabilities.Length - 1;
        CheckedDenominator(probabilities);
        (Rational sum, BigInteger ways) = (0, 1);
        Rational[] states = new Rational[n + 1];
        for (int working = 0; working <= n; ways = ways * (n - working) / ++working)
        {
            sum += Require.InRange(probabilities[working], Rational.Zero, Rational.One, $"probabilities[{working}]");
            states[n - working] = probabilities[working] / ways;
        }

        BigInteger denominator = CheckedDenominator(states);
        return sum == 1 && n > 0
            ? new([.. states.Select(state => state.NumeratorOver(denominator))], denominator)
            : throw new ArgumentException(
                $"probabilities has {n + 1} entries that sum to {sum}, but must have at least 2 that sum to exactly 1.",
                nameof(probabilities));
    }

    public override DoubleDouble[] FailureCounts(int n, CancellationToken cancellationToken)
    {
        DoubleDouble[] counts = NewList(n + 1L);
        DoubleDouble ways = DoubleDouble.One;
        Pace pace = new(0, cancellationToken);
        for (int c = 0; c <= n; ways = ways * (n - c) / ++c, pace.Step(200 + denominator.GetByteCount()))
        {
            counts[c] = ways * DoubleDouble.Ratio(numerators[c], denominator);
        }

        return counts;
    }

    public override (BigInteger[] Numerators, BigInteger Denominator) ExactStateChances(
        int n, CancellationToken cancellationToken) =>
        (numerators, denominator);

    internal override void Check(int n) => RequireCount(numerators.Length - 1, n);

    private static BigInteger CheckedDenominator(IReadOnlyList<Rational> values)
    {
        const string Purpose = "This exchangeable model in exact arithmetic";
        const string Remedy = "use the beta model or a shorter list";
        Budget.Reserve((double)values.Count * values.Count, Purpose, Remedy);
        BigInteger denominator = Rational.CommonDenominator(values);
        Budget.Reserve(2.0 * values.Count * denominator.GetByteCount(), Purpose, Remedy);
        return denominator;
    }
}
