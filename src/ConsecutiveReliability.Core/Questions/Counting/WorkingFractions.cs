namespace ConsecutiveReliability;

/// <summary>The signature in floating point: the probability that a system works given its number of failures.</summary>
internal static class WorkingFractions
{
    private const double NanosecondsPerVector = 2;

    /// <summary>The probability for j = 0..<paramref name="mostFailures"/>. Both tails keep their digits, however small.</summary>
    public static Probability[] Of(SystemStructure system, int mostFailures, CancellationToken cancellationToken) =>
        Between(system, 0, mostFailures, cancellationToken);

    /// <summary>
    /// As <see cref="Of"/>, but the entries below <paramref name="leastFailures"/> mean nothing, which can save most of the work.
    /// </summary>
    public static Probability[] Between(SystemStructure system, int leastFailures, int mostFailures, CancellationToken cancellationToken)
    {
        int count = Budget.ReserveArray(mostFailures + 1.0, 96, FloatingPolynomialSweep.Purpose, "use fewer components");
        FailureBand band = FailureBand.Of(system, mostFailures, cancellationToken);
        band = band with { First = Math.Max(band.First, leastFailures) };
        Probability[] fractions = new Probability[count];
        fractions.AsSpan(0, (int)Math.Min(count, band.First)).Fill(new(1));
        if (!band.IsEmpty)
        {
            Func<int, Probability> fraction = ByCheapestRoute(system, band, cancellationToken);
            Pace pace = new(0, cancellationToken);
            for (int failures = (int)band.First; failures <= band.Last; failures++, pace.Step(band.N / 4))
            {
                fractions[failures] = fraction(failures);
            }
        }

        return fractions;
    }

    private static Func<int, Probability> Swept(Automaton automaton, FailureBand band, CancellationToken cancellationToken)
    {
        // The other tail is swept only as far as subtraction would lose digits.
        Automaton oriented = band.Orient(automaton);
        WideDouble[] works = FloatingPolynomialSweep.Shares(oriented, Automaton.Works, band.Degree, cancellationToken);
        int lastLikely = Array.FindLastIndex(works, share => share > PlainRange.MostSubtracted);
        WideDouble[] fails = lastLikely < 0 ? [] : FloatingPolynomialSweep.Shares(oriented, Automaton.Fails, lastLikely, cancellationToken);
        return band.PrefersDual ? failures => At(band.N - failures).Complement : At;

        Probability At(int j) => works[j] > PlainRange.MostSubtracted ? Probability.OneMinus(fails[j]) : new(works[j]);
    }

    private static Func<int, Probability> ByCheapestRoute(SystemStructure system, FailureBand band, CancellationToken cancellationToken)
    {
        // Rounding the exact counts takes a few passes over their bits.
        if (system.Definition.Runs is { } runs
            && PathCounting.ClosedCost(runs) + (0.2 * band.N * band.N) < NanosecondsPerVector * band.SweptVectors((double)runs.M * runs.K))
        {
            BigInteger[] counts = PathCounting.ByFailures(system, band.Last, cancellationToken);
            BigInteger[] ways = Binomials.Row(band.N, band.Last, 1, cancellationToken);
            return failures => Probability.Ratio(counts[failures], ways[failures]);
        }

        if (CutRing.Of(system) is { } cut)
        {
            Probability[] ofLine = Between(cut.Line, (int)band.First - cut.Failures, band.Last - cut.Failures, cancellationToken);
            return failures => ofLine[failures - cut.Failures];
        }

        return Swept(system.Compile(cancellationToken), band, cancellationToken);
    }
}
