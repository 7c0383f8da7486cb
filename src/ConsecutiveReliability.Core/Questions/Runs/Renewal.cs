namespace ConsecutiveReliability.Questions.Runs;

/// <summary>
/// The weight of each length of the longest run. An automaton for it would have n² states, so each length is found by
/// renewal instead, in O(n) steps of non-negative terms. A ring is cut at the first component that breaks a run.
/// Weights may be matrices, so every product keeps the order of the line.
/// </summary>
internal sealed class Renewal<T>
    where T : struct, ISemiring<T>
{
    private readonly RunKind kind;
    private readonly FailureChain<T> chain;
    private readonly bool isHomogeneous;
    private readonly int n;

    // Before any run has reached the length in question, and after one has.
    private readonly History before;
    private readonly History after;

    // leads[a]: a run of exactly a from the start, and its break. tails[b]: all but the first of a run over the last b.
    private readonly T[] leads;
    private readonly T[] tails;
    private T[]? seams;
    private int tailsKnown = 1;
    private Pace pace;

    public Renewal(RunKind kind, FailureChain<T> chain, bool isHomogeneous, CancellationToken cancellationToken)
    {
        (this.kind, this.chain, this.isHomogeneous, n, pace) =
            (kind, chain, isHomogeneous, chain.Length, new(0, cancellationToken));
        (before, after, leads, tails) =
            (new(new(kind, chain), new T[n + 1]), new(new(kind, chain), new T[n + 1]), new T[n + 1], new T[n + 1]);
        leads[n] = T.One;
        for (int length = 0; length < n; length++)
        {
            (T extends, T breaks) = InRun(length, length);
            (leads[length], leads[n]) = (leads[n] * breaks, leads[n] * extends);
        }
    }

    public T[] Distribution()
    {
        T[] weights = new T[n + 1];
        for (int length = 0; length <= n; length++)
        {
            weights[length] = Weight(length);
            ComputationScope.Progress?.Report((double)length / n);
        }

        return weights;
    }

    /// <summary>The weight of one length.</summary>
    /// <param name="length">The length of the longest run.</param>
    /// <param name="seam">On a ring, its <see cref="Seam"/> if that is known.</param>
    /// <param name="isRareTwice">
    /// Whether a ring's runs this long both over its seam and elsewhere are negligible beside a weight.
    /// </param>
    public T Weight(int length, T? seam = null, Func<T, bool>? isRareTwice = null)
    {
        if (length == 0)
        {
            // Until a run reaches length 1, there is no run at all.
            Read(longest: 1, from: 1);
            return leads[0] * before.Idle[n];
        }

        return length == n ? leads[n]
            : kind.IsCircular ? OnRing(length, seam ?? Seam(length), isRareTwice)
            : OnLine(length);
    }

    /// <summary>
    /// The weight of a run of this length over a ring's seam or at either end of it, whatever lies elsewhere.
    /// </summary>
    public T Seam(int length) => (seams ??= Seams())[length];

    /// <summary>
    /// For each position, the weight of a run that begins there after a break, whatever lies elsewhere.
    /// </summary>
    public T[] Starts()
    {
        Read(longest: n + 1, from: 0);
        return [.. before.Track.Starts];
    }

    private T OnLine(int length)
    {
        Read(length, from: 0);
        return Closed(from: 0, end: n, tail: length);
    }

    private T OnRing(int length, T seam, Func<T, bool>? isRareTwice)
    {
        // The longest run lies over the seam or away from it.
        // The two weights add, unless both places can have so long a run.
        Read(length, from: 0, afterAnyLead: true);
        T sum = seam + Ending(after, from: 0, end: n, tails: ..n);
        if (length >= n / 2 || isRareTwice?.Invoke(sum) == true)
        {
            return sum;
        }

        sum = T.Zero;
        for (int lead = 0; lead <= length; lead++)
        {
            (int from, int end) = ReadAfterLead(length, lead);
            sum += leads[lead] * Closed(from, end, length - lead);
        }

        return sum;
    }

    // The weight of each length of the run over the seam, whatever lies elsewhere.
    private T[] Seams()
    {
        T[] sums = new T[n];
        for (int lead = 0; lead < n; lead++)
        {
            (int from, int end) = ReadAfterLead(n + 1, lead);
            for (int tail = 0; tail <= end - from; tail++)
            {
                sums[lead + tail] += leads[lead] * Ending(before, from, end, tail..(tail + 1));
            }
        }

        return sums;
    }

    // Where all positions are alike, what follows a longer lead is a prefix of what follows the shortest.
    // Leads come in order from 0.
    private (int From, int End) ReadAfterLead(int longest, int lead)
    {
        if (lead == 0 || !isHomogeneous)
        {
            Read(longest, lead + 1);
        }

        return isHomogeneous ? (1, n - lead) : (lead + 1, n);
    }

    // The last run completes the length, or some earlier run has it and the last is no longer.
    private T Closed(int from, int end, int tail) =>
        Ending(before, from, end, tail..(tail + 1)) + Ending(after, from, end, ..(tail + 1));

    private T Ending(History history, int from, int end, Range tails)
    {
        T sum = T.Zero;
        for (int tail = tails.Start.Value; tail < tails.End.Value && tail <= end - from; tail++, pace.Step(sum.Cost))
        {
            sum += tail == 0 ? history.Idle[end] : Tail(history.Track.Starts[end - tail], tail);
        }

        return sum;
    }

    // The runs that close the line are found as they are needed, since all of them take O(n²).
    private T Tail(T start, int length)
    {
        if (start.IsZero)
        {
            return start;
        }

        for (; tailsKnown <= length; tailsKnown++)
        {
            tails[tailsKnown] = T.One;
            for (int grown = 1; grown < tailsKnown; grown++, pace.Step(tails[tailsKnown].Cost))
            {
                tails[tailsKnown] *= InRun(n - tailsKnown + grown, grown).Extends;
            }
        }

        return start * tails[length];
    }

    private void Read(int longest, int from, bool afterAnyLead = false)
    {
        (RunTrack<T> first, RunTrack<T> second) = (before.Track, after.Track);
        first.Reset(longest - 1);
        second.Reset(longest - 1);
        if (from > 0)
        {
            first.AddBroken(T.One);
        }
        else if (!afterAnyLead)
        {
            first.Begin();
        }

        T full = T.Zero;
        (before.Idle[from], after.Idle[from]) = (first.Idle, T.Zero);
        for (int position = from; position < n; position++)
        {
            T broken = full * InRun(position, longest).Breaks;
            full = first.Step(position) + second.Step(position);
            first.AddBroken(afterAnyLead ? leads[position] : T.Zero);
            second.AddBroken(broken);
            (before.Idle[position + 1], after.Idle[position + 1]) = (first.Idle, second.Idle);
            pace.Step((16L + chain.HiddenStates) * before.Idle[position + 1].Cost);
        }
    }

    /// <inheritdoc cref="RunTrack{T}.ContextAfter"/>
    public int ContextAfter(int length) => before.Track.ContextAfter(length);

    private (T Extends, T Breaks) InRun(int position, int length) =>
        kind.Weights(chain, position, before.Track.ContextAfter(length));

    /// <summary>A track, and its idle weight before each position.</summary>
    private sealed record History(RunTrack<T> Track, T[] Idle);
}
