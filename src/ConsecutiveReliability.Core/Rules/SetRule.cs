namespace ConsecutiveReliability.Rules;

/// <summary>All the components of some set fail.</summary>
/// <param name="sets">Each set's positions, ascending.</param>
internal sealed class SetRule(int[][] sets) : SystemRule
{
    internal override RuleTraits Traits => RuleTraits.Positional(dependsOnOrder: false);

    internal override void Check(Topology topology)
    {
        for (int set = 0; set < sets.Length; set++)
        {
            Array.ForEach(sets[set], position => Require.InRange(position, 0, topology.Count - 1, $"sets[{set}]"));
        }
    }

    internal override IEnumerable<WindowSet>? Windows(Topology topology) => sets.Select(set => new ShapeCopies(set));

    // At worst, each set that is under way at a position doubles the states there.
    internal override AutomatonSize Estimate(Topology topology)
    {
        double meanOpenSets = sets.Sum(set => (double)set[^1] - set[0]) / topology.Count;
        return AutomatonSize.Of(
            Math.Pow(2, Math.Min(meanOpenSets, topology.Count / 2.0)), topology.Count, isUniform: false);
    }

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) =>
        new SetMachine(sets).Compile(topology.Count, cancellationToken);

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular)
    {
        foreach (int[] set in sets)
        {
            int member = 0;
            while (member < set.Length && failed[set[member]])
            {
                member++;
            }

            if (member == set.Length)
            {
                return true;
            }
        }

        return false;
    }

    internal override Gate? Gate() => Rules.Gate.Over(sets.Select(Rules.Gate.Of));

    internal override SystemRule Renumbered(Func<int, int> placeOf, Topology topology) =>
        new SetRule(Array.ConvertAll(sets, set => set.Select(placeOf).Order().ToArray()));

    internal override string Words(string adjective) =>
        $"one of {Phrase.Count(sets.Length, "listed set")} has all its components {adjective}";

    internal override Call Text(Topology topology) =>
        Call.Of(
            "cuts",
            ("n", topology.Count),
            ("sets", new ListSyntax(
                [.. sets.Select(set => SyntaxNode.ListOf(set.Select(position => (Rational)(position + 1))))])));

    /// <summary>The state has a bit for each set that has begun and has had only failures so far.</summary>
    private sealed class SetMachine(int[][] sets) : Machine<BigInteger>(Symbol.Binary)
    {
        private readonly ILookup<int, int> setsAt = sets
            .SelectMany((set, index) => set.Select(position => (position, index)))
            .ToLookup(member => member.position, member => member.index);

        private (int Position, BigInteger Holding, BigInteger Beginning, BigInteger Ending) here = (-1, 0, 0, 0);

        public override BigInteger Start => 0;

        public override bool IsUniform => false;

        public override double HeapBytesPerState => 32 + (sets.Length / 8.0);

        public override Verdict Step(ref BigInteger state, int position, int symbol)
        {
            if (here.Position != position)
            {
                BigInteger beginning = Bits(position, set => set[0] == position);
                BigInteger ending = Bits(position, set => set[^1] == position);
                here = (position, Bits(position, _ => true), beginning, ending);
            }

            state = symbol == Symbol.Failed ? state | here.Beginning : state & ~here.Holding;
            return (state & here.Ending).IsZero ? Verdict.Open : Verdict.Fails;
        }

        private BigInteger Bits(int position, Func<int[], bool> isWanted) =>
            setsAt[position].Where(index => isWanted(sets[index]))
                .Aggregate(BigInteger.Zero, (bits, index) => bits | (BigInteger.One << index));
    }
}
