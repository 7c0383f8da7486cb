using ConsecutiveReliability.Tool.Errors;

namespace ConsecutiveReliability.Tool.Inputs;

/// <summary>
/// Counts the combinations of systems, models and times in one run, so that a slip of a digit is refused at once.
/// </summary>
internal sealed class CombinationLimit
{
    private const int Most = 1_000_000;
    private const int BytesEach = 1024;
    private const string Remedy = "Narrow them, or take larger steps.";

    private readonly Dictionary<string, int> lists = [];

    public static void Check(double count)
    {
        if (count > Most)
        {
            throw new RefusalException(
                $"The lists and ranges give {(WideDouble)Math.Min(count, 1e308):G15} combinations, "
                + $"past the limit of {Most}. {Remedy}",
                ExitCode.PastLimit);
        }

        MemoryGuard.Reserve(count * BytesEach, "The lists and ranges", Remedy);
    }

    public List<T> Counted<T>(string name, List<T> values)
    {
        lists[name] = values.Count;
        double product = 1;
        foreach (int count in lists.Values)
        {
            product *= count;
        }

        Check(product);
        return values;
    }
}
