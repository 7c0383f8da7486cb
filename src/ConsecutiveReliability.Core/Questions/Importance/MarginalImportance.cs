namespace ConsecutiveReliability;

/// <summary>The importance of single components, under any model.</summary>
internal static class MarginalImportance
{
    public static ImportanceTable Rounded(SystemStructure system, ComponentModel model, CancellationToken cancellationToken)
    {
        if (model is SequentialModel { IsIndependent: true } independent)
        {
            Sensitivity[] found = Birnbaum.Sensitivities(system, independent, cancellationToken);
            return new(
                found,
                Unreliability,
                i => found[i].RiskIfWorking + found[i].Critical,
                found[0].RiskIfWorking + (Unreliability(0) * found[0].Critical));

            WideDouble Unreliability(int position) => independent.Chances[independent.IndexOf(position)].Complement.WideValue;
        }

        system.RequireMonotone("importance", cancellationToken);
        Split<WideDouble>[] splits = Possible(model is ExchangeableModel exchangeable && system.Definition.IsSameAllRound
            ? AlikeSplits(system, exchangeable, cancellationToken)
            : ComponentSplits.Splits(
                system.Compile(cancellationToken), model.WideSource(system.ComponentCount, cancellationToken), false, 0, cancellationToken));
        Sensitivity[] sensitivities = [.. splits.Select(split => new Sensitivity(
            SignedSum([(Conditional(split.IfWorking), 1), (Conditional(split.IfFailed), -1)]),
            Conditional(split.IfWorking).Complement.WideValue))];
        return new(
            sensitivities,
            i => Probability.Share(splits[i].IfFailed.Total, splits[i].IfWorking.Total).WideValue,
            i => Conditional(splits[i].IfFailed).Complement.WideValue,
            splits[0].IfWorking.Fails + splits[0].IfFailed.Fails);
    }

    public static ImmutableArray<ExactComponentImportance> Exact(
        SystemStructure system, ComponentModel model, CancellationToken cancellationToken)
    {
        ExactSource chain = model.ExactSource(system.ComponentCount, cancellationToken);
        system.RequireMonotone("importance", cancellationToken);
        bool isIndependent = model is SequentialModel { IsIndependent: true };
        Split<ExactWeight>[] splits = Possible(
            ComponentSplits.Splits(system.Compile(cancellationToken), chain.Weights, isIndependent, chain.BytesPerValue, cancellationToken));
        return [.. splits.Select((split, position) =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            Rational unreliability = model is SequentialModel { IsIndependent: true } independent
                ? 1 - independent.Chances.Exact(independent.IndexOf(position))
                : chain.Fraction(split.IfFailed.Total.Value);
            return new ExactComponentImportance(position, unreliability, 1 - Conditional(split.IfWorking), 1 - Conditional(split.IfFailed));
        })];
    }

    /// <summary>
    /// The probability that each of identical components is the one whose failure fails the system. A state of the others with c failures
    /// in which it is critical adds 1/(n·C(n−1,c)): Barlow and Proschan, "Importance of system components and fault tree events".
    /// </summary>
    public static ImmutableArray<Rational> BarlowProschan(SystemStructure system, CancellationToken cancellationToken)
    {
        system.RequireMortal("Barlow–Proschan importance", cancellationToken);
        (Automaton automaton, int n) = (system.Compile(cancellationToken), system.ComponentCount);
        double bytesPerValue = 48 + (n / 3.0);
        Budget.Reserve(2 * Math.Sqrt(n) * n * automaton.Width * bytesPerValue, "Exact Barlow–Proschan importance", "ask a lifetime for it");

        // Every n·C(n−1,c) divides the least common multiple of 1 to n.
        BigInteger unit = Rational.CommonDenominator(Enumerable.Range(1, n).Select(i => new Rational(1, i))), share = unit / n;
        FailureChain<ExactWeight> chain =
            ExchangeableModel.ChainOf(n, Enumerable.Range(0, n).Select(c => new ExactWeight(share = c == 0 ? share : share * c / (n - c))));
        ForwardReplay<ExactWeight> forward = new(automaton, chain, bytesPerValue, cancellationToken);
        BackwardValues<ExactWeight> working = new(automaton, chain, Automaton.Works, bytesPerValue, cancellationToken);
        Rational[] importances = new Rational[n];
        for (int position = n - 1; position >= 0; position--)
        {
            (Layer layer, BigInteger critical) = (automaton[position], 0);
            for (int failures = 0; failures <= position; failures++)
            {
                // The component itself is not counted, so both of its states go on in the same context.
                ReadOnlySpan<ExactWeight> ways = forward.Before(position, failures), works = working.Of(failures);
                for (int state = layer.First; state < layer.End; state++)
                {
                    critical += ways[state].Value * (works[layer.OnWorking(state)].Value - works[layer.OnFailure(state)].Value);
                }
            }

            importances[position] = new(critical, unit);
            working.Read(position);
        }

        return [.. importances];
    }

    public static Probability Conditional(OutcomeWeights<WideDouble> tails) => Probability.Share(tails.Works, tails.Fails);

    public static Rational Conditional(OutcomeWeights<ExactWeight> tails) => new(tails.Works.Value, tails.Total.Value);

    /// <summary>A sum of reliabilities whose signs add up to 0, taken in whichever tail is smaller.</summary>
    public static WideDouble SignedSum((Probability Reliability, int Sign)[] terms)
    {
        bool useRisks = terms.Max(term => term.Reliability.Complement.WideValue) < terms.Max(term => term.Reliability.WideValue);
        return terms.Aggregate(WideDouble.Zero, (sum, term) =>
            sum + (useRisks ? -term.Sign * term.Reliability.Complement.WideValue : term.Sign * term.Reliability.WideValue));
    }

    // Where all components are alike, each is among j failures with the chance j/n, whether or not those fail the system.
    private static Split<WideDouble>[] AlikeSplits(SystemStructure system, ExchangeableModel model, CancellationToken cancellationToken)
    {
        int n = ComponentSplits.Reserve(system.ComponentCount, 128);
        OutcomeWeights<WideDouble>[] tails = ExchangeableReliability.Weigh(
            system, model, [failures => (DoubleDouble)(n - failures) / n, failures => (DoubleDouble)failures / n], cancellationToken);
        return [.. Enumerable.Repeat(new Split<WideDouble>(tails[0], tails[1]), n)];
    }

    private static Split<T>[] Possible<T>(Split<T>[] splits)
        where T : struct, ISemiring<T> =>
        Array.FindIndex(splits, split => split.IfWorking.Total.IsZero || split.IfFailed.Total.IsZero) is >= 0 and int position
            ? throw ComponentSplits.Impossible(ComponentSplits.Condition(position, splits[position].IfFailed.Total.IsZero))
            : splits;
}
