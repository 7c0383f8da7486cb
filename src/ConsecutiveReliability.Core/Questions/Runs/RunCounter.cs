namespace ConsecutiveReliability.Questions.Runs;

/// <summary>A table that counts runs with no limit.</summary>
/// <param name="Table">Its transitions, which reach no sink.</param>
/// <param name="Found">The count, if the components end in a state.</param>
/// <param name="Most">The largest count.</param>
internal sealed record RunCounter(TransitionTable Table, Func<int, long> Found, long Most)
{
    /// <summary>The most runs that fit.</summary>
    public static int MostRuns(RunKind kind, int n)
    {
        (int length, int overlap) = (kind.Shape.Length, kind.Shape.Overlap ?? 0);
        return n < length ? 0 : (n - (kind.IsCircular ? 0 : overlap)) / (length - overlap);
    }

    /// <summary>The system's own scanner, on <paramref name="n"/> components.</summary>
    public static RunCounter Of(RunKind kind, int n, CancellationToken cancellationToken)
    {
        int most = MostRuns(kind, n);
        if (most == 0)
        {
            int[] stay = [Automaton.Fails, Automaton.Works, Automaton.Sinks];
            return new(new([stay, stay], new byte[stay.Length], Automaton.Sinks), _ => 0, 0);
        }

        RunScanner scanner = new(kind.Shape with { Gap = Math.Min(kind.Shape.Gap ?? 0, n) });
        RingMachine<Cluster>? ring = kind.IsCircular ? new(scanner, n, most + 1, cancellationToken) : null;
        RunCounter counter = ring is null
            ? Of(new Scanner<Cluster>.LineMachine(scanner, most + 1), state => state.Found, most, n, cancellationToken)
            : Of(ring, ring.FoundAtEnd, most, n, cancellationToken);
        TransitionTable swapped = counter.Table with { Next = [counter.Table.OnFailure, counter.Table.OnWorking] };
        return kind.OfWorking ? counter with { Table = swapped } : counter;
    }

    /// <summary>Counts every place where a pattern ends.</summary>
    public static RunCounter Of(PatternRule pattern, int n, CancellationToken cancellationToken)
    {
        int places = Math.Max(0, n - pattern.Length + 1);
        Scanner<BigInteger>.LineMachine machine = new(pattern.NewScanner(), (int)Math.Min(int.MaxValue, places + 1L));
        RunCounter counter = Of(machine, state => state.Found, places, n, cancellationToken);

        // How many fit depends on how the word overlaps itself.
        IEnumerable<int> open = Enumerable.Range(Automaton.Sinks, counter.Table.Count - Automaton.Sinks);
        return counter with { Most = open.Max(counter.Found) };
    }

    /// <summary>Both at once. Its count is this one's times (the other's most + 1), plus the other's.</summary>
    public RunCounter With(RunCounter other, int n, CancellationToken cancellationToken) => Of(
        new Pair(Table, other.Table),
        state => (Found(state.First) * (other.Most + 1)) + other.Found(state.Second),
        ((Most + 1) * (other.Most + 1)) - 1,
        n,
        cancellationToken);

    private static RunCounter Of<TState>(
        Machine<TState> machine, Func<TState, long> found, long most, int n, CancellationToken cancellationToken)
        where TState : notnull
    {
        TransitionTable table = UniformBuilder.Explore(machine, n, out StateSet<TState> states, cancellationToken);
        return new(table, state => found(states[state]), most);
    }

    private sealed class Pair(TransitionTable first, TransitionTable second)
        : Machine<(int First, int Second)>(Symbol.Binary)
    {
        public override (int First, int Second) Start => (first.Start, second.Start);

        public override bool IsUniform => true;

        public override Verdict Step(ref (int First, int Second) state, int position, int symbol)
        {
            state = (first.Next[symbol][state.First], second.Next[symbol][state.Second]);
            return Verdict.Open;
        }
    }
}
