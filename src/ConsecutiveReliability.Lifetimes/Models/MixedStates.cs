namespace ConsecutiveReliability;

/// <summary>Exchangeable lifetimes at one moment. The number of failures is a binomial, averaged over the frailty.</summary>
internal sealed class MixedStates(Frailty frailty, double t, Call lifetimes) : ExchangeableModel
{
    internal override Call Text => Call.Of("states", [lifetimes]).With("t", ((LawParameter)t).Text);

    public override DoubleDouble[] FailureCounts(int n)
    {
        // Neighbouring counts peak at nearly the same frailty, so they share their panels.
        const int Together = 32;
        DoubleDouble[] counts = NewList(n + 1L);
        Threads.For((n / Together) + 1, frailty.Nodes * Together * 100, 0, group =>
        {
            int first = group * Together, size = Math.Min(Together, n + 1 - first);
            WideDouble[] means = frailty.Average(size, Together * 100, 0, laws => [.. laws.Select(law => Binomials(law, first, size))], default);
            for (int i = 0; i < size; i++)
            {
                counts[first + i] = means[i];
            }
        }, default);
        return counts;

        WideDouble[] Binomials(Law law, int first, int size)
        {
            FailureCount failures = new(n, law.Survival(t - frailty.Start, default));
            return [.. Enumerable.Range(first, size).Select(failures.Exactly)];
        }
    }

    public override (BigInteger[] Numerators, BigInteger Denominator) ExactStateChances(int n, CancellationToken cancellationToken) =>
        throw new InvalidOperationException($"The probabilities of {Text} are integrals, so they have no exact form. Ask for the floating-point result.");

    internal override void Check(int n)
    {
    }
}
