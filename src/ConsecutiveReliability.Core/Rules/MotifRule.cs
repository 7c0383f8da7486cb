namespace ConsecutiveReliability.Rules;

/// <summary>
/// All the components of some shape fail, wherever the shape is moved to. On a ring it goes round the seam.
/// </summary>
/// <param name="shapes">Each shape's offsets, ascending from 0.</param>
internal sealed class MotifRule(int[][] shapes) : SystemRule
{
    internal override RuleTraits Traits => new()
    {
        Symbols = Symbol.Binary,
        HasText = true,
        IsMonotone = true,
        DependsOnOrder = true,
        IsSameAllRound = true,
        IsPartedByOneWorking = false,
        Reach = shapes.Max(shape => shape[^1]) + 1.0,
        KeepsCount = false,
        Runs = null,
    };

    internal override IEnumerable<WindowSet>? Windows(Topology topology) => Fitting(topology).Select(shape =>
        topology.IsCircular
            ? new ShapeCopies([.. shape.Select(at => at % topology.Count).Distinct()], topology.Count, topology.Count)
            : new ShapeCopies(shape, topology.Count - shape[^1]));

    internal override AutomatonSize Estimate(Topology topology) => Fitting(topology) is { Length: > 0 } fitting
        ? Scanned(LeastContexts(fitting), 1, topology, isUniform: true)
        : AutomatonSize.Constant;

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) =>
        Fitting(topology) is { Length: > 0 } fitting
            ? new MotifScanner(fitting).Compile(topology, 1, cancellationToken)
            : NeverMet(topology);

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular)
    {
        foreach (int[] shape in shapes)
        {
            for (long start = 0; start < failed.Length - (circular ? 0 : shape[^1]); start++)
            {
                int member = 0;
                while (member < shape.Length && failed[(int)((start + shape[member]) % failed.Length)])
                {
                    member++;
                }

                if (member == shape.Length)
                {
                    return true;
                }
            }
        }

        return false;
    }

    internal override string Words(string adjective) =>
        $"{(shapes.Length == 1 ? "a given shape" : $"one of {shapes.Length} given shapes")} has all its components "
        + $"{adjective}, anywhere";

    internal override Call Text(Topology topology) =>
        TextOf("motifs", topology, ("shapes", new ListSyntax(
            [.. shapes.Select(shape => SyntaxNode.ListOf(shape.Select(offset => (Rational)offset + 1)))])));

    // A shape has to remember each component in its longest gap.
    private static double LeastContexts(int[][] shapes) =>
        shapes.Max(shape => Math.Max(
            shape.Length,
            Math.Pow(2, shape.Zip(shape.Skip(1), (left, right) => right - left - 1).DefaultIfEmpty().Max())));

    private int[][] Fitting(Topology topology) =>
        [.. shapes.Where(shape => topology.IsCircular || shape[^1] < topology.Count)];

    /// <summary>
    /// The context has a bit for each place in each shape, set while a copy of the shape that has got so far is still
    /// intact: Baeza-Yates and Gonnet, "A new approach to text searching".
    /// </summary>
    private sealed class MotifScanner : Scanner<BigInteger>
    {
        private readonly BigInteger firsts;
        private readonly BigInteger members;
        private readonly BigInteger lasts;

        public MotifScanner(int[][] shapes)
            : base(Symbol.Binary)
        {
            LeastContexts = MotifRule.LeastContexts(shapes);
            Budget.Reserve(LeastContexts, "The states of this system", Remedy);
            int place = 0;
            foreach (int[] shape in shapes)
            {
                firsts |= BigInteger.One << place;
                members = shape.Aggregate(members, (bits, offset) => bits | (BigInteger.One << (place + offset)));
                place += shape[^1];
                lasts |= BigInteger.One << place++;
            }

            HeapBytesPerContext = 32 + (place / 8.0);
        }

        public override bool IsUniform => true;

        public override double LeastContexts { get; }

        public override double HeapBytesPerContext { get; }

        public override bool Advance(ref BigInteger context, int position, int symbol)
        {
            BigInteger moved = (context << 1) | firsts;
            BigInteger intact = symbol == Symbol.Failed ? moved : moved & ~members;
            context = intact & ~lasts;
            return context != intact;
        }
    }
}
