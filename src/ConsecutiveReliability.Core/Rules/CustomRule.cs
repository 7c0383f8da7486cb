using System.Collections;
using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Rules;

/// <summary>A user's own step function. Its last state decides.</summary>
/// <typeparam name="TState">What it carries along.</typeparam>
/// <typeparam name="TRead">What it reads of a component: whether that has failed, or its state.</typeparam>
internal sealed class CustomRule<TState, TRead>(
    TState start, Func<TState, TRead, TState> step, Func<TState, bool> isMet) : UserRule
    where TState : notnull
{
    // Nothing is known of the states until they are explored, and the planner then asks again.
    private const int GuessedStates = 16;

    // The longest row that is tried for states that change in place.
    private const int LongestProbe = 1 << 16;

    private int alphabet = Symbol.Binary;
    private volatile int probed;
    private volatile bool changesStates;

    internal override RuleTraits Traits => new()
    {
        Symbols = alphabet,
        NamesStates = ReadsNumbers,
        TakesMoreSymbols = ReadsNumbers,
        HasText = false,
        IsMonotone = false,
        DependsOnOrder = true,
        IsSameAllRound = false,
        IsPartedByOneWorking = false,
        Reach = 1,
        KeepsCount = false,
        Runs = null,
    };

    private static bool ReadsNumbers => typeof(TRead) == typeof(int);

    internal override void Check(Topology topology) =>
        RefuseRing(topology, "Unlike CustomWindow, a rule from Custom");

    internal override AutomatonSize Estimate(Topology topology) =>
        AutomatonSize.Of(GuessedStates, topology.Count, isUniform: true);

    internal override Automaton Compile(Topology topology, CancellationToken cancellationToken)
    {
        RequireUnchangingStates(topology.Count);
        return new CustomMachine(start, step, isMet, alphabet).Compile(topology.Count, cancellationToken);
    }

    internal override bool IsMet(ReadOnlySpan<bool> failed, bool circular)
    {
        RequireUnchangingStates(failed.Length);
        TState state = start;
        foreach (bool component in failed)
        {
            state = step(state, Read(component ? Symbol.Failed : Symbol.Working));
        }

        return isMet(state);
    }

    internal override bool IsMetByStates(ReadOnlySpan<int> symbols, bool circular)
    {
        RequireUnchangingStates(symbols.Length);
        TState state = start;
        foreach (int symbol in symbols)
        {
            state = step(state, Read(symbol));
        }

        return isMet(state);
    }

    internal override SystemRule Over(int alphabet)
    {
        CustomRule<TState, TRead> copy = (CustomRule<TState, TRead>)MemberwiseClone();
        (copy.alphabet, copy.probed) = (alphabet, 0);
        return copy;
    }

    private static TRead Read(int symbol) =>
        ReadsNumbers ? (TRead)(object)(symbol + 1) : (TRead)(object)(symbol == Symbol.Failed);

    // What a state holds now. Arrays and lists hash by identity, so their entries are hashed instead.
    private static int Fingerprint(object? state) => state switch
    {
        ITuple tuple =>
            Enumerable.Range(0, tuple.Length).Aggregate(0, (hash, i) => HashCode.Combine(hash, Fingerprint(tuple[i]))),
        ICollection items => items.Cast<object?>().Aggregate(0, (hash, item) => HashCode.Combine(hash, item)),
        _ => state?.GetHashCode() ?? 0,
    };

    // Compiling steps twice from each state, so a step that changes its argument would give wrong numbers.
    private void RequireUnchangingStates(int n)
    {
        int length = Math.Min(n, LongestProbe);
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TState>() && probed < length && !changesStates)
        {
            changesStates |= Enumerable.Range(0, alphabet).Reverse().Any(symbol => ChangesStates(length, _ => symbol))
                || ChangesStates(length, position => (int.PopCount(position) + 1) % alphabet);
            probed = length;
        }

        if (changesStates)
        {
            throw new InvalidOperationException(
                "The step of a custom rule changed the state that it was given, but must return a new one. "
                + "Use a number, a tuple or a record as the state, and copy an array before changing it.");
        }
    }

    private bool ChangesStates(int length, Func<int, int> symbolAt)
    {
        (TState state, (bool, int) atStart) = (start, Look(start));
        for (int position = 0; position < length; position++)
        {
            (TState given, (bool, int) before) = (state, Look(state));
            state = step(given, Read(symbolAt(position))) ?? given;
            if (Look(given) != before || Look(start) != atStart)
            {
                return true;
            }
        }

        return false;

        (bool IsMet, int Fingerprint) Look(TState seen) => (isMet(seen), Fingerprint(seen));
    }

    private sealed class CustomMachine(
        TState start, Func<TState, TRead, TState> step, Func<TState, bool> isMet, int symbols)
        : Machine<TState>(symbols)
    {
        public override TState Start => start;

        public override bool IsUniform => true;

        public override double HeapBytesPerState => typeof(TState).IsValueType ? 0 : 64;

        public override Verdict Step(ref TState state, int position, int symbol)
        {
            state = step(state, Read(symbol))
                ?? throw new InvalidOperationException(
                    "The step of a custom rule returned null, but must return a state.");
            return Verdict.Open;
        }

        public override bool WorksAtEnd(TState state) => !isMet(state);
    }
}
