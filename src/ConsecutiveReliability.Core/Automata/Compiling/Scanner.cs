namespace ConsecutiveReliability.Automata.Compiling;

/// <summary>
/// A local pattern, found by carrying a short context along the components. A rule is met once the pattern has been
/// found often enough. Written once, a scanner serves both lines and rings.
/// </summary>
/// <param name="symbols">The size of the alphabet.</param>
internal abstract class Scanner<TContext>(int symbols)
    where TContext : struct, IEquatable<TContext>
{
    public int Symbols => symbols;

    /// <summary>Whether <see cref="Advance"/> ignores the position.</summary>
    public abstract bool IsUniform { get; }

    /// <summary>A lower estimate of the number of contexts.</summary>
    public abstract double LeastContexts { get; }

    /// <inheritdoc cref="Machine{TState}.HeapBytesPerState"/>
    public virtual double HeapBytesPerContext => 0;

    /// <inheritdoc cref="Machine{TState}.Remedy"/>
    public virtual string Remedy => Budget.UseSmallerSystem;

    /// <summary>
    /// Reads one component, and says whether the pattern ends on it. The default context is an unbroken working past.
    /// </summary>
    public abstract bool Advance(ref TContext context, int position, int symbol);

    /// <summary>
    /// The automaton of the system that fails once the pattern is found <paramref name="times"/> times.
    /// </summary>
    public Automaton Compile(Topology topology, int times, CancellationToken cancellationToken) => topology.IsCircular
        ? new RingMachine<TContext>(this, topology.Count, times, cancellationToken)
            .Compile(topology.Count, cancellationToken)
        : new LineMachine(this, times).Compile(topology.Count, cancellationToken);

    internal readonly record struct LineState(TContext Context, int Found);

    internal sealed class LineMachine(Scanner<TContext> scanner, int times) : Machine<LineState>(scanner.Symbols)
    {
        public override LineState Start => default;

        public override bool IsUniform => scanner.IsUniform;

        public override double LeastStates => scanner.LeastContexts * times;

        public override double HeapBytesPerState => scanner.HeapBytesPerContext;

        public override string Remedy => scanner.Remedy;

        public override Verdict Step(ref LineState state, int position, int symbol)
        {
            TContext context = state.Context;
            int found = state.Found + (scanner.Advance(ref context, position, symbol) ? 1 : 0);
            state = new(context, found);
            return found >= times ? Verdict.Fails : Verdict.Open;
        }
    }
}
