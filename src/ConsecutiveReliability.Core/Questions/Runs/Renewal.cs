namespace ConsecutiveReliability.Questions.Runs;

/// <summary>
/// The weight of each length of the longest run. An automaton for it would have n² states, so each length is found by
/// renewal instead, in O(n) steps of non-negative terms. A ring is cut at the first component that breaks a run.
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
            (leads[length], leads[n], tails[length + 1]) = (leads[n] * breaks, leads[n] * extends, T.One);
            for (int grown = 1; grown <= length; grown++, pace.Step(tails[length + 1].Cost))
            {
                tails[length + 1] *= InRun(n - length - 1 + grown, grown).Extends;
            }
        }
    }

    public T[] Distribution(Func<int, T, bool>? isRareTwice)
    {
        T[] weights = new T[n + 1], seams = kind.IsCircular ? Seams() : [];

        // Until a run reaches length 1, there is no run at all.
        Read(longest: 1, from: 1);
        (weights[0], weights[n]) = (leads[0] * before.Idle[n], leads[n]);
        for (int length = 1; length < n; length++)
        {
            weights[length] = kind.IsCircular ? OnRing(length, seams[length], isRareTwice) : OnLine(length);
            ComputationScope.Progress?.Report((double)length / n);
        }

        return weights;
    }

    private T OnLine(int length)
    {
        Read(length, from: 0);
        return Closed(from: 0, end: n, tail: length);
    }

    private T OnRing(int length, T seam, Func<int, T, bool>? isRareTwice)
    {
        // The longest run lies over the seam or away from it.
        // The two weights add, unless both places can have so long a run.
        Read(length, from: 0, afterAnyLead: true);
        T sum = seam + Ending(after, from: 0, end: n, tails: ..n);
        if (length >= n / 2 || isRareTwice?.Invoke(length, sum) == true)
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
        T[] seams = new T[n];
        for (int lead = 0; lead < n; lead++)
        {
            (int from, int end) = ReadAfterLead(n + 1, lead);
            for (int tail = 0; tail <= end - from; tail++)
            {
                seams[lead + tail] += leads[lead] * Ending(before, from, end, tail..(tail + 1));
            }
        }

        return seams;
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
            sum += tail == 0 ? history.Idle[end] : history.Track.Starts[end - tail] * this.tails[tail];
        }

        return sum;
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

    private (T Extends, T Breaks) InRun(int position, int length) =>
        kind.Weights(chain, position, before.Track.ContextAfter(length));

    /// <summary>A track, and its idle weight before each position.</summary>
    private sealed record History(RunTrack<T> Track, T[] Idle);
}
