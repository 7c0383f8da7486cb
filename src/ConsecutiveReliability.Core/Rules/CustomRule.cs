using ConsecutiveReliability.Automata;
using ConsecutiveReliability.Automata.Compiling;
using ConsecutiveReliability.Syntax;

namespace ConsecutiveReliability.Rules;

/// <summary>A user's own step function. Its last state decides.</summary>
internal sealed class CustomRule<TState>(TState start, Func<TState, bool, TState> step, Func<TState, bool> isMet)
    : SystemRule
    where TState : notnull
{
    // Nothing is known of the states until they are explored, and the planner then asks again.
    private const int GuessedStates = 16;

    internal override RuleTraits Traits => new()
    {
        Symbols = Symbol.Binary,
        HasText = false,
        IsMonotone = false,
        DependsOnOrder = true,
        IsSameAllRound = false,
        IsPartedByOneWorking = false,
        Reach = 1,
        Runs = null,
    };

    internal override void Check(Topology topology) => RefuseRing(topology, "A custom rule");

    internal override AutomatonSize Estimate(Topology topology) =>
        AutomatonSize.Of(GuessedStates, topology.Count, isUniform: true);

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken) =>
        new CustomMachine(start, step, isMet).Compile(topology.Count, cancellationToken);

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

    internal override Call Text(Topology topology) => TextOf("custom", topology);

    private sealed class CustomMachine(TState start, Func<TState, bool, TState> step, Func<TState, bool> isMet)
        : Machine<TState>(Symbol.Binary)
    {
        public override TState Start => start;

        public override bool IsUniform => true;

        public override double HeapBytesPerState => typeof(TState).IsValueType ? 0 : 64;

        public override Verdict Step(ref TState state, int position, int symbol)
        {
            state = step(state, symbol == Symbol.Failed)
                ?? throw new InvalidOperationException(
                    "The step of a custom rule returned null, but must return a state.");
            return Verdict.Open;
        }

        public override bool WorksAtEnd(TState state) => !isMet(state);
    }
}
