namespace ConsecutiveReliability.Models;

/// <summary>The units in the text of a lifetime model. The laws themselves hold bare numbers.</summary>
internal static class LifetimeUnits
{
    private const string Name = "unit";

    private static readonly string[] Times = ["mean", "scale", "location", "lower", "upper"];

    /// <summary>The text with all its times as bare numbers, and their unit if the text implies one.</summary>
    public static (Call Bare, TimeUnit? Unit) Split(Call call)
    {
        // The unit of the laws under a dependence is that of the whole.
        if (call.Parts is [var only] && only[Name] is { } inner && !call.Has(Name))
        {
            call = call.With(Name, inner) with { Parts = [only.WithFlag(Name, isSet: false)] };
        }

        TimeUnit? unit = !call.Has(Name) ? null
            : call[Name] is TimeSyntax { Time: var one } && one.Value == 1 ? one.Unit
            : throw new FormatException($"In {call.Name}, {Name} must be one unit of time, as in {Name}=1y.");
        Call bare = BareCall(call.WithFlag(Name, isSet: false));
        return (bare, unit);

        Call BareCall(Call law) => new(law.Name, [.. law.Parts.Select(BareCall)], [.. law.Arguments.Select(Bare)]);

        Argument Bare(Argument argument)
        {
            if (argument.Name == "fit" && (unit ??= TimeUnit.Hours) != TimeUnit.Hours)
            {
                throw new FormatException($"fit counts failures in 1e9 hours, so it takes no other {Name}.");
            }

            return Times.Contains(argument.Name) ? argument with { Value = Number(argument.Value) } : argument;
        }

        SyntaxNode? Number(SyntaxNode? value) => value switch
        {
            TimeSyntax { Time: var time } => Converted(time, unit ??= TimeUnit.Hours),
            ListSyntax list => new ListSyntax([.. list.Items.Select(item => Number(item)!)]),
            _ => value,
        };
    }

    /// <summary>Hours go unsaid, since laws without a unit are taken to be in hours.</summary>
    public static Call Joined(Call bare, TimeUnit? unit) =>
        unit is null or TimeUnit.Hours ? bare : bare.With(Name, new TimeSyntax(new(1, unit)));

    private static SyntaxNode Converted(TimeAmount time, TimeUnit unit) =>
        (time.Unit == TimeUnit.Cycles) == (unit == TimeUnit.Cycles)
            ? time.In(unit)
            : throw new FormatException($"{time} cannot stand here, since cycles convert to no other unit.");
}
