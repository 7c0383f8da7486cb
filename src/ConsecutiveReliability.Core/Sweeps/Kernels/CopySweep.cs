namespace ConsecutiveReliability.Sweeps.Kernels;

/// <summary>
/// Reads independent components on a ring with many states. Its copies of the line's automaton differ only in how they
/// end, so they share one sweep of the core, a copy to a lane, and that sweep stays in the cache where the whole
/// automaton would not.
/// </summary>
internal static class CopySweep
{
    /// <summary>The probability of ending in <paramref name="sink"/>.</summary>
    public static WideDouble Tail(
        TransferForm form, FailureChain<WideDouble> chain, int sink, CancellationToken cancellationToken)
    {
        (List<byte[]> copies, List<TransferForm.Entry> entries) = form.Entries(chain, cancellationToken);
        ILookup<(int Group, int Position), TransferForm.Entry> entering =
            entries.ToLookup(entry => (entry.Copy / Simd.Width, entry.Position));
        WideDouble[] sums = new WideDouble[((copies.Count - 1) / Simd.Width) + 1];
        int width = form.Core.Count;
        Threads.For(sums.Length, 8.0 * width * chain.Length, 256.0 * width, group =>
        {
            using Scratch<WideLanes> buffers = new(2 * width);
            Span<WideLanes> after = buffers.Span[..width], before = buffers.Span[width..];
            after.Fill(WideLanes.Zero);
            for (int copy = group * Simd.Width; copy < Math.Min(copies.Count, (group + 1) * Simd.Width); copy++)
            {
                for (int state = 0; state < width; state++)
                {
                    after[state] = copies[copy][state] == sink ? after[state].WithOne(copy % Simd.Width) : after[state];
                }
            }

            after.CopyTo(before);
            Pace pace = new(0, cancellationToken);
            for (int position = chain.Length - 1; position > 0; position--, pace.Step(8L * width))
            {
                (WideDouble p, WideDouble q) = chain.Weights(position, 0);
                Sweep.Gather(form.Core.Layer, WideLanes.All(p), after, WideLanes.All(q), after, before);
                foreach (TransferForm.Entry entry in position <= form.Lead ? entering[(group, position)] : [])
                {
                    sums[group] += entry.Weight * before[entry.State][entry.Copy % Simd.Width];
                }

                Span<WideLanes> swept = before;
                before = after;
                after = swept;
            }
        }, cancellationToken);
        return sums.Total();
    }
}
