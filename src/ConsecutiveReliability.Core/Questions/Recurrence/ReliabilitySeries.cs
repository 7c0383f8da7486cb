namespace ConsecutiveReliability;

/// <summary>Finds the generating function of a rule from enough of its terms.</summary>
internal static class ReliabilitySeries
{
    public static GeneratingFunction Of(SystemTemplate template, Rational p, CancellationToken cancellationToken)
    {
        TransitionTable table = EndlessRule.Table(template, cancellationToken);
        RequireFewStates(table.Count, p.Denominator);

        // With p = a/b, the numbers Rₙ·bⁿ are integers, and follow a recurrence no longer than the table.
        (BigInteger[] numerator, BigInteger[] denominator) = ShortestRecurrence.Of(Terms(table, p, cancellationToken), cancellationToken);
        return new(Unscaled(numerator), Unscaled(denominator));

        ImmutableArray<Rational> Unscaled(BigInteger[] coefficients) =>
        [
            .. coefficients.Take(Math.Max(1, Array.FindLastIndex(coefficients, value => !value.IsZero) + 1)).Select((value, power) =>
            {
                cancellationToken.ThrowIfCancellationRequested();
                return new Rational(value, BigInteger.Pow(p.Denominator, power));
            }),
        ];
    }

    // The time, about states³ · bits, runs out long before the memory, so the budget is held against it.
    private static void RequireFewStates(int states, BigInteger denominator)
    {
        double bits = 1 + BigInteger.Log(denominator, 2), most = Math.Floor(Math.Cbrt(4.0 * ComputationScope.MemoryBudget / bits));
        Budget.ReserveExact(2 * states * bits, "The recurrence", "give p with fewer digits");
        if (states > most)
        {
            throw new LimitExceededException("states", most, states, FormattableString.Invariant(
                $"The rule has {states} states, past the limit of {most} for a recurrence at this p. ") +
                "Raise the memory budget, or ask for the reliability at each n.");
        }
    }

    // After n backward steps from the end of the line, the start holds the weight of working for a line of n.
    private static BigInteger[] Terms(TransitionTable table, Rational p, CancellationToken cancellationToken)
    {
        BigInteger[] terms = new BigInteger[2 * table.Count];
        FailureChain<ExactWeight> chain = new(terms.Length, 1, (_, _) => (new(p.Numerator), new(p.Denominator - p.Numerator)));
        ExactWeight[] after = [.. table.Outcomes.Select(outcome => outcome == Automaton.Works ? ExactWeight.One : ExactWeight.Zero)], before = [.. after];
        Pace pace = new(terms.Length, cancellationToken);
        for (int n = 0; n < terms.Length; n++)
        {
            terms[n] = after[table.Start].Value;
            Sweep.Backward(table.Layer, chain, 0, table.Count, after, before, ref pace);
            (after, before) = (before, after);
        }

        return terms;
    }
}
