using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tool.Files;

internal sealed partial class ComponentFile
{
    private const long HoursPerFit = 1_000_000_000;

    public LifetimeModel Life() =>
        Enum.TryParse(TimeUnit, ignoreCase: true, out TimeUnit unit) ? Laws().WithUnit(unit) : Laws();

    private LifetimeModel Laws() => ValueColumn() switch
    {
        { Field: Field.Rate } column => LifetimeModel.Exponential(Positive(column)),
        { Field: Field.Fit } column => LifetimeModel.Exponential(Positive(column).Select(fit => fit / HoursPerFit)),
        { Field: Field.Mttf } column => LifetimeModel.Exponential(Positive(column).Select(mean => 1 / mean)),
        { Field: Field.Shape or Field.Scale } =>
            Weibulls(Positive(Required(Field.Shape)), Positive(Required(Field.Scale))),
        _ => throw sheet.HeaderError(
            "the header has no column of lifetimes, which this question needs. "
            + "Give rate, fit, mttf, or shape and scale."),
    };

    // Math.NET's own random source would load OpenSSL for a seed, and the process aborts where that is not installed.
    private static LifetimeModel Weibulls(Rational[] shapes, Rational[] scales) =>
        LifetimeModel.Independent(
            shapes.Zip(scales, (shape, scale) => new Weibull(shape.ToDouble(), scale.ToDouble(), Random.Shared)));

    private Rational[] Positive(SheetColumn column) =>
        values.Of(column, value => value.ToDouble() is >= 1e-290 and <= 1e290, "above 0, from 1e-290 to 1e290");
}
