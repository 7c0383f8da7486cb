namespace ConsecutiveReliability.Tests;

/// <summary>Holds many sampled results to the truth, and their errors to what four standard errors mean.</summary>
internal sealed class ErrorLedger
{
    private readonly List<(string Case, double Share)> entries = [];

    public void Add(object name, Probability truth, Estimated<Probability> found) => Add(
        name,
        truth.IsLikely ? truth.Complement.WideValue : truth.WideValue,
        truth.IsLikely ? found.Value.Complement.WideValue : found.Value.WideValue,
        found.Error);

    public void Add(object name, WideDouble truth, WideDouble value, WideDouble error)
    {
        var distance = WideDouble.Abs(truth - value);
        double share = distance.Sign == 0 ? 0 : (distance / error).ToDouble();
        entries.Add((share <= 1 ? "" : $"{name}: {value} ± {error}, not {truth}", share));
    }

    /// <summary>
    /// A normal mean misses once in 16,000 cases, so two misses in a few thousand are too many, and so is one far miss.
    /// Errors that were simply huge would pass that, so some results must also lie a fifth of theirs away.
    /// </summary>
    public void AssertHonest(int leastCount)
    {
        Assert.InRange(entries.Count, leastCount, 5000);
        string[] misses = [.. entries.Where(entry => !(entry.Share <= 1)).Select(entry => entry.Case)];
        Assert.True(misses.Length <= 1 && entries.All(entry => entry.Share < 1.25), string.Join('\n', misses));
        Assert.InRange(entries.Count(entry => entry.Share > 0.5), 0, 3 + (0.07 * entries.Count));
        Assert.InRange(entries.Count(entry => entry.Share > 0.2), 0.05 * entries.Count, entries.Count);
    }
}
