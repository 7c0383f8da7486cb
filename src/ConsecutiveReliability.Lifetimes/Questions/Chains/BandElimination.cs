namespace ConsecutiveReliability.Questions.Chains;

/// <summary>
/// The mean time until a chain ends, by removing its states from the last to the second. Nothing is subtracted, after
/// Grassmann, Taksar and Heyman, "Regenerative analysis and steady state distributions for Markov chains".
/// </summary>
internal static class BandElimination
{
    public static double Work(RepairChain chain) => (double)chain.Count * (chain.Band + 1.0) * (chain.Band + 3.0) / 3;

    public static double Entries(RepairChain chain) => chain.Count * ((2.0 * chain.Band) + 1);

    /// <param name="description">A chain that ends at the first outage.</param>
    /// <param name="checkPivot">Sees each divisor, and may refuse its size.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static T Mean<T>(RepairChain description, Action<T> checkPivot, CancellationToken cancellationToken)
        where T : struct, INumber<T>
    {
        (int band, int count) = (description.Band, description.Count);
        T[] rates = new T[Budget.ReserveArray(Entries(description), 32, "The elimination", Budget.UseSmallerSystem)];
        RateChain<T> chain = description.Build<T>(cancellationToken);
        for (int state = 0; state < count; state++)
        {
            for (int arc = chain.Starts[state]; arc < chain.Starts[state + 1]; arc++)
            {
                Rate(chain.Sources[arc], state) = chain.Rates[arc];
            }
        }

        // For each unit of time in a state: the chance of the end, and the time, both counting the removed states.
        T[] ending = [.. chain.Outage];
        T[] time = [.. Enumerable.Repeat(T.One, count)];
        Pace pace = new(count, cancellationToken);
        for (int removed = count - 1; removed > 0; removed--, pace.Step((long)band * band))
        {
            int lowest = Math.Max(0, removed - band);
            T leaving = ending[removed];
            for (int to = lowest; to < removed; to++)
            {
                leaving += Rate(removed, to);
            }

            checkPivot(leaving);
            for (int from = lowest; from < removed; from++)
            {
                if (!T.IsZero(Rate(from, removed)))
                {
                    Bypass(from, removed, lowest, Rate(from, removed) / leaving);
                }
            }
        }

        return time[0] / ending[0];

        ref T Rate(int from, int to) => ref rates[(from * ((2 * band) + 1)) + band + to - from];

        void Bypass(int from, int removed, int lowest, T share)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ending[from] += share * ending[removed];
            time[from] += share * time[removed];
            for (int to = lowest; to < removed; to++)
            {
                if (to != from && !T.IsZero(Rate(removed, to)))
                {
                    Rate(from, to) += share * Rate(removed, to);
                }
            }
        }
    }
}
