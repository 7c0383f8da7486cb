using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Sweeps.Kernels;

/// <summary>
/// A backward step in vectors across the states of a large uniform automaton. Numbered along chains of edges, most
/// neighbouring states lead either to one state or to neighbouring states. So a block of states takes a broadcast or a
/// sliding load for each edge, and the few states that break the block's pattern are patched afterwards.
/// </summary>
internal sealed class SlidingPlan
{
    /// <summary>The states in a block, and the spare values that a buffer needs at each end.</summary>
    public const int Block = 4 * Simd.Width;

    private readonly Pattern?[] patterns;
    private readonly Patch[] patches;
    private readonly int[] firstPatchOfBlock;

    private SlidingPlan(TransitionTable table)
    {
        Table = table;
        patterns = new Pattern?[((table.Count - 1) / Block) + 1];
        firstPatchOfBlock = new int[patterns.Length + 1];
        List<Patch> exceptions = [];
        for (int block = 0; block < patterns.Length; block++)
        {
            int first = block * Block, count = Math.Min(Block, table.Count - first);
            Pattern pattern =
                new(
                    Successors.Commonest(table.OnWorking.AsSpan(first, count)),
                    Successors.Commonest(table.OnFailure.AsSpan(first, count)));
            for (int i = 0; i < count; i++)
            {
                Patch patch = new(first + i, table.OnWorking[first + i], table.OnFailure[first + i]);
                if (patch.OnWorking != pattern.OnWorking.At(i) || patch.OnFailure != pattern.OnFailure.At(i))
                {
                    exceptions.Add(patch);
                }
            }

            firstPatchOfBlock[block + 1] = exceptions.Count;
            patterns[block] = exceptions.Count - firstPatchOfBlock[block] == count ? null : pattern;
        }

        patches = [.. exceptions];
    }

    public TransitionTable Table { get; }

    /// <summary>
    /// The best of three numberings: breadth first as given, along working edges, and along failing edges.
    /// </summary>
    public static SlidingPlan Of(TransitionTable table, CancellationToken cancellationToken)
    {
        SlidingPlan best = new(table);
        foreach ((int[] along, int[] across) in new[]
        {
            (table.OnWorking, table.OnFailure),
            (table.OnFailure, table.OnWorking),
        })
        {
            // Breadth-first order lets layers leave out the most states, so another must be clearly better.
            cancellationToken.ThrowIfCancellationRequested();
            if (best.patches.Length > table.Count / 4
                && new SlidingPlan(table.Renamed(Chained(along, across))) is var plan
                && plan.patches.Length < 0.6 * best.patches.Length)
            {
                best = plan;
            }
        }

        return best;
    }

    /// <summary>
    /// One step over the blocks that cover a layer. Each buffer holds <see cref="Block"/> spare values, the states, and
    /// twice <see cref="Block"/> more. Decided states are not settled, so both buffers must start with their outcomes.
    /// </summary>
    public void Step(in Layer layer, double p, double q, ReadOnlySpan<double> after, Span<double> before)
    {
        (int firstBlock, int endBlock) = (layer.First / Block, (layer.End + Block - 1) / Block);
        if (Vector512.IsHardwareAccelerated)
        {
            FollowPatterns<Register512>(firstBlock, endBlock, p, q, after, before);
        }
        else
        {
            FollowPatterns<NativeRegister>(firstBlock, endBlock, p, q, after, before);
        }

        after = after.Slice(Block, Table.Count);
        before = before.Slice(Block, Table.Count);
        Apply(patches.AsSpan(firstPatchOfBlock[firstBlock]..firstPatchOfBlock[endBlock]), p, q, after, before);
        (before[Automaton.Fails], before[Automaton.Works]) = (after[Automaton.Fails], after[Automaton.Works]);
    }

    // Patches name only states of the table, so they need no range checks, which would double their cost.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Apply(
        ReadOnlySpan<Patch> patches, double p, double q, ReadOnlySpan<double> after, Span<double> before)
    {
        ref double known = ref MemoryMarshal.GetReference(after), values = ref MemoryMarshal.GetReference(before);
        foreach (ref readonly Patch patch in patches)
        {
            Unsafe.Add(ref values, patch.State) =
                (p * Unsafe.Add(ref known, patch.OnWorking)) + (q * Unsafe.Add(ref known, patch.OnFailure));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T BlockFrom<T>(ReadOnlySpan<double> buffer, int state)
        where T : unmanaged, IRegister<T> =>
        ref Unsafe.As<double, T>(ref MemoryMarshal.GetReference(buffer.Slice(Block + state, Block)));

    // Numbers each chain of edges in one run.
    // States whose other edge ends in a sink come last and together, since they share a pattern.
    private static int[] Chained(int[] along, int[] across)
    {
        int[] names = new int[along.Length];
        int named = Automaton.Sinks;
        names[Automaton.Works] = Automaton.Works;
        foreach (bool takesAll in new[] { false, true })
        {
            for (int head = Automaton.Sinks; head < names.Length; head++)
            {
                for (int state = head;
                    state >= Automaton.Sinks && names[state] == 0 && (takesAll || across[state] >= Automaton.Sinks);
                    state = along[state])
                {
                    names[state] = named++;
                }
            }
        }

        return names;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void FollowPatterns<T>(
        int firstBlock, int endBlock, double p, double q, ReadOnlySpan<double> after, Span<double> before)
        where T : unmanaged, IRegister<T>
    {
        for (int block = firstBlock; block < endBlock; block++)
        {
            if (patterns[block] is not var (onWorking, onFailure))
            {
                continue;
            }

            // An edge that does not slide adds a constant, and its loads get no weight.
            // So one loop serves every pattern.
            T still = T.All((p * onWorking.Constant(after)) + (q * onFailure.Constant(after)));
            (T works, T fails) = (T.All(onWorking.Slides ? p : 0), T.All(onFailure.Slides ? q : 0));
            ref T ifWorks = ref BlockFrom<T>(after, onWorking.First);
            ref T ifFails = ref BlockFrom<T>(after, onFailure.First);
            ref T values = ref BlockFrom<T>(before, block * Block);
            for (nint i = 0; i < Block / T.Count; i++)
            {
                Unsafe.Add(ref values, i) =
                    T.MultiplyAdd(
                        works, Unsafe.Add(ref ifWorks, i), T.MultiplyAdd(fails, Unsafe.Add(ref ifFails, i), still));
            }
        }
    }

    private readonly record struct Patch(int State, int OnWorking, int OnFailure);

    private readonly record struct Pattern(Successors OnWorking, Successors OnFailure);

    /// <summary>The successors of a block: all <paramref name="First"/>, or counting up from it.</summary>
    private readonly record struct Successors(int First, bool Slides)
    {
        public static Successors Commonest(ReadOnlySpan<int> successors)
        {
            (Successors still, int stillVotes) = Majority(successors, slides: false);
            (Successors sliding, int slidingVotes) = Majority(successors, slides: true);
            return slidingVotes > stillVotes ? sliding : still;
        }

        public int At(int index) => Slides ? First + index : First;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Constant(ReadOnlySpan<double> values) => Slides ? 0 : values[Block + First];

        // Boyer and Moore's vote finds the majority if there is one.
        private static (Successors Successors, int Votes) Majority(ReadOnlySpan<int> successors, bool slides)
        {
            (Successors leader, int lead, int votes) = (default, 0, 0);
            for (int i = 0; i < successors.Length; i++)
            {
                leader = lead == 0 ? new(slides ? successors[i] - i : successors[i], slides) : leader;
                lead += leader.At(i) == successors[i] ? 1 : -1;
            }

            for (int i = 0; i < successors.Length; i++)
            {
                votes += leader.At(i) == successors[i] ? 1 : 0;
            }

            return (leader, votes);
        }
    }
}
