namespace ConsecutiveReliability;

/// <summary>
/// A pattern among the components, such as three in a row. <c>FailsWhen</c> reads it on the failed components
/// and gives an F system; <c>WorksWhen</c> reads it on the working ones and gives a G system.
/// </summary>
/// <remarks>
/// Each call takes one number, because the papers swap their letters. A chain of modifiers that defines no system
/// throws <see cref="InvalidOperationException"/>. The summaries speak of failures, as for an F system.
/// </remarks>
public abstract partial class SystemRule
{
    private protected SystemRule()
    {
    }

    internal abstract RuleTraits Traits { get; }

    /// <summary>Met when either rule is: the (n,f,k), combined and constrained systems.</summary>
    public static SystemRule operator |(SystemRule left, SystemRule right) =>
        new JoinedRule(left, right, needsBoth: false);

    /// <summary>Met when both rules are: the ⟨n,f,k⟩ systems.</summary>
    public static SystemRule operator &(SystemRule left, SystemRule right) =>
        new JoinedRule(left, right, needsBoth: true);

    /// <summary>At least <paramref name="count"/> components fail, anywhere: the k-out-of-n system.</summary>
    public static SystemRule AtLeast(int count) => new CountRule(Require.AtLeast(count, 1));

    /// <summary><paramref name="length"/> neighbours fail: the consecutive-k-out-of-n system.</summary>
    public static SystemRule Consecutive(int length) => new RunRule(new(Require.AtLeast(length, 1)));

    /// <summary>
    /// The weights of the failed components sum to at least <paramref name="threshold"/>:
    /// the weighted k-out-of-n system.
    /// </summary>
    /// <param name="weights">
    /// One for each component, none negative. Integers and decimals such as <c>0.1m</c> convert exactly.
    /// </param>
    /// <param name="threshold">Above 0.</param>
    public static SystemRule TotalWeight(IEnumerable<Rational> weights, Rational threshold) =>
        new WeightRule(
            [.. Require.NotEmpty(weights).Select((weight, i) => weight.Sign >= 0 ? weight
                : throw Require.OutOfRange($"weights[{i}]", weight, "at least 0"))],
            Require.Positive(threshold),
            inOneRun: false);

    /// <summary>
    /// All the components of some set fail. These are cut sets for an F system, and path sets for a G system.
    /// </summary>
    /// <param name="sets">Positions, from 0.</param>
    public static SystemRule AllOfAnySet(IEnumerable<IEnumerable<int>> sets) =>
        new SetRule([
            .. Require.NotEmpty(sets).Select(set => Require.NotEmpty(set, nameof(sets)).Distinct().Order().ToArray()),
        ]);

    /// <summary>
    /// A rule of your own for a line, as a finite Markov chain imbedding: a state is carried along the
    /// components, and the last state decides.
    /// </summary>
    /// <param name="start">The state before the first component.</param>
    /// <param name="step">
    /// The next state, given whether the component counts: has failed in an F system, works in a G system.
    /// </param>
    /// <param name="isMet">
    /// Asked only of the state after the last component, so a pattern once found must stay in the state.
    /// </param>
    /// <typeparam name="TState">
    /// Compared by value, such as an integer, a tuple or a record. The fewer states, the faster.
    /// </typeparam>
    /// <remarks>
    /// Reliability works on any rule. Signatures, lifetimes and importance refuse one that is not monotone.
    /// </remarks>
    public static SystemRule Custom<TState>(TState start, Func<TState, bool, TState> step, Func<TState, bool> isMet)
        where TState : notnull
    {
        ArgumentNullException.ThrowIfNull(start);
        ArgumentNullException.ThrowIfNull(step);
        ArgumentNullException.ThrowIfNull(isMet);
        return new CustomRule<TState, bool>(start, step, isMet);
    }

    /// <summary>
    /// A rule of your own for a line or a ring, which is met when some window of neighbours passes a test.
    /// </summary>
    /// <param name="window">The length of a window, from 1 to 30. On a line only whole windows count.</param>
    /// <param name="isMet">
    /// Takes one window in order. An entry is true if the component counts:
    /// has failed in an F system, works in a G system.
    /// </param>
    /// <remarks>
    /// Reliability works on any rule. Signatures, lifetimes and importance refuse one that is not monotone.
    /// </remarks>
    public static SystemRule CustomWindow(int window, Func<IReadOnlyList<bool>, bool> isMet)
    {
        ArgumentNullException.ThrowIfNull(isMet);
        return new CustomWindowRule(Require.InRange(window, 1, CustomWindowRule.LongestWindow), isMet);
    }

    /// <summary>
    /// All the components of some shape fail, wherever it is moved to. Any monotone local rule can be said so.
    /// </summary>
    /// <param name="shapes">The positions of one copy of each shape, from 0.</param>
    public static SystemRule Motifs(IEnumerable<IEnumerable<int>> shapes) =>
        new MotifRule([.. Require.NotEmpty(shapes).Select(shape => Offsets(Require.NotEmpty(shape, nameof(shapes))))]);

    /// <summary>
    /// After <see cref="Custom"/> or <see cref="CustomWindow"/>: a name, which results print after <c>custom-</c>.
    /// </summary>
    /// <param name="name">Letters, digits and hyphens.</param>
    public SystemRule Named(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return this is not UserRule rule ? throw Undefined(nameof(Named), "Custom or CustomWindow alone")
            : name.All(letter => char.IsLetterOrDigit(letter) || letter == '-') ? rule.WithName(name)
            : throw new ArgumentException(
                Require.Sentence(nameof(name), Phrase.Brief(name), "letters, digits and hyphens"), nameof(name));
    }

    /// <summary>
    /// After <see cref="Consecutive"/>: at least <paramref name="count"/> such runs,
    /// the m-consecutive-k-out-of-n system.
    /// </summary>
    public SystemRule Times(int count) =>
        this is RunRule { Shape: { Times: null, Stretch: null } run }
            ? new RunRule(run with { Times = Require.AtLeast(count, 1) })
            : throw Undefined(nameof(Times), "Consecutive(k), which may already have Overlapping or Sparse");

    /// <summary>
    /// After <see cref="Consecutive"/>: a run may share up to <paramref name="overlap"/> components with the one
    /// before, the m-consecutive-k,l-out-of-n system with l-overlapping runs.
    /// </summary>
    public SystemRule Overlapping(int overlap) =>
        this is RunRule { Shape: { Overlap: null, Gap: null, Stretch: null } run }
            ? new RunRule(run with { Overlap = Require.InRange(overlap, 0, run.Length - 1) })
            : throw Undefined(nameof(Overlapping), "Consecutive(k) or Consecutive(k).Times(m)");

    /// <summary>
    /// After <see cref="Consecutive"/>: failures up to <paramref name="gap"/> working components apart count as
    /// neighbours, the sparsely connected system with sparse d.
    /// </summary>
    public SystemRule Sparse(int gap) =>
        this is RunRule { Shape: { Overlap: null, Gap: null } run }
            ? new RunRule(run with { Gap = Require.AtLeast(gap, 0) })
            : throw Undefined(nameof(Sparse), "Consecutive(k), which may already have Times or Between");

    /// <summary>
    /// After <see cref="Consecutive"/>: the run must lie in a stretch, as in the (n,f,k(i,j)) system.
    /// </summary>
    /// <param name="first">The first position of the stretch, from 0.</param>
    /// <param name="last">
    /// Its last position. On a ring it may come before <paramref name="first"/>, and the stretch wraps.
    /// </param>
    public SystemRule Between(int first, int last) =>
        this is RunRule { Shape: { Times: null, Overlap: null, Stretch: null } run }
            ? new RunRule(run with { Stretch = (Require.AtLeast(first, 0), Require.AtLeast(last, 0)) })
            : throw Undefined(nameof(Between), "Consecutive(k) or Consecutive(k).Sparse(d)");

    /// <summary>
    /// After <see cref="Consecutive"/>: the run is one of modules, each of which fails when all its components do,
    /// as in the ((n₁,…,n_N),f,k) system.
    /// </summary>
    /// <param name="sizes">The number of components in each module, in order.</param>
    public SystemRule OfModules(IEnumerable<int> sizes) =>
        this is RunRule { Shape.IsPlain: true } run
            ? new ModuleRule(
                [.. Require.NotEmpty(sizes).Select((size, i) => Require.AtLeast(size, 1, $"sizes[{i}]"))],
                run.Shape.Length)
            : throw Undefined(nameof(OfModules), "Consecutive(k) alone");

    /// <summary>
    /// After <see cref="AtLeast"/>: the failures lie among <paramref name="window"/> neighbours,
    /// the r-within-consecutive-k-out-of-n, or consecutive k-out-of-r-from-n, system.
    /// </summary>
    /// <remarks>After <see cref="TotalWeight"/>, it is the failed weights that must lie among them.</remarks>
    public SystemRule Within(int window) => this switch
    {
        CountRule rule => new WindowRule(rule.Count, Require.AtLeast(window, 1)),
        WeightRule { IsInOneRun: false } rule => new WeightWindowRule(rule, Require.AtLeast(window, 1)),
        _ => throw Undefined(nameof(Within), "AtLeast(r) or TotalWeight(weights, r) alone"),
    };

    /// <summary>
    /// After <see cref="Within"/>: <paramref name="count"/> such windows in a row, each one step on,
    /// the m-consecutive k-out-of-r-from-n system.
    /// </summary>
    public SystemRule InARow(int count) =>
        this is WindowRule { IsPlain: true } rule
            ? new WindowRule(rule.Count, rule.Window, streak: Require.AtLeast(count, 1))
            : throw Undefined(nameof(InARow), "AtLeast(r).Within(window) alone");

    /// <summary>
    /// After <see cref="Within"/>: two such windows with fewer than <paramref name="gap"/> components between them,
    /// the m-gap-consecutive k-out-of-r-from-n system. For lines only.
    /// </summary>
    /// <param name="gap">At least 1.</param>
    /// <param name="disjoint">Whether to leave out pairs of windows that overlap.</param>
    public SystemRule TwiceCloserThan(int gap, bool disjoint = false) =>
        this is WindowRule { IsPlain: true } rule
            ? new WindowRule(rule.Count, rule.Window, pair: (Require.AtLeast(gap, 1), disjoint))
            : throw Undefined(nameof(TwiceCloserThan), "AtLeast(r).Within(window) alone");

    /// <summary>
    /// After <see cref="TotalWeight"/>: the weight comes from one run of failures,
    /// the weighted consecutive-k-out-of-n system.
    /// </summary>
    public SystemRule InOneRun() =>
        this is WeightRule { IsInOneRun: false } rule
            ? new WeightRule(rule.Weights, rule.Threshold, inOneRun: true)
            : throw Undefined(nameof(InOneRun), "TotalWeight(weights, threshold) alone");

    /// <summary>The rule in words, as it reads on failed components.</summary>
    public sealed override string ToString() => Words("failed");

    /// <summary>Throws unless the rule fits the topology.</summary>
    internal virtual void Check(Topology topology)
    {
    }

    /// <summary>The extremes, where a formula gives them without the automaton.</summary>
    internal virtual RuleExtremes? Extremes(Topology topology) => null;

    /// <summary>The windows, if the rule is met when one of them is.</summary>
    internal virtual IEnumerable<WindowSet>? Windows(Topology topology) => null;

    /// <summary>About how large its automaton will be, without building it.</summary>
    internal abstract AutomatonSize Estimate(Topology topology);

    /// <summary>The automaton of the F system.</summary>
    internal abstract Automaton Compile(Topology topology, CancellationToken cancellationToken);

    /// <summary>Tests one state of all the components, with no automaton.</summary>
    internal abstract bool IsMet(ReadOnlySpan<bool> failed, bool circular);

    /// <summary>
    /// A clause that can follow "fails when", with "failed" or "working" as <paramref name="adjective"/>.
    /// </summary>
    internal abstract string Words(string adjective);

    /// <summary>The F system as a row of the catalogue, in any order of arguments.</summary>
    internal abstract Call Text(Topology topology);

    private protected static Automaton NeverMet(Topology topology) =>
        UniformBuilder.Constant(Automaton.Works, topology.Count, Symbol.Binary);

    /// <summary>A call that also has <c>n</c>, and <c>circular</c> on a ring.</summary>
    private protected static Call TextOf(
        string name, Topology topology, params (string Name, SyntaxNode Value)[] arguments) =>
        Call.Of(name, [("n", topology.Count), .. arguments]).WithFlag("circular", topology.IsCircular);

    /// <summary>The size of a scanner's automaton. On a ring it also remembers the context that it began in.</summary>
    private protected static AutomatonSize Scanned(double contexts, int times, Topology topology, bool isUniform) =>
        AutomatonSize.Of(contexts * times * (topology.IsCircular ? contexts : 1), topology.Count, isUniform);

    private protected static void RefuseRing(Topology topology, string what)
    {
        if (topology.IsCircular)
        {
            throw new ArgumentException($"{what} is defined on lines only, but the layout is a ring.");
        }
    }

    private protected static void RequireCount(Topology topology, long count, string what)
    {
        if (count != topology.Count)
        {
            throw new ArgumentException($"{what} cover {count} components, but must cover all {topology.Count}.");
        }
    }

    private static int[] Offsets(int[] positions)
    {
        int first = Require.AtLeast(positions.Min(), 0, "shapes");
        return [.. positions.Distinct().Order().Select(position => position - first)];
    }

    private InvalidOperationException Undefined(string modifier, string allowed) =>
        new($"{modifier} defines no system on the rule \"{this}\". Apply it once, to {allowed}.");
}
