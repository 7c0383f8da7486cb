namespace ConsecutiveReliability.Rules;

/// <summary>A user's own test of a window of neighbours. The rule is met when some window passes it.</summary>
internal sealed class CustomWindowRule(int window, Func<IReadOnlyList<bool>, bool> isMet) : UserRule
{
    /// <summary>Every pattern of a window is tried, so longer ones are past any budget.</summary>
    public const int LongestWindow = 30;

    internal override RuleTraits Traits => new()
    {
        Symbols = Symbol.Binary,
        HasText = false,
        IsMonotone = false,
        DependsOnOrder = true,
        IsSameAllRound = true,
        IsPartedByOneWorking = false,
        Reach = window,
        KeepsCount = false,
        Runs = null,
    };

    internal override AutomatonSize Estimate(Topology topology) =>
        Scanned(1 << (window - 1), 1, topology, isUniform: true);

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) =>
        new Memory(window, isMet, topology.IsCircular).Compile(topology, 1, cancellationToken);

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular)
    {
        bool[] all = failed.ToArray();
        return Enumerable.Range(0, circular ? all.Length : Math.Max(0, all.Length - window + 1))
            .Any(start => isMet(
                [.. Enumerable.Range(0, window).Select(offset => all[(int)(((long)start + offset) % all.Length)])]));
    }

    /// <summary>
    /// The context is the last components as bits and, on a line, how many have been read until a window is whole.
    /// </summary>
    private sealed class Memory(int window, Func<IReadOnlyList<bool>, bool> isMet, bool isCircular)
        : Scanner<(int Bits, int Read)>(Symbol.Binary)
    {
        private readonly Dictionary<int, bool> known = [];

        public override bool IsUniform => true;

        public override double LeastContexts => isCircular ? 1 << (window - 1) : 1;

        public override bool Advance(ref (int Bits, int Read) context, int position, int symbol)
        {
            int bits = (context.Bits << 1) | symbol;
            bool isWhole = isCircular || context.Read == window - 1;
            context = (bits & ((1 << (window - 1)) - 1), isWhole ? context.Read : context.Read + 1);
            return isWhole && Passes(bits);
        }

        private bool Passes(int bits) => known.TryGetValue(bits, out bool passes)
            ? passes
            : known[bits] = isMet(
                [.. Enumerable.Range(1, window).Select(place => ((bits >> (window - place)) & 1) == Symbol.Failed)]);
    }
}
