namespace ConsecutiveReliability.Rules;

/// <summary>Some states come in a row. Each entry of the word allows one state or several.</summary>
internal sealed class PatternRule(ImmutableArray<StateList> word) : StateRule(word.Max(entry => entry.Highest))
{
    public int Length => word.Length;

    internal override RuleTraits Traits => LocalTraits(Length) with { TakesMoreSymbols = true };

    /// <summary>Finds every place where the word ends, also where it overlaps the one before.</summary>
    public Scanner<BigInteger> NewScanner() => new WordScanner(word, Symbols);

    internal override void Check(Topology topology) => RefuseRing(topology, "A pattern");

    internal override AutomatonSize Estimate(Topology topology) =>
        Length > topology.Count ? AutomatonSize.Constant : Scanned(Length, 1, topology, isUniform: true);

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) =>
        Length > topology.Count
            ? UniformBuilder.Constant(Automaton.Works, topology.Count, Symbols)
            : NewScanner().Compile(topology, 1, cancellationToken);

    internal override bool IsMetByStates(ReadOnlySpan<int> symbols, bool circular)
    {
        for (int start = 0; start <= symbols.Length - Length; start++)
        {
            int matched = 0;
            while (matched < Length && word[matched].Holds(symbols[start + matched]))
            {
                matched++;
            }

            if (matched == Length)
            {
                return true;
            }
        }

        return false;
    }

    internal override string Words(string adjective) => Length == 1
        ? $"a component is in state {word[0]}"
        : $"the states {string.Join(", ", word.Select(entry => entry.Count == 1 ? $"{entry}" : $"({entry})"))} "
            + "come in a row";

    internal override Call Text(Topology topology) => TextOf("pattern", topology, (
        "word", new ListSyntax([.. word.Select(entry => entry.Count == 1 ? entry.Highest : entry.Text)])));

    internal override Call SuccessText(Topology topology) => Text(topology).WithFlag("G");

    /// <summary>
    /// The context has a bit for each beginning of the word that the last components spell: Baeza-Yates and Gonnet,
    /// "A new approach to text searching".
    /// </summary>
    private sealed class WordScanner(ImmutableArray<StateList> word, int symbols) : Scanner<BigInteger>(symbols)
    {
        private readonly BigInteger whole = BigInteger.One << (word.Length - 1);
        private readonly BigInteger[] places =
            [.. Enumerable.Range(0, symbols).Select(symbol => PlacesOf(word, symbol))];

        public override bool IsUniform => true;

        public override double LeastContexts => word.Length;

        public override double HeapBytesPerContext => 32 + (word.Length / 8.0);

        public override bool Advance(ref BigInteger context, int position, int symbol)
        {
            BigInteger spelt = ((context << 1) | 1) & places[symbol];
            bool isWhole = spelt >= whole;
            context = isWhole ? spelt - whole : spelt;
            return isWhole;
        }

        private static BigInteger PlacesOf(ImmutableArray<StateList> word, int symbol)
        {
            byte[] bits = new byte[(word.Length / 8) + 1];
            for (int place = 0; place < word.Length; place++)
            {
                bits[place / 8] |= (byte)(word[place].Holds(symbol) ? 1 << (place % 8) : 0);
            }

            return new(bits, isUnsigned: true);
        }
    }
}
