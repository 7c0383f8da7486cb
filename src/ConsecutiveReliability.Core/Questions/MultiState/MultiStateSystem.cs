using ConsecutiveReliability.Questions.MultiState;

namespace ConsecutiveReliability;

/// <summary>
/// Independent components that each contribute a random weight: Li and Zuo's multi-state weighted k-out-of-n system,
/// and Eryilmaz's k-out-of-n system with random weights. It performs at level c when enough components work and their
/// weights reach c. Immutable and thread-safe.
/// </summary>
public sealed partial class MultiStateSystem
{
    private readonly WeightedState[][] components;

    // Totals are whole numbers of 1/unit, and none is above the highest.
    private readonly BigInteger unit;
    private readonly BigInteger highest;

    /// <summary>Creates the system.</summary>
    /// <param name="components">For each component its states, whose probabilities sum to exactly 1.</param>
    /// <param name="minWorking">How many components must have a weight above 0, from 0 to their number.</param>
    public MultiStateSystem(IEnumerable<IEnumerable<WeightedState>> components, int minWorking = 0)
    {
        this.components = [.. Require.NotEmpty(components).Select(Checked)];
        MinWorking = Require.InRange(minWorking, 0, ComponentCount);
        unit = Rational.CommonDenominator(this.components.SelectMany(states => states.Select(state => state.Weight)));
        highest = this.components.Aggregate(
            BigInteger.Zero, (sum, states) => sum + states.Max(state => state.Weight).NumeratorOver(unit));

        static WeightedState[] Checked(IEnumerable<WeightedState> given, int index)
        {
            WeightedState[] states = Require.NotEmpty(given, $"components[{index}]");
            Rational sum = 0;
            for (int i = 0; i < states.Length; i++)
            {
                Require.AtLeast(states[i].Weight, Rational.Zero, $"components[{index}][{i}].Weight");
                sum += Require.InRange(
                    states[i].Probability, Rational.Zero, Rational.One, $"components[{index}][{i}].Probability");
            }

            return sum == 1
                ? [.. states.Where(state => state.Probability.Sign > 0)]
                : throw new ArgumentException(
                    Require.Sentence($"The sum of the probabilities of components[{index}]", (Numeral)sum, "exactly 1"),
                    nameof(components));
        }
    }

    /// <summary>The number of components, n.</summary>
    public int ComponentCount => components.Length;

    /// <summary>How many components must work, k. With 0, only the total weight matters.</summary>
    public int MinWorking { get; }

    /// <summary>
    /// Every level that the system can deliver, from the lowest.
    /// With no <see cref="MinWorking"/>, the law of the total weight.
    /// </summary>
    /// <exception cref="LimitExceededException">There are too many different totals for the budget.</exception>
    public ImmutableArray<PerformanceLevel<Probability>> Performance(CancellationToken cancellationToken = default) =>
        Levels(Rounded(NeverFailing<WideDouble>(), null, cancellationToken), Probability.Share, cancellationToken);

    /// <summary>As <see cref="Performance"/>, in fractions.</summary>
    /// <inheritdoc cref="Performance" path="/exception"/>
    public ImmutableArray<PerformanceLevel<Rational>> ExactPerformance(CancellationToken cancellationToken = default)
    {
        (WeightLaw<ExactWeight> law, ExactSource source) = Exact(null, cancellationToken);
        return Levels(law, (part, _) => source.Fraction(part.Value), cancellationToken);
    }

    /// <summary>
    /// The probability of performing at <paramref name="level"/> or above.
    /// Quicker than all the levels, as higher totals merge.
    /// </summary>
    /// <inheritdoc cref="Performance" path="/exception"/>
    public Probability Reliability(Rational level, CancellationToken cancellationToken = default) =>
        Reliability(level, NeverFailing<WideDouble>(), cancellationToken);

    /// <summary>As <see cref="Reliability(Rational, CancellationToken)"/>, as a fraction.</summary>
    /// <inheritdoc cref="Performance" path="/exception"/>
    public Rational ExactReliability(Rational level, CancellationToken cancellationToken = default)
    {
        BigInteger goal = InUnits(level);
        (WeightLaw<ExactWeight> law, ExactSource source) = Exact(goal, cancellationToken);
        return source.Fraction(law.Reaching(goal).Reaches.Value);
    }

    /// <summary>
    /// The reliability when each component gives its weight only if it also works in <paramref name="alive"/>.
    /// </summary>
    internal Probability Reliability(Rational level, Source<WideDouble> alive, CancellationToken cancellationToken)
    {
        BigInteger goal = InUnits(level);
        (WideDouble reaches, WideDouble misses) = Rounded(alive, goal, cancellationToken).Reaching(goal);
        return Probability.Share(reaches, misses);
    }

    private BigInteger InUnits(Rational level) =>
        ((Require.AtLeast(level, Rational.Zero).Numerator * unit) + level.Denominator - 1) / level.Denominator;

    private FailureChain<T> NeverFailing<T>()
        where T : struct, ISemiring<T> => FailureChain<T>.Alike(ComponentCount, T.One, T.Zero);

    private WeightLaw<WideDouble> Rounded(
        Source<WideDouble> alive, BigInteger? cap, CancellationToken cancellationToken) =>
        Law((_, chance) => chance.ToWideDouble(), alive, cap, bytesPerValue: 16, cancellationToken);

    private (WeightLaw<ExactWeight> Law, ExactSource Source) Exact(BigInteger? cap, CancellationToken cancellationToken)
    {
        BigInteger[] denominators =
            [.. components.Select(states => Rational.CommonDenominator(states.Select(state => state.Probability)))];
        ExactSource source = new(
            NeverFailing<ExactWeight>(),
            [.. denominators.GroupBy(value => value).Select(same => (same.Key, same.Count()))]);
        Budget.ReserveExact(source.Bits, "The exact result");
        return (Law(Numerator, source.Weights, cap, source.BytesPerValue, cancellationToken), source);

        ExactWeight Numerator(int index, Rational chance) => new(chance.NumeratorOver(denominators[index]));
    }

    private WeightLaw<T> Law<T>(
        Func<int, Rational, T> convert,
        Source<T> alive,
        BigInteger? cap,
        double bytesPerValue,
        CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        BigInteger most = BigInteger.Min(cap ?? highest, highest);
        return highest <= long.MaxValue
            ? new WeightTotals<T, long>(States, alive, MinWorking, (long)most, bytesPerValue, cancellationToken).Law()
            : new WeightTotals<T, BigInteger>(States, alive, MinWorking, most, bytesPerValue, cancellationToken).Law();

        (BigInteger, T)[] States(int index) =>
        [
            .. components[index].Select(state => (state.Weight.NumeratorOver(unit), convert(index, state.Probability))),
        ];
    }

    // Each result comes from the weight of its event and the weight of all the rest, so that both tails are sums.
    private ImmutableArray<PerformanceLevel<TResult>> Levels<T, TResult>(
        WeightLaw<T> law, Func<T, T, TResult> share, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        (T below, (BigInteger Total, T Chance)[] levels) = law;
        T[] above = new T[levels.Length];
        for (int i = levels.Length - 2; i >= 0; i--)
        {
            above[i] = above[i + 1] + levels[i + 1].Chance;
        }

        var results = ImmutableArray.CreateBuilder<PerformanceLevel<TResult>>(levels.Length);
        Pace pace = new(levels.Length, cancellationToken);
        for (int i = 0; i < levels.Length; i++, pace.Step(100L * below.Cost))
        {
            (BigInteger total, T chance) = levels[i];
            results.Add(new(new(total, unit), share(chance, below + above[i]), share(chance + above[i], below)));
            below += chance;
        }

        return results.MoveToImmutable();
    }
}
