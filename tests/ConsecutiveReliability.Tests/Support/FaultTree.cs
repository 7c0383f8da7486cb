namespace ConsecutiveReliability.Tests;

/// <summary>
/// A plant of 61 events: five trains of twelve, which share a supply. It fails when three trains do. A train fails
/// with the supply, with either of two pairs, with two of three pumps, or with a valve and any of four sensors.
/// </summary>
internal static class FaultTree
{
    public const int Events = 61;

    private const int Trains = 5, Supply = 60;

    /// <summary>Train by train.</summary>
    public static int[] Tidy => [.. Enumerable.Range(0, Events)];

    /// <summary>For each event, a number drawn at random.</summary>
    public static int[] Scattered
    {
        get
        {
            int[] numbers = Tidy;
            new Random(61).Shuffle(numbers);
            return numbers;
        }
    }

    public static SystemStructure Numbered(int[] numbers)
    {
        var trains = Enumerable.Range(0, Trains).Select(train =>
        {
            int[] own = numbers[(12 * train)..];
            string pumps =
                string.Join(',', Enumerable.Range(0, Events).Select(i => own.AsSpan(4, 3).Contains(i) ? 1 : 0));
            return $"series({Cuts([numbers[Supply]], own[..2], own[2..4])},weighted(weights=[{pumps}],k=2),"
                + $"parallel({Cuts([own[7]])},{Cuts([.. own[8..12].Select(sensor => new[] { sensor })])}))";
        });
        return SystemStructure.Parse($"compose(k-out-of-n(n={Trains},k=3),{string.Join(',', trains)})");
    }

    /// <summary>The chance of failing, gate by gate, from that of each event in the tidy order.</summary>
    public static Rational Risk(Rational[] q)
    {
        Rational[] trains = [.. Enumerable.Range(0, Trains).Select(train =>
        {
            Rational[] own = q[(12 * train)..];
            return AtLeast(1, own[0] * own[1], own[2] * own[3], AtLeast(2, own[4..7]), own[7] * AtLeast(1, own[8..12]));
        })];
        return AtLeast(1, q[Supply], AtLeast(3, trains));
    }

    private static Rational AtLeast(int count, params Rational[] q) =>
        count == 0 ? 1
        : q.Length == 0 ? 0
        : (q[0] * AtLeast(count - 1, q[1..])) + ((1 - q[0]) * AtLeast(count, q[1..]));

    private static string Cuts(params int[][] sets)
    {
        var lists = sets.Select(set => $"[{string.Join(',', set.Select(i => i + 1))}]");
        return $"cuts(n={Events},sets=[{string.Join(',', lists)}])";
    }
}
