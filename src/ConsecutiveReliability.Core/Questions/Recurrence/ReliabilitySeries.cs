using ConsecutiveReliability.Questions.Waiting;

namespace ConsecutiveReliability.Questions.Recurrence;

/// <summary>Finds the generating function of a rule from enough of its terms.</summary>
internal static class ReliabilitySeries
{
    public static GeneratingFunction Of(Call text, Rational p, CancellationToken cancellationToken)
    {
        Structure system = EndlessRule.Of(text);
        TransitionTable table = EndlessRule.Table(system, cancellationToken);
        RequireFewStates(table.Count, p.Denominator);

        // With p = a/b, the numbers Rₙ·bⁿ are integers, and follow a recurrence no longer than the table.
        (BigInteger[] numerator, BigInteger[] denominator) = SoleRoute.Direct(
            "recurrence",
            "berlekamp-massey",
            system,
            new(Cost.Exact(0) * Math.Pow(table.Count, 3), table.Count),
            () => ShortestRecurrence.Of(Terms(table, p, cancellationToken), cancellationToken),
            cancellationToken);
        return new(Unscaled(numerator), Unscaled(denominator));

        ImmutableArray<Rational> Unscaled(BigInteger[] coefficients) =>
        [
            .. coefficients.Take(Math.Max(1, Array.FindLastIndex(coefficients, value => !value.IsZero) + 1))
                .Select((value, power) =>
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    return new Rational(value, BigInteger.Pow(p.Denominator, power));
                }),
        ];
    }

    // The time, about states³ · bits, runs out long before the memory, so the budget is held against it.
    private static void RequireFewStates(int states, BigInteger denominator)
    {
        double bits = 1 + BigInteger.Log(denominator, 2);
        double most = Math.Floor(Math.Cbrt(4.0 * ComputationScope.MemoryBudget / bits));
        Budget.ReserveExact(2 * states * bits, "The recurrence", "give p with fewer digits");
        if (states > most)
        {
            throw new LimitExceededException("states", most, states, FormattableString.Invariant(
                $"The rule has {states} states, past the limit of {most} for a recurrence at this p. ") +
                "Raise the memory budget, or ask for the reliability at each n.")
            {
                Remedies = LimitRemedies.LargerBudget,
            };
        }
    }

    // After n backward steps from the end of the line, the start holds the weight of working for a line of n.
    private static BigInteger[] Terms(TransitionTable table, Rational p, CancellationToken cancellationToken)
    {
        BigInteger[] terms = new BigInteger[2 * table.Count];
        Source<ExactWeight> source =
            FailureChain<ExactWeight>.Alike(terms.Length, new(p.Numerator), new(p.Denominator - p.Numerator));
        ExactWeight[] after =
            [.. table.Outcomes.Select(outcome => outcome == Automaton.Works ? ExactWeight.One : ExactWeight.Zero)];
        ExactWeight[] before = [.. after];
        Stepper<ExactWeight> stepper = new(source, table.Count, terms.Length, cancellationToken);
        for (int n = 0; n < terms.Length; n++)
        {
            terms[n] = after[table.Start].Value;
            stepper.Backward(table.Layer, 0, after, before);
            (after, before) = (before, after);
        }

        return terms;
    }
}
