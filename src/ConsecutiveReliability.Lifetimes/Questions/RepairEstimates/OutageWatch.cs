namespace ConsecutiveReliability.Questions.RepairEstimates;

/// <summary>Follows a monotone system as its components fail and are repaired, one at a time.</summary>
internal abstract class OutageWatch
{
    /// <summary>Makes watches of a system that works when new. Each is for one thread.</summary>
    /// <returns>Their maker, and about what one failure costs.</returns>
    public static (Func<OutageWatch> New, double Cost) Of(Structure system, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        double links = system.Windows?.Sets.Sum(set => (double)set.Count * set.Size) ?? double.PositiveInfinity;
        if (links > Math.Min((double)n * n, Array.MaxLength) || !Budget.Allows(100 * links))
        {
            return (() => new Testing(system), 20 + (3.0 * n));
        }

        List<(int Window, long Weight)>[] windowsOf = [.. Enumerable.Range(0, n).Select(_ => new List<(int, long)>())];
        List<long> needed = [];
        Pace pace = new(0, cancellationToken);
        foreach (WindowSet set in system.Windows!.Sets)
        {
            int[] members = new int[set.Size];
            for (int window = 0; window < set.Count; window++, pace.Step(10L * set.Size))
            {
                set.Members(window, members);
                Array.ForEach(members, member => windowsOf[member].Add((needed.Count, set.WeightOf(member))));
                needed.Add(set.Needed);
            }
        }

        return (() => new Counting(windowsOf, [.. needed], system.Windows.IsDual), 4 * links / n);
    }

    /// <summary>Notes a failure, and says whether the system is then down.</summary>
    public abstract bool Fail(int component);

    public abstract void Repair(int component);

    /// <summary>Tests the whole rule each time.</summary>
    private sealed class Testing(Structure system) : OutageWatch
    {
        private readonly bool[] failed = new bool[system.ComponentCount];

        public override bool Fail(int component)
        {
            failed[component] = true;
            return system.Fails(failed);
        }

        public override void Repair(int component) => failed[component] = false;
    }

    /// <summary>Keeps what each window still lacks, so that a change touches only the windows that hold it.</summary>
    private sealed class Counting : OutageWatch
    {
        private readonly List<(int Window, long Weight)>[] windowsOf;
        private readonly long[] lacking;
        private readonly bool isDual;
        private int met;

        public Counting(List<(int Window, long Weight)>[] windowsOf, long[] needed, bool isDual)
        {
            (this.windowsOf, lacking, this.isDual) = (windowsOf, needed, isDual);
            for (int component = 0; component < windowsOf.Length && isDual; component++)
            {
                Count(component, 1);
            }
        }

        public override bool Fail(int component)
        {
            Count(component, isDual ? -1 : 1);
            return met > 0 != isDual;
        }

        public override void Repair(int component) => Count(component, isDual ? 1 : -1);

        private void Count(int component, int sign)
        {
            foreach ((int window, long weight) in windowsOf[component])
            {
                met -= lacking[window] <= 0 ? 1 : 0;
                lacking[window] -= sign * weight;
                met += lacking[window] <= 0 ? 1 : 0;
            }
        }
    }
}
