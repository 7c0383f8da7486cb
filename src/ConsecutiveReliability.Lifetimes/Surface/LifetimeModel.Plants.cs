using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability;

public sealed partial class LifetimeModel
{
    /// <summary>
    /// The unit of its parameters, and so of all results. Where it is null, a time that has a unit is turned to hours.
    /// </summary>
    public TimeUnit? Unit { get; private init; }

    /// <summary>Independent Weibull lifetimes that begin to wear at the time <paramref name="location"/>.</summary>
    public static LifetimeModel Weibull(double shape, double scale, double location = 0)
    {
        WeibullLaw wear = new(
            ((LawParameter)shape).Positive(nameof(shape)), ((LawParameter)scale).Positive(nameof(scale)));
        return Identical(
            DelayedLaw.Of(wear, location == 0 ? 0.0 : ((LawParameter)location).Positive(nameof(location))));
    }

    /// <summary>
    /// Parts that fail on demand: at time 0 with the chance <paramref name="q"/>, and otherwise never.
    /// </summary>
    public static LifetimeModel Constant(Rational q) =>
        Identical(
            new ConstantLaw(ConstantLaw.IsChance(q) ? q : throw Require.OutOfRange(nameof(q), q, ConstantLaw.Range)));

    /// <summary>Independent lifetimes, with the law of one model for each position.</summary>
    /// <exception cref="ArgumentException">A model is not one law, or two have different units.</exception>
    public static LifetimeModel Combine(IEnumerable<LifetimeModel> lives)
    {
        LifetimeModel[] models = Require.NotEmpty(lives);
        LifetimeModel listed = Listed(models.Select((model, i) => model?.Lives.Traits.CommonLaw
            ?? throw Require.OutOfRange(
                $"{nameof(lives)}[{i}]", Phrase.Brief($"{model}"), "the law of one component")));
        return models.Select(model => model.Unit).OfType<TimeUnit>().Distinct().ToArray() switch
        {
            [] => listed,
            [var unit] => listed.WithUnit(unit),
            var units => throw new ArgumentException(
                $"{nameof(lives)} are in {units[0]} and in {units[1]}, but must share one unit.", nameof(lives)),
        };
    }

    /// <summary>The same laws, with the unit that their parameters are in. No number is converted.</summary>
    public LifetimeModel WithUnit(TimeUnit unit) =>
        new(Lives)
        {
            Unit = Enum.IsDefined(unit) ? unit : throw Require.OutOfRange(nameof(unit), unit, "a unit of time"),
        };

    /// <summary>A time such as <c>30y</c> as a number in the model's <see cref="Unit"/>.</summary>
    /// <exception cref="FormatException">The text is no time.</exception>
    /// <exception cref="ArgumentException">The model counts cycles, and the time does not.</exception>
    public double ParseTime(string text) => TimeAmount.Parse(text).In(Unit).ToDouble();
}
