namespace ConsecutiveReliability.Automata.Compiling;

/// <summary>
/// What a step of a <see cref="Machine{TState}"/> has settled. The first two values are the automaton's sinks.
/// </summary>
internal enum Verdict
{
    Fails = Automaton.Fails,
    Works = Automaton.Works,
    Open,
}

/// <summary>
/// A system written as a step function over states of any type.
/// <see cref="Compile"/> turns it into the minimal automaton.
/// </summary>
/// <typeparam name="TState">Equal states must behave alike. States that behave alike need not be equal.</typeparam>
/// <param name="symbols">The size of the alphabet, at least 2.</param>
internal abstract class Machine<TState>(int symbols)
    where TState : notnull
{
    public int Symbols => symbols;

    public abstract TState Start { get; }

    /// <summary>Whether <see cref="Step"/> ignores the position, so that one table serves the whole line.</summary>
    public abstract bool IsUniform { get; }

    /// <summary>A lower estimate of the states at one position, so that a hopeless size is refused at once.</summary>
    public virtual double LeastStates => 0;

    /// <summary>What a state takes outside its own struct.</summary>
    public virtual double HeapBytesPerState => 0;

    /// <summary>What to do, other than raising the budget, if the states are too many.</summary>
    public virtual string Remedy => Budget.UseSmallerSystem;

    /// <summary>Reads one component. The state matters only while the verdict is open.</summary>
    public abstract Verdict Step(ref TState state, int position, int symbol);

    public virtual bool WorksAtEnd(TState state) => true;

    public Automaton Compile(int length, CancellationToken cancellationToken) => IsUniform
        ? UniformBuilder.Build(this, length, cancellationToken)
        : LayeredBuilder.Build(this, length, cancellationToken);
}
