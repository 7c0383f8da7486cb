using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;

namespace ConsecutiveReliability.Tool.Inputs;

/// <summary>
/// Reads a LIST: numbers and ranges such as <c>0.5..0.95:0.05</c>, separated by commas. Steps are added exactly.
/// </summary>
internal static class NumberList
{
    // Enough for the whole range of a double. Exact steps through longer numbers would take minutes.
    private const int MostBits = 1200;

    /// <param name="text">The list.</param>
    /// <param name="note">Is told when a range stops short of its end.</param>
    public static List<GivenNumber> Parse(string text, Action<string> note)
    {
        List<GivenNumber> numbers = [];
        foreach (string item in text.Split(',', StringSplitOptions.TrimEntries))
        {
            numbers.AddRange(
                item.Contains("..", StringComparison.Ordinal) ? Range(item, numbers.Count, note) : [new(item)]);
        }

        return numbers;
    }

    private static IEnumerable<GivenNumber> Range(string item, int before, Action<string> note)
    {
        if (item.Contains("...", StringComparison.Ordinal) || item.Split("..") is not [var start, var rest]
            || rest.Split(':') is not { Length: 1 or 2 } end)
        {
            throw new FormatException(
                $"{Failure.Quote(item)} is not a range. Write FIRST..LAST:STEP, as in 0.5..0.95:0.05.");
        }

        (Rational first, Rational last) = (Rational.Parse(start), Rational.Parse(end[0]));
        Rational step = end is [_, var given] ? Rational.Parse(given)
            : first.Denominator.IsOne && last.Denominator.IsOne ? 1
            : throw new FormatException($"The range {Failure.Quote(item)} needs a step, as in 0.5..0.95:0.05.");
        if (step.Sign <= 0 || last < first)
        {
            throw new FormatException($"The range {Failure.Quote(item)} must rise, by a step above 0.");
        }

        if (((Rational[])[first, last, step]).Any(number => MemoryGuard.Bits(number) > MostBits))
        {
            throw new RefusalException(
                $"The range {Failure.Quote(item)} has numbers past the limit of {MostBits} bits. "
                + "List its values instead.",
                ExitCode.PastLimit);
        }

        Rational steps = (last - first) / step;
        BigInteger whole = steps.Numerator / steps.Denominator;
        CombinationLimit.Check(before + (double)whole + 1);
        if (!steps.Denominator.IsOne)
        {
            note($"The steps of {item} miss its end, so it stops at {GivenNumber.Of(first + (step * whole))}.");
        }

        return Enumerable.Range(0, (int)whole + 1).Select(i => GivenNumber.Of(first + (step * i)));
    }
}
