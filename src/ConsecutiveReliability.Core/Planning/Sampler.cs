namespace ConsecutiveReliability.Planning;

/// <summary>One random value, which is not negative, and about how many nanoseconds it took.</summary>
internal readonly record struct Sample(double Value, double Cost);

/// <summary>Draws one sample. It may keep scratch space, since one thread calls it at a time.</summary>
internal delegate Sample Draw(ref SeededRandom random);

/// <summary>
/// Averages independent samples until their mean is close enough. Each batch has its own stream of the seed, and the
/// number of batches follows from the samples alone, so one seed gives one result on any machine.
/// </summary>
/// <param name="CostEach">A guess at the cost of one sample.</param>
/// <param name="NewDraw">Makes the draw of one batch.</param>
internal sealed record Sampler(double CostEach, Func<Draw> NewDraw)
{
    /// <summary>Fewer samples than this say too little about their own spread.</summary>
    public const int LeastCount = 1000;

    private const double CostPerByteOfBudget = 100, CostOfBatch = 2e6;
    private const int FirstBatches = 4, MostGrowth = 8;

    // A hopeless job may spend this share of the limit on finding the tolerance to offer, to within this much.
    private const double ScoutingShare = 0.01, ScoutingError = 0.25;

    // Of that, it may spend this share on samples that hardly spread, in case a rare value is still to come.
    private const double WaitingShare = 0.1;

    /// <summary>The most that sampling may cost: about three minutes of one core under the default budget.</summary>
    public static double MostCost => CostPerByteOfBudget * ComputationScope.MemoryBudget;

    /// <summary>A draw that may never end stops at this cost, and returns <see cref="Endless"/>.</summary>
    public static double MostCostEach => MostCost / 50;

    public static Sample Endless => new(0, double.PositiveInfinity);

    /// <summary>The largest that a sample can be, where that is known.</summary>
    public double Range { get; init; }

    /// <summary>The memory that one draw takes.</summary>
    public double BytesEach { get; init; }

    /// <summary>What the tolerance is a share of, given the mean. By default the mean itself.</summary>
    public Func<double, double> Scale { get; init; } = mean => mean;

    /// <summary>What one unit of a sample stands for, where the tolerance has a floor.</summary>
    public WideDouble Unit { get; init; } = WideDouble.One;

    /// <summary>What a route quotes: the cost if the samples spread as little as they can.</summary>
    public static Quote LeastQuote(double costEach, Tolerance tolerance) =>
        new(costEach * Math.Max(LeastCount, tolerance.Floor.Sign > 0 ? 0 : 16 / tolerance.Relative));

    /// <summary>The same for samples of 0 or 1, which do best at even odds.</summary>
    public static Quote QuoteForShare(double costEach, Tolerance tolerance) =>
        new(costEach * Math.Max(LeastCount, 4 / Math.Pow(tolerance.Allowed(0.5).ToDouble(), 2)));

    /// <summary>The samples, unless enough of them would cost more than the limit or than the next route.</summary>
    public Outcome<Tally> Run(Tolerance tolerance, double rivalCost, CancellationToken cancellationToken)
    {
        (double limit, double floor) = (MostCost, (tolerance.Floor / Unit).ToDouble());
        Work work = new(this, tolerance.Seed, cancellationToken);
        for (double count = FirstBatches, needed = 0; work.DrawUpTo(count, needed);)
        {
            (Tally tally, double each) = (work.Tally, work.Cost / work.Tally.Count);
            if (tally.Count >= LeastCount && tally.Error <= Allowed(tally.Mean))
            {
                return tally;
            }

            // Until the samples say what the job will cost, it is given up only on their most hopeful reading.
            double scale = Scale(tally.Mean), hopeful = Math.Max(floor, tolerance.Relative * (scale + tally.Error));
            bool isClear = (tally.Count >= LeastCount && tally.Error <= ScoutingError * scale)
                || work.Cost > ScoutingShare * limit;
            needed = Math.Max(LeastCount, Allowed(tally.Mean) > 0 ? tally.CountFor(Allowed(tally.Mean)) : limit);
            double cost = each * (isClear ? needed : Math.Max(LeastCount, tally.CountFor(hopeful)));
            bool showsSpread = tally.Hidden <= ScoutingError * tally.Variance
                || work.Cost > WaitingShare * ScoutingShare * limit;
            if (isClear && showsSpread && cost > limit)
            {
                // The low end of Wilson's interval, since the product of its two ends is about the mean squared.
                double least = scale * scale / (scale + tally.Error);
                Tally widest = tally with { Squares = tally.Squares + (tally.Hidden * tally.Count) };
                return GiveUp.Reaching(
                    each * LeastCount > limit ? double.PositiveInfinity : widest.ErrorAfter(limit / each) / least);
            }

            if (cost > rivalCost)
            {
                return GiveUp.Costing(cost);
            }

            count = Math.Min(1.05 * needed, (isClear && cost <= limit ? MostGrowth : 2) * tally.Count);
        }

        return GiveUp.Reaching(double.PositiveInfinity);

        double Allowed(double mean) => Math.Max(floor, tolerance.Relative * Scale(mean));
    }

    /// <summary>The samples so far.</summary>
    private sealed class Work(Sampler sampler, long seed, CancellationToken cancellationToken)
    {
        private const int BatchesPerReport = 32;

        private long streams;

        public Tally Tally { get; private set; } = new(0, 0, 0, sampler.Range);

        public double Cost { get; private set; }

        /// <summary>Draws up to about so many in all, and says whether each of them ended.</summary>
        /// <param name="count">When to stop.</param>
        /// <param name="needed">How many the whole job seems to need, for the progress; 0 if unknown.</param>
        public bool DrawUpTo(double count, double needed)
        {
            do
            {
                double each = Tally.Count > 0 ? Cost / Tally.Count : sampler.CostEach, left = count - Tally.Count;
                int size = (int)Math.Max(1, Math.Min(CostOfBatch / each, Math.Ceiling(left / FirstBatches)));
                (Tally, double)[] batches = new (Tally, double)[(int)Math.Clamp(left / size, 2, BatchesPerReport)];
                Threads.ForStep(
                    batches.Length,
                    size * each,
                    sampler.BytesEach,
                    batch => batches[batch] = Batch(streams + batch, size),
                    cancellationToken);
                streams += batches.Length;
                foreach ((Tally tally, double cost) in batches)
                {
                    (Tally, Cost) = (Tally + tally, Cost + cost);
                }

                if (needed > 0)
                {
                    ComputationScope.Progress?.Report(Math.Min(1, Tally.Count / needed));
                }
            }
            while (Tally.Count < count && double.IsFinite(Cost));
            return double.IsFinite(Cost);
        }

        private (Tally, double Cost) Batch(long stream, int size)
        {
            (SeededRandom random, Draw draw) = (new(seed, stream), sampler.NewDraw());
            (Tally tally, double cost) = (default, 0);
            while (tally.Count < size && double.IsFinite(cost))
            {
                Sample sample = draw(ref random);
                Debug.Assert(sample is { Value: >= 0, Cost: > 0 }, "The range and the batch sizes rely on this.");
                (tally, cost) = (tally.With(sample.Value), cost + sample.Cost);
            }

            return (tally, cost);
        }
    }
}
