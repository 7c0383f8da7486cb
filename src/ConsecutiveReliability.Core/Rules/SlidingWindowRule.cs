namespace ConsecutiveReliability.Rules;

/// <summary>
/// The levels of some whole window of neighbours sum to less than a demand: Levitin's sliding window system.
/// </summary>
internal sealed class SlidingWindowRule : StateRule
{
    private readonly int window;
    private readonly Rational demand;
    private readonly ImmutableArray<Rational> levels;

    // In whole units: how far each state falls short of the best, and how much of that a window can bear.
    private readonly BigInteger[] shortfalls;
    private readonly BigInteger slack;

    public SlidingWindowRule(int window, Rational demand, ImmutableArray<Rational> levels)
        : base(levels.Length)
    {
        (this.window, this.demand, this.levels) = (window, demand, levels);
        (BigInteger unit, Rational best) = (Rational.CommonDenominator(levels.Add(demand)), levels.Max());
        shortfalls = [.. levels.Select(level => (best - level).NumeratorOver(unit))];
        slack = ((best * window) - demand).NumeratorOver(unit);
    }

    internal override RuleTraits Traits => LocalTraits(window) with { IsMonotone = levels[0] >= levels[1] };

    internal override void Check(Topology topology)
    {
        if (topology.IsCircular && window > topology.Count)
        {
            throw new ArgumentException(
                $"The window is {window}, but must be at most the {topology.Count} components of the ring.");
        }
    }

    internal override AutomatonSize Estimate(Topology topology) =>
        IsNeverMet(topology) ? AutomatonSize.Constant : Scanned(Contexts(), 1, topology, isUniform: true);

    // A window that is sure to fall short may fail a line at once. Only an endless one must wait until it is whole.
    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) =>
        IsNeverMet(topology)
            ? UniformBuilder.Constant(Automaton.Works, topology.Count, Symbols)
            : new ShortfallScanner(window, shortfalls, slack, waits: topology == Topology.Line(int.MaxValue))
                .Compile(topology, 1, cancellationToken);

    internal override bool IsMetByStates(ReadOnlySpan<int> symbols, bool circular)
    {
        BigInteger sum = 0;
        for (long end = 0; end < symbols.Length + (circular ? window - 1L : 0); end++)
        {
            sum += shortfalls[symbols[(int)(end % symbols.Length)]];
            sum -= end >= window ? shortfalls[symbols[(int)(end - window)]] : 0;
            if (end >= window - 1 && sum > slack)
            {
                return true;
            }
        }

        return false;
    }

    internal override string Words(string adjective) =>
        $"the levels of {(window == 1 ? "one component" : $"{window} neighbours")} sum to less than {(Numeral)demand}, "
        + $"where the states in turn have the levels {string.Join(", ", levels.Select(level => (Numeral)level))}";

    internal override Call Text(Topology topology) => TextOf(
        "sliding-window", topology, ("window", window), ("demand", demand), ("levels", SyntaxNode.ListOf(levels)));

    private bool IsNeverMet(Topology topology) => window > topology.Count || slack >= window * shortfalls.Max();

    // The ways to place the few components that are not the best, or not the worst, in a window that is in doubt.
    private double Contexts()
    {
        BigInteger[] sizes = [.. shortfalls.Distinct().Order()];
        if (slack.Sign < 0 || sizes.Length == 1)
        {
            return 1;
        }

        BigInteger few = BigInteger.Min(slack / sizes[1], ((window * sizes[^1]) - slack) / (sizes[^1] - sizes[^2]));
        (double sum, double ways) = (1, 1);
        for (int placed = 1; placed <= few && placed < window && sum < 1e30; placed++)
        {
            sum += ways *= (sizes.Length - 1.0) * (window - placed) / placed;
        }

        return sum;
    }

    /// <summary>
    /// For each window under way, by the components that it has so far, how much of its shortfall can still matter.
    /// </summary>
    /// <param name="Sums">Null where all are 0.</param>
    /// <param name="Read">The components so far, counted only while the first window is awaited.</param>
    private readonly record struct OpenWindows(BigInteger[]? Sums, int Read)
    {
        public bool Equals(OpenWindows other) => Read == other.Read && Sums.AsSpan().SequenceEqual(other.Sums);

        public override int GetHashCode()
        {
            HashCode hash = default;
            hash.Add(Read);
            foreach (BigInteger sum in Sums.AsSpan())
            {
                hash.Add(sum);
            }

            return hash.ToHashCode();
        }
    }

    private sealed class ShortfallScanner : Scanner<OpenWindows>
    {
        private readonly BigInteger[] shortfalls;
        private readonly BigInteger slack;
        private readonly bool waits;

        // Up to this shortfall, a window with so many components is safe whatever comes. The sums count from there.
        private readonly BigInteger[] safe;

        public ShortfallScanner(int window, BigInteger[] shortfalls, BigInteger slack, bool waits)
            : base(shortfalls.Length)
        {
            (this.shortfalls, this.slack, this.waits) = (shortfalls, slack, waits);
            HeapBytesPerContext = 32 + (window * (slack.GetBitLength() < 32 ? 16 : 48 + (slack.GetBitLength() / 8.0)));
            Budget.Reserve(4 * HeapBytesPerContext, "The states of this system", Remedy);
            BigInteger worst = shortfalls.Max();
            safe = [.. Enumerable.Range(0, window).Select(had => BigInteger.Max(0, slack - ((window - had) * worst)))];
        }

        public override bool IsUniform => true;

        public override double LeastContexts => 1;

        public override double HeapBytesPerContext { get; }

        public override bool Advance(ref OpenWindows context, int position, int symbol)
        {
            (BigInteger[] sums, BigInteger hopeless) = (new BigInteger[safe.Length], BigInteger.Max(0, slack + 1));
            BigInteger sum = shortfalls[symbol];
            for (int had = 1; had < sums.Length; had++)
            {
                sums[had] = BigInteger.Clamp(sum, safe[had], hopeless) - safe[had];
                sum = safe[had] + (context.Sums?[had] ?? 0) + shortfalls[symbol];
            }

            bool isWhole = !waits || context.Read == sums.Length - 1;
            context = new(Array.TrueForAll(sums, each => each.IsZero) ? null : sums, context.Read + (isWhole ? 0 : 1));
            return isWhole && sum > slack;
        }
    }
}
