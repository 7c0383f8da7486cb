namespace ConsecutiveReliability;

/// <summary>The weights of the failed components, or of one run of them, reach a threshold. Sums are exact.</summary>
internal sealed class WeightRule : SystemRule
{
    private readonly IWholeWeights whole;

    public WeightRule(ImmutableArray<Rational> weights, Rational threshold, bool inOneRun)
    {
        (Weights, Threshold, IsInOneRun) = (weights, threshold, inOneRun);

        // In units of the common denominator all sums are integers. No weight needs to count for more than the threshold.
        BigInteger unit = Rational.CommonDenominator([.. weights, threshold]), goal = threshold.NumeratorOver(unit);
        Budget.Reserve(2.0 * weights.Length * goal.GetByteCount(), "These weights over one denominator", "round them to fewer digits");
        IEnumerable<BigInteger> units = weights.Select(weight => BigInteger.Min(weight.NumeratorOver(unit), goal));
        whole = goal * (weights.Length + 1L) <= long.MaxValue
            ? new WholeWeights<long>([.. units.Select(weight => (long)weight)], (long)goal, inOneRun)
            : new WholeWeights<BigInteger>([.. units], goal, inOneRun);
    }

    private interface IWholeWeights
    {
        Automaton Compile(ComponentLayout layout, CancellationToken cancellationToken);

        bool IsMet(ReadOnlySpan<bool> failed, bool circular);
    }

    public ImmutableArray<Rational> Weights { get; }

    public Rational Threshold { get; }

    public bool IsInOneRun { get; }

    internal override bool DependsOnOrder => IsInOneRun;

    internal override void Check(ComponentLayout layout) => RequireCount(layout, Weights.Length, "The weights");

    internal override Automaton Compile(ComponentLayout layout, CancellationToken cancellationToken) =>
        whole.Compile(layout, cancellationToken);

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular) => whole.IsMet(failed, circular);

    internal override string Words(string adjective) =>
        $"the weights of {(IsInOneRun ? "one run of" : "all")} its {adjective} components sum to at least {(Numeral)Threshold}";

    internal override Call Text(ComponentLayout layout) =>
        Call.Of(IsInOneRun ? "weighted-consecutive" : "weighted", ("weights", SyntaxNode.ListOf(Weights)), ("k", Threshold))
            .WithFlag("circular", IsInOneRun && layout.IsCircular);

    private sealed class WholeWeights<T>(T[] weights, T threshold, bool inOneRun) : IWholeWeights
        where T : struct, IBinaryInteger<T>
    {
        public Automaton Compile(ComponentLayout layout, CancellationToken cancellationToken)
        {
            T[] remaining = new T[weights.Length + 1];
            for (int position = weights.Length - 1; position >= 0; position--)
            {
                remaining[position] = remaining[position + 1] + weights[position];
            }

            return remaining[0] < threshold ? NeverMet(layout)
                : inOneRun ? new RunScanner(weights, threshold).Compile(layout, 1, cancellationToken)
                : new TotalMachine(weights, remaining, threshold).Compile(layout.Count, cancellationToken);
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

        private sealed class TotalMachine(T[] weights, T[] remaining, T threshold) : Machine<T>
        {
            public override T Start => T.Zero;

            public override bool IsUniform => false;

            public override double HeapBytesPerState => typeof(T) == typeof(long) ? 0 : 32 + threshold.GetByteCount();

            public override Verdict Step(ref T state, int position, bool failed)
            {
                state = failed ? state + weights[position] : state;
                return state >= threshold ? Verdict.Fails : state + remaining[position + 1] < threshold ? Verdict.Works : Verdict.Open;
            }
        }

        private sealed class RunScanner(T[] weights, T threshold) : Scanner<T>
        {
            public override bool IsUniform => false;

            public override bool Advance(ref T context, int position, bool failed)
            {
                context = failed ? T.Min(context + weights[position], threshold) : T.Zero;
                return context == threshold;
            }
        }
    }
}
