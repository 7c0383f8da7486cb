using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ConsecutiveReliability.Automata.Compiling;

/// <summary>A state of a <see cref="RingMachine{TContext}"/>.</summary>
/// <param name="Head">The number of what is remembered about the start.</param>
/// <param name="Context">The context, once all guesses agree on it.</param>
/// <param name="Found">How often the pattern has been found whichever guess is right.</param>
internal readonly record struct RingState<TContext>(int Head, TContext Context, int Found)
{
    // The generated hash is linear, and would give all states with the same head plus run length one bucket.
    public override int GetHashCode() => HashCode.Combine(Head, Context, Found);
}

/// <summary>
/// Closes any scanner into a ring. The context at the seam is unknown at first, so the machine follows every guess. The
/// guesses soon agree on the context and differ only in what they found on the way.
/// At the end, the final context says which guess was right.
/// </summary>
internal sealed class RingMachine<TContext> : Machine<RingState<TContext>>
    where TContext : struct, IEquatable<TContext>
{
    private readonly Scanner<TContext> scanner;
    private readonly int times;
    private readonly Dictionary<TContext, int> guesses;
    private readonly Numbering<Head> heads = new(0);

    public RingMachine(Scanner<TContext> scanner, int length, int times, CancellationToken cancellationToken)
        : base(scanner.Symbols)
    {
        (this.scanner, this.times) = (scanner, times);
        Reserve(scanner.LeastContexts, scanner.LeastContexts);
        TContext[] seam = SeamContexts(length, cancellationToken);
        guesses = Enumerable.Range(0, seam.Length).ToDictionary(guess => seam[guess]);
        Start = Settle(seam, new int[seam.Length], 0);
    }

    public override RingState<TContext> Start { get; }

    public override bool IsUniform => scanner.IsUniform;

    public override double LeastStates => scanner.LeastContexts * scanner.LeastContexts * times / 2;

    public override double HeapBytesPerState => scanner.HeapBytesPerContext;

    public override Verdict Step(ref RingState<TContext> state, int position, int symbol)
    {
        Head head = heads[state.Head];
        if (head.HasAgreed)
        {
            TContext context = state.Context;
            int found = state.Found + (scanner.Advance(ref context, position, symbol) ? 1 : 0);
            state = new(state.Head, context, found);
        }
        else
        {
            (TContext[] contexts, int[] extras) = ([.. head.Contexts], [.. head.Extras]);
            for (int guess = 0; guess < contexts.Length; guess++)
            {
                extras[guess] += scanner.Advance(ref contexts[guess], position, symbol) ? 1 : 0;
            }

            state = Settle(contexts, extras, state.Found);
        }

        return state.Found >= times ? Verdict.Fails : Verdict.Open;
    }

    public override bool WorksAtEnd(RingState<TContext> state) => FoundAtEnd(state) < times;

    /// <summary>How often the pattern has been found, if the ring closes here.</summary>
    public long FoundAtEnd(RingState<TContext> state)
    {
        Head head = heads[state.Head];
        return state.Found + (head.HasAgreed ? head.Extras[guesses[state.Context]] : ExtrasPerLap(head));
    }

    // Where nothing resets the context, as on a ring that has all failed, no guess need close after one lap. Go round
    // until the laps repeat and take their mean, rounded down.
    // That gives the ⌊n/(k − l)⌋ runs of Makri's Proposition 1.
    private long ExtrasPerLap(Head head)
    {
        Dictionary<int, (int Laps, long Found)> visits = [];
        (int guess, long found) = (guesses[default], 0);
        while (visits.TryAdd(guess, (visits.Count, found)))
        {
            found += head.Extras[guess];
            guess = guesses[head.Contexts[guess]];
        }

        return (found - visits[guess].Found) / (visits.Count - visits[guess].Laps);
    }

    private RingState<TContext> Settle(TContext[] contexts, int[] extras, int found)
    {
        bool agree = !contexts.AsSpan().ContainsAnyExcept(contexts[0]);
        int common = extras.Min();
        for (int guess = 0; guess < extras.Length; guess++)
        {
            extras[guess] = agree ? Math.Min(extras[guess] - common, times) : extras[guess] - common;
        }

        int head = heads.Of(new(agree ? [] : contexts, extras));
        Reserve(heads.End, extras.Length);
        return new(head, agree ? contexts[0] : default, found + common);
    }

    // Every context that a lap can end in.
    private TContext[] SeamContexts(int length, CancellationToken cancellationToken)
    {
        HashSet<TContext> reached = [default];
        List<TContext> frontier = [default];
        Pace pace = new(0, cancellationToken);
        for (int position = 0; scanner.IsUniform ? frontier.Count > 0 : position < length; position++)
        {
            reached = scanner.IsUniform ? reached : [];
            List<TContext> next = [];
            foreach (TContext context in frontier)
            {
                for (int symbol = 0; symbol < Symbols; symbol++, pace.Step(50))
                {
                    TContext after = context;
                    scanner.Advance(ref after, position, symbol);
                    if (reached.Add(after))
                    {
                        next.Add(after);
                    }
                }
            }

            frontier = next;
            Reserve(1, reached.Count * 4.0);
        }

        reached.Add(default);
        return [.. reached];
    }

    private void Reserve(double headCount, double guessCount) => Budget.Reserve(
        headCount * guessCount * (Unsafe.SizeOf<TContext>() + sizeof(int) + scanner.HeapBytesPerContext),
        "The states of this ring",
        Budget.UseSmallerSystem);

    /// <summary>
    /// For each guess: the context it has led to (none once all agree), and what it found beyond the common count.
    /// </summary>
    private sealed record Head(TContext[] Contexts, int[] Extras)
    {
        public bool HasAgreed => Contexts.Length == 0;

        public bool Equals(Head? other) =>
            other is not null
            && Extras.AsSpan().SequenceEqual(other.Extras)
            && Contexts.AsSpan().SequenceEqual(other.Contexts);

        public override int GetHashCode()
        {
            HashCode hash = default;
            hash.AddBytes(MemoryMarshal.AsBytes(Extras.AsSpan()));
            foreach (TContext context in Contexts)
            {
                hash.Add(context);
            }

            return hash.ToHashCode();
        }
    }
}
