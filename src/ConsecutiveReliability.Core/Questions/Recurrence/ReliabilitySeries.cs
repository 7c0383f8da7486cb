using ConsecutiveReliability.Questions.Waiting;

namespace ConsecutiveReliability.Questions.Recurrence;

/// <summary>Finds the generating function of a rule from enough of its terms.</summary>
internal static class ReliabilitySeries
{
    /// <exception cref="ArgumentException">The model does not go on without end.</exception>
    public static GeneratingFunction Of(AllLengths lengths, ComponentModel model, CancellationToken cancellationToken)
    {
        (int lead, int period) = Wait.RequireEndless(model, nameof(model));
        lengths = lengths.Over(model.Traits.Symbols);
        double order = (Order(lengths, cancellationToken) * model.Traits.HiddenStates * period) + lead;

        // With a unit that every position's weights divide, the numbers Rₙ·unitⁿ are integers.
        Source<ExactWeight> first = model.ExactSource(lead + period, cancellationToken).Weights;
        BigInteger[] totals = [.. Enumerable.Range(0, lead + period).Select(position => TotalAt(first, position))];
        BigInteger unit = Rational.CommonDenominator(totals.Select(total => new Rational(1, total)));
        (BigInteger[] numerator, BigInteger[] denominator) = Shortest(lengths, order, unit, count =>
        {
            BigInteger[] terms =
                lengths.Weights(count, n => model.ExactSource(n, cancellationToken).Weights, cancellationToken);
            BigInteger scale = 1;
            for (int n = 1; n < count; n++)
            {
                scale *= unit / totals[n <= lead ? n - 1 : lead + ((n - 1 - lead) % period)];
                terms[n] *= scale;
            }

            return terms;
        }, cancellationToken);
        return new(Unscaled(numerator), Unscaled(denominator), DecayRate.Of(denominator, unit, cancellationToken));

        ImmutableArray<Rational> Unscaled(BigInteger[] coefficients) =>
        [
            .. coefficients.Select((value, power) =>
            {
                cancellationToken.ThrowIfCancellationRequested();
                return new Rational(value, BigInteger.Pow(unit, power));
            }),
        ];
    }

    /// <summary>
    /// The same with p left open. It is found at p = 2ᵇ,
    /// where the coefficients of each polynomial are the digits of its value.
    /// </summary>
    public static SymbolicGeneratingFunction Symbolic(AllLengths lengths, CancellationToken cancellationToken)
    {
        lengths.Endless.OfTwoStates();
        double order = Order(lengths, cancellationToken);
        for (int bits = 32; ; bits *= 2)
        {
            BigInteger p = BigInteger.One << bits;
            (BigInteger[] top, BigInteger[] bottom) =
                Shortest(lengths, order, p, count => Terms(p, count), cancellationToken);

            // Where |p| = 1, a step multiplies by at most |p| + |1 − p| ≤ 3.
            // So a coefficient is below 4^degree·3^length.
            if (bits < (2 * bottom.Length) + (1.6 * top.Length) + 2)
            {
                continue;
            }

            // A factor could cancel at this one p and not at others. Another p shows that.
            SymbolicGeneratingFunction found = new([.. top.Select(Digits)], [.. bottom.Select(Digits)]);
            if (Generates(found, 3, Terms(3, 2 * (int)order)))
            {
                return found;
            }

            PolynomialInP Digits(BigInteger value) => PolynomialInP.FromDigits(value, bits);
        }

        BigInteger[] Terms(BigInteger p, int count) =>
            lengths.Weights(count, n => FailureChain<ExactWeight>.Alike(n, new(p), new(1 - p)), cancellationToken);
    }

    // No recurrence of independent components is longer than the table and the terms that stand apart from it.
    private static double Order(AllLengths lengths, CancellationToken cancellationToken) =>
        EndlessRule.Table(lengths.Endless, cancellationToken).Count
        + (lengths.Endless.IsCircular ? lengths.ShortRings + 1.0 : 0);

    private static BigInteger TotalAt(Source<ExactWeight> source, int position)
    {
        Arc<ExactWeight>[] arcs = new Arc<ExactWeight>[source.MostArcs];
        return arcs.Take(source.Arcs(position, 0, arcs)).Select(arc => arc.Weight).Total().Value;
    }

    // The time, about order³ · bits, runs out long before the memory, so the budget is held against it.
    private static (BigInteger[] Numerator, BigInteger[] Denominator) Shortest(
        AllLengths lengths,
        double order,
        BigInteger unit,
        Func<int, BigInteger[]> terms,
        CancellationToken cancellationToken)
    {
        double bits = 1 + BigInteger.Log(unit, 2);
        double most = Math.Floor(Math.Cbrt(4.0 * ComputationScope.MemoryBudget / bits));
        Budget.ReserveExact(2 * order * bits, "The recurrence", "give p with fewer digits");
        if (order > most)
        {
            throw new LimitExceededException("states", most, order, FormattableString.Invariant(
                $"The rule has {order} states, past the limit of {most} for a recurrence at this p. ") +
                "Raise the memory budget, or ask for the reliability at each n.")
            {
                Remedies = LimitRemedies.LargerBudget,
            };
        }

        (BigInteger[] numerator, BigInteger[] denominator) = SoleRoute.Direct(
            "recurrence",
            "berlekamp-massey",
            lengths.Endless,
            new(Math.Pow(order, 3) * bits, order),
            () => ShortestRecurrence.Of(terms(2 * (int)order), cancellationToken),
            cancellationToken);
        return (Trimmed(numerator), Trimmed(denominator));

        static BigInteger[] Trimmed(BigInteger[] values) =>
            values[..Math.Max(1, Array.FindLastIndex(values, value => !value.IsZero) + 1)];
    }

    private static bool Generates(SymbolicGeneratingFunction function, BigInteger p, BigInteger[] terms)
    {
        BigInteger[] denominator = [.. function.Denominator.Select(coefficient => coefficient.At(p))];
        return Enumerable.Range(0, terms.Length).All(n =>
            denominator.Take(n + 1).Select((value, j) => value * terms[n - j]).Aggregate(BigInteger.Add)
                == (n < function.Numerator.Length ? function.Numerator[n].At(p) : 0));
    }
}
