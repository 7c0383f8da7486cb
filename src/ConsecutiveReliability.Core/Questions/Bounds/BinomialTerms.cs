namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>Binomial coefficients and probabilities in double-double, with no overflow or underflow.</summary>
internal static class BinomialTerms
{
    /// <summary>C(n, 0) to C(n, <paramref name="last"/>).</summary>
    public static DoubleDouble[] Ways(int n, int last, CancellationToken cancellationToken)
    {
        DoubleDouble[] ways =
            new DoubleDouble[Budget.ReserveArray(last + 1L, 128, "A binomial distribution", "use fewer components")];
        ways[0] = DoubleDouble.One;
        Pace pace = new(0, cancellationToken);
        for (int chosen = 0; chosen < last; chosen++, pace.Step(50))
        {
            ways[chosen + 1] = ways[chosen] * (n - chosen) / (chosen + 1);
        }

        return ways;
    }

    /// <summary>The chance of each number of failures among n independent, identical components.</summary>
    public static DoubleDouble[] FailureCounts(int n, BoundTails component, CancellationToken cancellationToken)
    {
        DoubleDouble[] counts = Ways(n, n, cancellationToken);
        (DoubleDouble allWork, DoubleDouble allFail) = (DoubleDouble.One, DoubleDouble.One);
        Pace pace = new(0, cancellationToken);
        for (int i = 0; i <= n; i++, pace.Step(50))
        {
            counts[i] *= allFail;
            counts[n - i] *= allWork;
            (allWork, allFail) = (allWork * component.Works, allFail * component.Fails);
        }

        return counts;
    }
}
