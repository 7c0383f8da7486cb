using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability.Models.Policies;

/// <summary>Maintenance as its text gives it: with units, and perhaps with an argument still to come.</summary>
internal sealed class Policy
{
    public const string Mttr = "mttr", Every = "every", CrewsName = "crews";

    private const string TimeRange = "a time from 1e-280 to 1e280";

    private static readonly CallForm RepairForm = new("repair([mttr],[crews])");
    private static readonly CallForm RenewForm = new("renew(every)");

    private readonly double[] rounded;

    public Policy(bool renews, TimeAmount[] times, int? crews, string? open = null)
    {
        (Renews, Times, Crews, Open) = (renews, times, crews, open);
        rounded = Array.ConvertAll(times, time => time.Value.ToDouble());
    }

    public bool Renews { get; }

    /// <summary>The period, or the mean repair times. None while they are open or left to a file.</summary>
    public TimeAmount[] Times { get; }

    public int? Crews { get; }

    /// <summary>The argument that is written as <c>?</c>.</summary>
    public string? Open { get; }

    public bool LacksRepairTimes => !Renews && Times.Length == 0 && Open != Mttr;

    public static Policy Parse(string text)
    {
        Call call = SyntaxParser.Parse(text, "repair(mttr=24)");
        CallForm form = CallForm.Find(call, [RepairForm, RenewForm], each => each, "kind of maintenance");
        Arguments a = new(form, call);
        string? open = a.Call.Arguments.Where(argument => argument.Value is OpenSyntax).ToArray() switch
        {
            [] => null,
            [var only] => only.Name,
            _ => throw new FormatException($"{form.Name} may leave only one argument open."),
        };
        bool renews = form == RenewForm;
        string name = renews ? Every : Mttr;
        TimeAmount[] times = open == name || (!renews && !a.Has(name)) ? []
            : a.IsList(name) && !renews && a.Call[name] is ListSyntax { Items.IsEmpty: false } list
                ? [.. list.Items.Select((item, i) => TimeOf(item, $"entry {i + 1} of {name}"))]
                : [TimeOf(a.Call[name]!, name)];
        return new(renews, times, a.Has(CrewsName) && open != CrewsName ? a.Integer(CrewsName) : null, open);

        TimeAmount TimeOf(SyntaxNode value, string place) => value switch
        {
            TimeSyntax { Time: var time } when IsTime(time) => time,
            NumberSyntax { Value: { Exponent: 0, Coefficient: var number } } when IsTime(number) => number,
            _ => throw a.Invalid(place, value, TimeRange),
        };
    }

    /// <summary>A time, once it is known to be in range.</summary>
    public static TimeAmount Checked(TimeAmount time, string name) =>
        IsTime(time) ? time : throw Require.OutOfRange(name, time, TimeRange);

    /// <summary>The policy for these lives, with its times in their unit. An open argument is left out.</summary>
    /// <exception cref="ArgumentException">It does not fit the lives.</exception>
    public Upkeep For(JointLaw lives, TimeUnit? unit)
    {
        if (Renews)
        {
            return new(lives) { Period = Times is [var period] ? period.In(unit).ToDouble() : null };
        }

        if (LacksRepairTimes)
        {
            throw new ArgumentException("repair needs the mean repair times, as in repair(mttr=24).");
        }

        Law[] laws = lives.Traits.IndependentLaws ?? throw new ArgumentException(
            $"repair needs independent lifetimes, and those of {Phrase.Brief(lives.ToString())} are not. "
            + "renew takes any.");
        return Array.Exists(laws, law => law is ConstantLaw)
            ? throw new ArgumentException(
                "A constant law has no time to failure, so it cannot go with repair. Use renew.")
            : new(lives) { Repairs = Times.Length > 0 ? RepairTimesIn(unit) : null, Crews = Crews };
    }

    public override string ToString()
    {
        string name = Renews ? Every : Mttr;
        string?[] arguments =
        [
            Times switch
            {
                [] => Open == name ? $"{name}=?" : null,
                [var time] => $"{name}={time}",
                _ => $"{name}=[{string.Join(',', Times)}]",
            },
            Open == CrewsName ? $"{CrewsName}=?" : Crews is { } crews ? $"{CrewsName}={(Rational)crews}" : null,
        ];
        string list = string.Join(',', arguments.OfType<string>());
        return (Renews ? RenewForm : RepairForm).Name + (list.Length > 0 ? $"({list})" : "");
    }

    private static bool IsTime(TimeAmount time) => time.Value.ToDouble() is >= 1e-280 and <= 1e280;

    // A fraction for each of many components would take longer than the question itself.
    private RepairTimes RepairTimesIn(TimeUnit? unit)
    {
        double[] means = new double[Times.Length];
        (TimeUnit? from, double factor) = (null, 1);
        for (int i = 0; i < means.Length; i++)
        {
            if (Times[i].Unit != from)
            {
                from = Times[i].Unit;
                factor = (Times[i].In(unit) / Times[i].Value).ToDouble();
            }

            means[i] = rounded[i] * factor;
        }

        return new(means, i => Times[i].In(unit));
    }
}
