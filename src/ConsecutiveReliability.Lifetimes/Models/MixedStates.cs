using System.Text.Json.Serialization;
using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability.Models;

/// <summary>
/// Exchangeable lifetimes at one moment. The number of failures is a binomial, averaged over the frailty.
/// </summary>
/// <param name="frailty">What the components share.</param>
/// <param name="t">The moment, after the frailty's start.</param>
/// <param name="lifetimes">The text of the lifetimes.</param>
[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
internal sealed class MixedStates(Frailty frailty, double t, Call lifetimes) : ExchangeableModel(new(GrowthKind.Alike))
{
    // Neighbouring counts peak at nearly the same frailty, so they share their panels.
    private const int Together = 64, GroupCost = 20 * Together;

    internal override Call Text => Call.Of("states", [lifetimes]).With("t", ((LawParameter)t).Text);

    public override DoubleDouble[] FailureCounts(int n, CancellationToken cancellationToken)
    {
        DoubleDouble[] counts = NewList(n + 1L);
        Threads.For((n / Together) + 1, frailty.Nodes * GroupCost, 0, FillGroup, cancellationToken);
        return counts;

        void FillGroup(int group)
        {
            int first = group * Together;
            int size = Math.Min(Together, n + 1 - first);
            WideDouble[] means = frailty.Average(
                new WideDouble[size], GroupCost, laws => Array.ConvertAll(laws, Chances), cancellationToken);
            for (int i = 0; i < size; i++)
            {
                counts[first + i] = means[i];
            }

            WideDouble[] Chances(Law law) =>
                FailureCount.Of(n, law.Survival(t - frailty.Start, cancellationToken)).Exactly(first, size);
        }
    }

    public override (BigInteger[] Numerators, BigInteger Denominator) ExactStateChances(
        int n, CancellationToken cancellationToken) =>
        throw new InvalidOperationException(
            $"The probabilities of {Text} are integrals, so they have no exact form. "
            + "Ask for the floating-point result.");

    internal override void Check(int n)
    {
    }
}
