using ConsecutiveReliability.Tool.Errors;

namespace ConsecutiveReliability.Tool.Inputs;

internal sealed partial class Request
{
    private bool hasTimeWithUnit;

    /// <summary>The unit of all times that are printed, if anything read so far implies one.</summary>
    public TimeUnit? TimeUnit => LawsUnit ?? (hasTimeWithUnit ? ConsecutiveReliability.TimeUnit.Hours : null);

    private TimeUnit? LawsUnit => lives?.Select(life => life.Value.Unit).FirstOrDefault(unit => unit is not null);

    // A report names the unit itself.
    private IEnumerable<string> UnitNotes => LawsUnit switch
    {
        null when hasTimeWithUnit =>
            ["The lifetimes have no unit, so they are taken to be in hours. Times are in hours."],
        { } unit when Question.Render is null =>
            [$"Times are in {unit.ToString().ToLowerInvariant()}."],
        _ => [],
    };

    /// <summary>The <see cref="TimeUnit"/>, once every option that can have a unit has been read.</summary>
    public TimeUnit? ReadTimeUnit()
    {
        _ = Has(Input.Times) ? Times() : null;
        _ = (Lives(), Maintenance);
        return TimeUnit;
    }

    /// <summary>The LIST of <c>--t</c>, in the unit of the lifetimes.</summary>
    public double[] Times()
    {
        string bare = Read(Input.Times, text => string.Join(',', text.Split(',').Select(WithoutUnits)));
        return [.. Numbers(Input.Times, bare).Select(time =>
            time.Wide.ToDouble() is var t && (time.Wide.Sign == 0 || (t > 0 && double.IsNormal(t)))
                ? t
                : throw new RefusalException(
                    $"--t has {Failure.Quote(time.Text)}, but a time must be 0, or from 1e-307 to 1e308."))];
    }

    /// <summary>One time that must be given, in the unit of the lifetimes.</summary>
    public Rational Time(TextOption option) =>
        Read(option, text => HasUnit(text) ? InLawsUnit(TimeAmount.Parse(text)) : Rational.Parse(text));

    private static bool HasUnit(string number) => number.TrimEnd() is [.., var last] && char.IsAsciiLetter(last);

    private Rational InLawsUnit(TimeAmount time)
    {
        hasTimeWithUnit |= time.Unit is not null;
        if (HasComponents && AsksLifetimes)
        {
            Lives();
        }

        return time.In(LawsUnit);
    }

    // One item of a LIST: a number, or a range with its step.
    private string WithoutUnits(string item)
    {
        string[] numbers = item.Split(["..", ":"], StringSplitOptions.None);
        if (!numbers.Any(HasUnit))
        {
            return item;
        }

        // 1..30y would start at one hour and go on by the hour.
        TimeAmount[] times = Array.ConvertAll(numbers, TimeAmount.Parse);
        bool isRange = item.Split("..") is [_, var rest] && rest.Split(':').Length == 2;
        return Array.ConvertAll(times, InLawsUnit) switch
        {
            [var time] => time.ToString(),
            [var first, var last, var step] when isRange
                && times.All(time => time.Unit is not null || time.Value == 0) =>
                $"{first}..{last}:{step}",
            _ => throw new FormatException(
                $"The range {Failure.Quote(item)} needs a step, and a unit on each number but 0, as in 0..30y:5y."),
        };
    }
}
