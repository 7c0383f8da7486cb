namespace ConsecutiveReliability.Rules;

/// <summary>So many neighbouring modules fail. A module fails when all its components do.</summary>
internal sealed class ModuleRule(ImmutableArray<int> sizes, int length) : SystemRule
{
    internal override RuleTraits Traits => RuleTraits.Positional(dependsOnOrder: true);

    internal override void Check(Topology topology) =>
        RequireCount(topology, sizes.Sum(size => (long)size), "The module sizes");

    internal override AutomatonSize Estimate(Topology topology) =>
        Scanned(Math.Min(length, sizes.Length) + 1.0, 1, topology, isUniform: false);

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken)
    {
        if (length > sizes.Length)
        {
            return NeverMet(topology);
        }

        int end = -1;
        return new ModuleScanner([.. sizes.Select(size => end += size)], length)
            .Compile(topology, 1, cancellationToken);
    }

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular)
    {
        bool[] modules = new bool[sizes.Length];
        for (int module = 0, start = 0; module < modules.Length; start += sizes[module++])
        {
            modules[module] = !failed.Slice(start, sizes[module]).Contains(false);
        }

        return Consecutive(length).IsMet(modules, circular);
    }

    internal override string Words(string adjective) =>
        $"it has {length} of its {sizes.Length} modules in a row with all their components {adjective}";

    // No more than n components can fail, so this count is never reached.
    internal override Call Text(Topology topology) => WithCount(topology, topology.Count + 1L);

    /// <summary>The text of this rule or a count of failures.</summary>
    internal Call WithCount(Topology topology, long count) =>
        Call.Of(
            "modules", ("sizes", SyntaxNode.ListOf(sizes.Select(size => (Rational)size))), ("f", count), ("k", length))
            .WithFlag("circular", topology.IsCircular);

    /// <summary>The context is the number of failed modules in a row, or <see cref="Spared"/>.</summary>
    private sealed class ModuleScanner(HashSet<int> ends, int length) : Scanner<int>(Symbol.Binary)
    {
        // A component of the current module works.
        private const int Spared = -1;

        public override bool IsUniform => false;

        public override double LeastContexts => 1;

        public override bool Advance(ref int context, int position, int symbol)
        {
            context = symbol == Symbol.Failed ? context : Spared;
            if (!ends.Contains(position))
            {
                return false;
            }

            bool completes = context == length - 1;
            context = Math.Min(context + 1, length - 1);
            return completes;
        }
    }
}
