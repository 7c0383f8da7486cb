namespace ConsecutiveReliability.Rules;

/// <summary>The weights of the failed components, or of one run of them, reach a threshold. Sums are exact.</summary>
internal sealed class WeightRule : SystemRule
{
    private readonly IWholeWeights whole;

    public WeightRule(ImmutableArray<Rational> weights, Rational threshold, bool inOneRun)
    {
        (Weights, Threshold, IsInOneRun) = (weights, threshold, inOneRun);

        // In units of the common denominator all sums are integers.
        // No weight needs to count for more than the threshold.
        BigInteger unit = Rational.CommonDenominator([.. weights, threshold]), goal = threshold.NumeratorOver(unit);
        Budget.Reserve(
            2.0 * weights.Length * goal.GetByteCount(),
            "These weights over one denominator",
            "round them to fewer digits");
        IEnumerable<BigInteger> units = weights.Select(weight => BigInteger.Min(weight.NumeratorOver(unit), goal));
        whole = goal * (weights.Length + 1L) <= long.MaxValue
            ? new WholeWeights<long>([.. units.Select(weight => (long)weight)], (long)goal, inOneRun)
            : new WholeWeights<BigInteger>([.. units], goal, inOneRun);
    }

    private interface IWholeWeights
    {
        /// <summary>The threshold, in the unit that makes every weight a whole number.</summary>
        double Threshold { get; }

        Automaton Compile(Topology topology, CancellationToken cancellationToken);

        bool IsMet(ReadOnlySpan<bool> failed, bool circular);
    }

    public ImmutableArray<Rational> Weights { get; }

    public Rational Threshold { get; }

    public bool IsInOneRun { get; }

    internal override RuleTraits Traits => RuleTraits.Positional(dependsOnOrder: IsInOneRun);

    /// <summary>The stretches of one length with these weights, if those are short integers in some unit.</summary>
    public IEnumerable<WindowSet>? Windows(Topology topology, int window) =>
        whole is WholeWeights<long> { Weights: var weights, Goal: var goal }
            ? [Rectangles.Along(topology, window, goal) with { Weights = weights }]
            : null;

    internal override void Check(Topology topology) => RequireCount(topology, Weights.Length, "The weights");

    internal override IEnumerable<WindowSet>? Windows(Topology topology) =>
        IsInOneRun ? HeavyRuns(topology) : Windows(topology, topology.Count);

    // The states are the sums below the threshold: of the run under way, or of any components so far.
    internal override AutomatonSize Estimate(Topology topology) => IsInOneRun
        ? Scanned(Math.Min(whole.Threshold, topology.Count), 1, topology, isUniform: false)
        : AutomatonSize.Of(
            Math.Min(whole.Threshold, Math.Pow(2, topology.Count / 2.0)), topology.Count, isUniform: false);

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) =>
        whole.Compile(topology, cancellationToken);

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular) => whole.IsMet(failed, circular);

    internal override Gate? Gate() => IsInOneRun
        ? null
        : Rules.Gate.Of(Enumerable.Range(0, Weights.Length).Where(position => Weights[position].Sign > 0));

    internal override SystemRule Renumbered(Func<int, int> placeOf, Topology topology) =>
        new WeightRule(
            [.. Enumerable.Range(0, Weights.Length).OrderBy(placeOf).Select(i => Weights[i])], Threshold, false);

    internal override string Words(string adjective) =>
        $"the weights of {(IsInOneRun ? "one run of" : "all")} its {adjective} components sum to at "
        + $"least {(Numeral)Threshold}";

    internal override Call Text(Topology topology) =>
        Call.Of(
            IsInOneRun ? "weighted-consecutive" : "weighted", ("weights", SyntaxNode.ListOf(Weights)), ("k", Threshold))
            .WithFlag("circular", IsInOneRun && topology.IsCircular);

    // From each component, the shortest run that is heavy enough.
    private IEnumerable<WindowSet> HeavyRuns(Topology topology)
    {
        (int n, int length, Rational sum) = (topology.Count, 0, 0);
        for (int first = 0; first < n; sum -= Weights[first++], length--)
        {
            while (sum < Threshold && length < (topology.IsCircular ? n : n - first))
            {
                sum += Weights[(first + length++) % n];
            }

            if (sum >= Threshold)
            {
                yield return new ShapeCopies([.. Enumerable.Range(first, length).Select(position => position % n)]);
            }
        }
    }

    private sealed class WholeWeights<T>(T[] weights, T threshold, bool inOneRun) : IWholeWeights
        where T : struct, IBinaryInteger<T>
    {
        public T[] Weights => weights;

        public T Goal => threshold;

        public double Threshold => double.CreateSaturating(threshold);

        public Automaton Compile(Topology topology, CancellationToken cancellationToken)
        {
            T[] remaining = new T[weights.Length + 1];
            for (int position = weights.Length - 1; position >= 0; position--)
            {
                remaining[position] = remaining[position + 1] + weights[position];
            }

            return remaining[0] < threshold ? NeverMet(topology)
                : inOneRun ? new RunScanner(weights, threshold).Compile(topology, 1, cancellationToken)
                : new TotalMachine(weights, remaining, threshold).Compile(topology.Count, cancellationToken);
        }

        public bool IsMet(ReadOnlySpan<bool> failed, bool circular)
        {
            // Reading a ring from a working component on keeps every run whole.
            int first = circular && inOneRun ? Math.Max(0, failed.IndexOf(false)) : 0;
            T sum = T.Zero;
            for (int step = 0; step < failed.Length && sum < threshold; step++)
            {
                int position = (int)(((long)first + step) % failed.Length);
                sum = failed[position] ? sum + weights[position] : inOneRun ? T.Zero : sum;
            }

            return sum >= threshold;
        }

        private sealed class TotalMachine(T[] weights, T[] remaining, T threshold) : Machine<T>(Symbol.Binary)
        {
            public override T Start => T.Zero;

            public override bool IsUniform => false;

            public override double HeapBytesPerState => typeof(T) == typeof(long) ? 0 : 32 + threshold.GetByteCount();

            public override Verdict Step(ref T state, int position, int symbol)
            {
                state = symbol == Symbol.Failed ? state + weights[position] : state;
                return state >= threshold ? Verdict.Fails
                    : state + remaining[position + 1] < threshold ? Verdict.Works
                    : Verdict.Open;
            }
        }

        private sealed class RunScanner(T[] weights, T threshold) : Scanner<T>(Symbol.Binary)
        {
            public override bool IsUniform => false;

            public override double LeastContexts => 1;

            public override bool Advance(ref T context, int position, int symbol)
            {
                context = symbol == Symbol.Failed ? T.Min(context + weights[position], threshold) : T.Zero;
                return context == threshold;
            }
        }
    }
}
