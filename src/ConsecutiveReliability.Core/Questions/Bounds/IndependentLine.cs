namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>The chances that a stretch has fewer than, exactly, or more than some number of failures.</summary>
internal readonly record struct CountSplit(DoubleDouble Fewer, DoubleDouble Exactly, DoubleDouble More)
{
    /// <summary>The stretch as a part that survives that number of failures and no more.</summary>
    public BoundTails AtMost => new(Fewer + Exactly, More);
}

/// <summary>
/// Independent components as the bounds read them: perfect before the first, and round again after the last.
/// </summary>
/// <param name="model">An independent model.</param>
/// <param name="n">The number of components.</param>
/// <param name="isDual">Whether working and failed swap roles.</param>
/// <param name="cancellationToken">Stops the counting.</param>
internal sealed class IndependentLine(SequentialModel model, int n, bool isDual, CancellationToken cancellationToken)
{
    private readonly FailureChain<DoubleDouble> chain = model.PreciseSource(n, cancellationToken);

    /// <summary>After how many positions the chances repeat.</summary>
    public int Period => model.Period;

    public BoundTails this[long position]
    {
        get
        {
            if (position < 0)
            {
                return BoundTails.Perfect;
            }

            (DoubleDouble works, DoubleDouble fails) = chain.Weights((int)(position % n), 0);
            return isDual ? new(fails, works) : new(works, fails);
        }
    }

    /// <summary>
    /// Of <paramref name="total"/> terms that repeat with the period, how many equal the one at
    /// <paramref name="index"/>.
    /// </summary>
    public long Repeats(long index, long total) => ((total - 1 - index) / Period) + 1;

    /// <summary>The failures of one stretch, against <paramref name="pivot"/>.</summary>
    public CountSplit Count(long first, int length, int pivot) => Slide(first, 1, length, pivot).First();

    /// <summary>
    /// The failures of <paramref name="stretches"/> stretches, each one step on, against <paramref name="pivot"/>.
    /// </summary>
    public IEnumerable<CountSplit> Slide(long first, int stretches, int length, int pivot)
    {
        if (stretches > 0 && (length == 0 || (Period == 1 && first >= 0)))
        {
            DoubleDouble[] counts = BinomialTerms.FailureCounts(length, this[0], cancellationToken);
            return Enumerable.Repeat(
                new CountSplit(counts.Take(pivot).Total(), counts[pivot], counts.Skip(pivot + 1).Total()), stretches);
        }

        // The work grows with the pivot, so count the working components where they are fewer.
        return pivot <= length - pivot
            ? InBlocks(position => this[position], first, stretches, length, pivot)
            : InBlocks(position => this[position].Swapped, first, stretches, length, length - pivot)
                .Select(working => new CountSplit(working.More, working.Exactly, working.Fewer));
    }

    // The last entry of a distribution stands for all counts past the pivot.
    private static void Include(DoubleDouble[] counts, BoundTails component)
    {
        counts[^1] += counts[^2] * component.Fails;
        for (int count = counts.Length - 2; count > 0; count--)
        {
            counts[count] = (counts[count] * component.Works) + (counts[count - 1] * component.Fails);
        }

        counts[0] *= component.Works;
    }

    private static CountSplit Join(DoubleDouble[] left, DoubleDouble[] right, int pivot)
    {
        (DoubleDouble fewer, DoubleDouble exactly, DoubleDouble more) = (default, default, left[0] * right[pivot + 1]);
        (DoubleDouble rightBelow, DoubleDouble rightAbove) = (default, right[pivot + 1]);
        for (int count = 0; count <= pivot; count++)
        {
            fewer += left[pivot - count] * rightBelow;
            exactly += left[pivot - count] * right[count];
            rightBelow += right[count];
            rightAbove += right[pivot - count];
            more += left[count + 1] * rightAbove;
        }

        return new(fewer, exactly, more);
    }

    // Taking a component out of a distribution would subtract.
    // Instead, each stretch is the end of one block and the start of the next.
    private IEnumerable<CountSplit> InBlocks(
        Func<long, BoundTails> components, long first, int stretches, int length, int pivot)
    {
        Budget.Reserve(
            24.0 * (Math.Min(length, stretches) + 2.0) * (pivot + 5.0), "The bounds", "use a shorter window");
        Pace pace = new(0, cancellationToken);
        for (long block = first; block < first + stretches; block += length)
        {
            DoubleDouble[][] ends = new DoubleDouble[Math.Min(length, first + stretches - block)][];
            DoubleDouble[] end = new DoubleDouble[pivot + 2], start = new DoubleDouble[pivot + 2];
            end[0] = start[0] = DoubleDouble.One;
            for (int offset = length - 1; offset >= 0; offset--, pace.Step(40L * end.Length))
            {
                Include(end, components(block + offset));
                if (offset < ends.Length)
                {
                    ends[offset] = [.. end];
                }
            }

            for (int offset = 0; offset < ends.Length; offset++, pace.Step(200 + (100L * end.Length)))
            {
                yield return Join(ends[offset], start, pivot);
                Include(start, components(block + length + offset));
            }
        }
    }
}
