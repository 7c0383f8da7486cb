namespace ConsecutiveReliability.Models.Tails;

/// <summary>
/// Keeps the values of a survival function that a question has seen, to refuse one that rises between any two of
/// them. Several threads may add to it.
/// </summary>
internal sealed class WearCheck
{
    // A caller's function may wobble by this share of its smaller tail, or by this much.
    private const double RelativeNoise = 1e-6, AbsoluteNoise = 1e-12;

    private readonly List<(double Time, double Survival)> seen = [];

    public static InvalidOperationException Rising() => new(
        "The survival rises with time, so it belongs to no lifetime. Components that are not repaired can only wear.");

    public void Add(double time, WideDouble survival)
    {
        lock (seen)
        {
            seen.Add((time, survival.ToDouble()));
        }
    }

    /// <summary>Throws if the values so far rise.</summary>
    public void Verify()
    {
        seen.Sort();
        double least = 1;
        foreach ((_, double survival) in seen)
        {
            if (survival - least > (RelativeNoise * Math.Min(least, 1 - least)) + AbsoluteNoise)
            {
                throw Rising();
            }

            least = Math.Min(least, survival);
        }
    }
}
