namespace ConsecutiveReliability;

/// <summary>
/// A local pattern, found by carrying a short context along the components. A rule is met once the pattern has been found often enough.
/// Written once, a scanner serves both lines and rings.
/// </summary>
internal abstract class Scanner<TContext>
    where TContext : struct, IEquatable<TContext>
{
    /// <summary>Whether <see cref="Advance"/> ignores the position.</summary>
    public virtual bool IsUniform => true;

    /// <summary>A lower estimate of the number of contexts.</summary>
    public virtual double LeastContexts => 0;

    /// <inheritdoc cref="Machine{TState}.HeapBytesPerState"/>
    public virtual double HeapBytesPerContext => 0;

    /// <inheritdoc cref="Machine{TState}.Remedy"/>
    public virtual string Remedy => Budget.UseBoundsOrSimulation;

    /// <summary>Reads one component, and says whether the pattern ends on it. The default context is an unbroken working past.</summary>
    public abstract bool Advance(ref TContext context, int position, bool failed);

    /// <summary>The automaton of the system that fails once the pattern is found <paramref name="times"/> times.</summary>
    public Automaton Compile(ComponentLayout layout, int times, CancellationToken cancellationToken) => layout.IsCircular
        ? new RingMachine<TContext>(this, layout.Count, times, cancellationToken).Compile(layout.Count, cancellationToken)
        : new LineMachine(this, times).Compile(layout.Count, cancellationToken);

    internal readonly record struct LineState(TContext Context, int Found);

    internal sealed class LineMachine(Scanner<TContext> scanner, int times) : Machine<LineState>
    {
        public override LineState Start => default;

        public override bool IsUniform => scanner.IsUniform;

        public override double LeastStates => scanner.LeastContexts * times;

        public override double HeapBytesPerState => scanner.HeapBytesPerContext;

        public override string Remedy => scanner.Remedy;

        public override Verdict Step(ref LineState state, int position, bool failed)
        {
            TContext context = state.Context;
            int found = state.Found + (scanner.Advance(ref context, position, failed) ? 1 : 0);
            state = new(context, found);
            return found >= times ? Verdict.Fails : Verdict.Open;
        }
    }
}
