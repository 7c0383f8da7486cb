namespace ConsecutiveReliability.Questions.GivenFailure;

/// <summary>
/// Draws exchangeable components given that a window is met: first how many count in all, then how many of those lie
/// in the window, and then which. It takes no weights.
/// </summary>
internal sealed class ExchangeableDraws : WindowDraws
{
    private readonly int n;

    // For each set, by the number that count in all.
    private readonly WideDouble[][] sums;

    public ExchangeableDraws(WindowUnion windows, ExchangeableModel model, int n, CancellationToken cancellationToken)
        : base(windows, n)
    {
        this.n = n;
        DoubleDouble[] failures = model.FailureCounts(n, cancellationToken);
        Pace pace = new((n + 1L) * Sets.Length, cancellationToken);
        sums = Array.ConvertAll(Sets, set => Choice.Sums(Enumerable.Range(0, n + 1).Select(inAll =>
        {
            pace.Step(set.Size);
            WideDouble chance = failures.ElementAtOrDefault(windows.IsDual ? n - inAll : inAll).ToWideDouble();
            return chance.Sign > 0 ? chance * Meeting(set, inAll)[^1] : 0;
        })));
    }

    public static double CostOfRisks(WindowUnion union, int n) =>
        4 * Cost.Wide * n * union.Sets.Sum(set => set.Size + 9.0);

    // Of the counts that an onset takes, only some have the right ends.
    protected override WideDouble RiskOf(int set) => sums[set][^1] * Sets[set].Count * (Sets[set] is Onsets onsets
        ? (onsets.Needed + 1.0) * (onsets.Size + 1 - onsets.Needed) / (onsets.Size + 2) / (onsets.Size + 1)
        : 1);

    protected override Fill NewFill()
    {
        (int[] members, bool[] isInside) = (new int[Sets.Max(set => set.Size)], new bool[n]);
        return (index, counting, ref random) =>
        {
            WindowSet set = Sets[index];
            (int window, int inAll) = (random.Next(set.Count), Choice.Among(sums[index], ref random));
            int inside = Choice.Among(Meeting(set, inAll), ref random), outside = inAll - inside;
            Array.Clear(isInside);
            if ((set as Onsets)?.Ends(window) is var (leaving, entering))
            {
                (counting[leaving], counting[entering], inside) = (false, true, inside - 1);
                isInside[leaving] = isInside[entering] = true;
            }

            set.Members(window, members);
            for (int left = set.Size; left > 0; left--)
            {
                counting[members[left - 1]] = Choice.Takes(left, ref inside, ref random);
                isInside[members[left - 1]] = true;
            }

            for (int position = 0, left = n - SpanOf(set); position < n; position++)
            {
                counting[position] =
                    isInside[position] ? counting[position] : Choice.Takes(left--, ref outside, ref random);
            }

            return new(1, (4.0 * n) + (4 * Cost.Wide * set.Size));
        };
    }

    private static int SpanOf(WindowSet set) => set is Onsets ? set.Size + 2 : set.Size;

    // The running sums of the hypergeometric chances of the counts that meet a window.
    private WideDouble[] Meeting(WindowSet set, int inAll)
    {
        int span = SpanOf(set), least = Math.Max(0, inAll - (n - span));
        WideDouble[] terms = new WideDouble[span + 1];
        terms[least] = 1;
        for (int count = least; count < Math.Min(span, inAll); count++)
        {
            terms[count + 1] = terms[count]
                * ((double)(inAll - count) * (span - count) / (count + 1) / (n - span - (inAll - count) + 1));
        }

        WideDouble total = terms.Total();
        return Choice.Sums(terms.Select(
            (term, count) => (set is Onsets ? count == set.Needed + 1 : count >= set.Needed) ? term / total : 0));
    }
}
