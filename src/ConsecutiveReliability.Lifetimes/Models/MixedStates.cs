namespace ConsecutiveReliability;

/// <summary>Exchangeable lifetimes at one moment. The number of failures is a binomial, averaged over the frailty.</summary>
/// <param name="frailty">What the components share.</param>
/// <param name="t">The moment, after the frailty's start.</param>
/// <param name="lifetimes">The text of the lifetimes.</param>
internal sealed class MixedStates(Frailty frailty, double t, Call lifetimes) : ExchangeableModel(new(GrowthKind.Alike))
{
    // Neighbouring counts peak at nearly the same frailty, so they share their panels.
    private const int Together = 64;

    internal override Call Text => Call.Of("states", [lifetimes]).With("t", ((LawParameter)t).Text);

    public override DoubleDouble[] FailureCounts(int n, CancellationToken cancellationToken)
    {
        DoubleDouble[] counts = NewList(n + 1L);
        Threads.For((n / Together) + 1, frailty.Nodes * Together * 20, 0, group =>
        {
            int first = group * Together, size = Math.Min(Together, n + 1 - first);
            WideDouble[] means = frailty.Average(new WideDouble[size], Together * 20, laws => [.. laws.Select(law =>
                FailureCount.Of(n, law.Survival(t - frailty.Start, cancellationToken)).Exactly(first, size))], cancellationToken);
            for (int i = 0; i < size; i++)
            {
                counts[first + i] = means[i];
            }
        }, cancellationToken);
        return counts;
    }

    public override (BigInteger[] Numerators, BigInteger Denominator) ExactStateChances(int n, CancellationToken cancellationToken) =>
        throw new InvalidOperationException(
            $"The probabilities of {Text} are integrals, so they have no exact form. Ask for the floating-point result.");

    internal override void Check(int n)
    {
    }
}
