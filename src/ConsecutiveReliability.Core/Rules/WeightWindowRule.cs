namespace ConsecutiveReliability.Rules;

/// <summary>The weights of the failed components within some window reach a threshold. Sums are exact.</summary>
internal sealed class WeightWindowRule : SystemRule
{
    private readonly WeightRule total;
    private readonly int window;

    // In units of the common denominator.
    private readonly BigInteger[] weights;
    private readonly BigInteger threshold;

    public WeightWindowRule(WeightRule total, int window)
    {
        (this.total, this.window) = (total, window);
        BigInteger unit = Rational.CommonDenominator([.. total.Weights, total.Threshold]);
        (weights, threshold) =
            ([.. total.Weights.Select(weight => weight.NumeratorOver(unit))], total.Threshold.NumeratorOver(unit));
    }

    internal override RuleTraits Traits => RuleTraits.Positional(dependsOnOrder: true);

    internal override void Check(Topology topology)
    {
        total.Check(topology);
        Require.InRange(window, 1, topology.Count);
    }

    internal override IEnumerable<WindowSet>? Windows(Topology topology) => total.Windows(topology, window);

    internal override AutomatonSize Estimate(Topology topology)
    {
        // As many failures of the mean weight as fit below the threshold, anywhere in the window.
        double failures = Math.Min(
            window / 2.0,
            Math.Exp(
                BigInteger.Log(threshold * weights.Length) - BigInteger.Log(1 + weights.Aggregate(BigInteger.Add))));
        return Scanned(Math.Pow(2, Binomials.Bits(window, failures)), 1, topology, isUniform: false);
    }

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) =>
        window == topology.Count
            ? total.Compile(topology.AsLine(), cancellationToken)
            : new Memory(weights, threshold, window, topology.IsCircular).Compile(topology, 1, cancellationToken);

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular)
    {
        (int n, BigInteger sum) = (failed.Length, 0);
        for (long end = 0; end < n + (circular ? window - 1L : 0) && sum < threshold; end++)
        {
            (int entering, int leaving) = ((int)(end % n), (int)((end - window + n) % n));
            sum += (failed[entering] ? weights[entering] : 0)
                - (end >= window && failed[leaving] ? weights[leaving] : 0);
        }

        return sum >= threshold;
    }

    internal override string Words(string adjective) =>
        $"the weights of the {adjective} components among some {Phrase.Count(window, "neighbour")} sum to at least "
        + $"{(Numeral)total.Threshold}";

    internal override Call Text(Topology topology) =>
        Call.Of(
            "weighted-within",
            ("weights", SyntaxNode.ListOf(total.Weights)),
            ("r", total.Threshold),
            ("window", window))
            .WithFlag("circular", topology.IsCircular);

    /// <summary>
    /// Bit i of the context is a failure i steps back. The oldest is forgotten as soon as it cannot matter.
    /// </summary>
    private sealed class Memory(BigInteger[] weights, BigInteger threshold, int window, bool isCircular)
        : Scanner<BigInteger>(Symbol.Binary)
    {
        public override bool IsUniform => false;

        public override double LeastContexts => 1;

        public override double HeapBytesPerContext => 32 + (window / 8.0);

        public override bool Advance(ref BigInteger context, int position, int symbol)
        {
            context = (context << 1) | (symbol == Symbol.Failed && !weights[position].IsZero ? 1 : 0);
            BigInteger sum = 0;
            for (int age = 0; age < context.GetBitLength(); age++)
            {
                sum += (context >> age).IsEven ? 0 : Weight(position - age);
            }

            bool isHeavy = sum >= threshold;
            while (!context.IsZero && (int)context.GetBitLength() - 1 is var oldest && !Matters(position, oldest, sum))
            {
                context ^= BigInteger.One << oldest;
                sum -= Weight(position - oldest);
            }

            return isHeavy;
        }

        // Whether the last window that holds the oldest failure is still to come, can be heavy,
        // and is not heavy without it.
        private bool Matters(int position, int oldest, BigInteger sum)
        {
            BigInteger most = sum;
            for (int ahead = 1; ahead < window - oldest; ahead++)
            {
                most += Weight((long)position + ahead);
            }

            return oldest < window - 1 && most >= threshold && sum - Weight(position - oldest) < threshold;
        }

        private BigInteger Weight(long position) =>
            isCircular ? weights[(position + weights.Length) % weights.Length]
            : position < weights.Length ? weights[position]
            : 0;
    }
}
