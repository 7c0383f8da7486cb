namespace ConsecutiveReliability;

/// <summary>A user's own step function. Its last state decides.</summary>
internal sealed class CustomRule<TState>(TState start, Func<TState, bool, TState> step, Func<TState, bool> isMet) : SystemRule
    where TState : notnull
{
    internal override bool IsKnownMonotone => false;

    internal override void Check(ComponentLayout layout) => RefuseRing(layout, "A custom rule");

    internal override Automaton Compile(ComponentLayout layout, CancellationToken cancellationToken) =>
        new CustomMachine(start, step, isMet).Compile(layout.Count, cancellationToken);

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular)
    {
        TState state = start;
        foreach (bool component in failed)
        {
            state = step(state, component);
        }

        return isMet(state);
    }

    internal override string Words(string adjective) => $"its {adjective} components meet a custom rule";

    internal override Call Text(ComponentLayout layout) => Call.Of("custom", layout);

    private sealed class CustomMachine(TState start, Func<TState, bool, TState> step, Func<TState, bool> isMet) : Machine<TState>
    {
        public override TState Start => start;

        public override bool IsUniform => true;

        public override double HeapBytesPerState => typeof(TState).IsValueType ? 0 : 64;

        public override Verdict Step(ref TState state, int position, bool failed)
        {
            state = step(state, failed)
                ?? throw new InvalidOperationException("The step of a custom rule returned null, but must return a state.");
            return Verdict.Open;
        }

        public override bool WorksAtEnd(TState state) => !isMet(state);
    }
}
