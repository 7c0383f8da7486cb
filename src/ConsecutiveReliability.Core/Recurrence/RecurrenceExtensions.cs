namespace ConsecutiveReliability;

/// <summary>Gives a rule its recurrence in n.</summary>
public static class RecurrenceExtensions
{
    /// <summary>
    /// The generating function of the reliability over all lengths of the line, for independent, identical components.
    /// On a line shorter than its window, a <c>within</c> rule counts the failures that there are.
    /// </summary>
    /// <param name="template">A linear rule that is the same at every position, written without n: <c>consecutive(k=3)</c>.</param>
    /// <param name="p">The probability that a component works.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">The text gives n, is a ring, or has a rule that varies along the line.</exception>
    /// <exception cref="FormatException">Another argument is open, or has a value that is not allowed.</exception>
    /// <exception cref="LimitExceededException">The rule has too many states for the budget.</exception>
    public static GeneratingFunction Recurrence(this SystemTemplate template, Rational p, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(template);
        Require.InRange(p, Rational.Zero, Rational.One);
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
        Chain<Whole> chain = new(terms.Length, 1, (_, _) => (new(p.Numerator), new(p.Denominator - p.Numerator)));
        Whole[] after = [.. table.Outcomes.Select(outcome => outcome == Automaton.Works ? Whole.One : Whole.Zero)], before = [.. after];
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
