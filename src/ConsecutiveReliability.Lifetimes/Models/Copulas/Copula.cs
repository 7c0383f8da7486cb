using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Copulas;

/// <summary>
/// A copula under which the components are independent given one shared stress. Each component's own law gives it a
/// level of wear, and its chance of having failed is one rising function of the stress plus that level.
/// </summary>
internal abstract class Copula
{
    /// <summary>The name and the parameter, without the laws.</summary>
    public abstract Call Text { get; }

    /// <summary>The stress is this times a standard variable, whose peak lies near 0 and is about 1 wide.</summary>
    public abstract double Scale { get; }

    /// <summary>The density of the standard variable.</summary>
    public abstract WideDouble Density(double standard, CancellationToken cancellationToken);

    /// <summary>The level of a component: −∞ while it is sure to work, and ∞ once it is sure not to.</summary>
    public abstract double Level(Probability survival);

    /// <summary>How fast a finite level rises with time.</summary>
    public abstract WideDouble Rise(Instant component, double level);

    /// <summary>A component under a load, which is the stress plus its level. The hazard is per unit of load.</summary>
    public abstract Instant Under(double load);

    /// <summary>Both tails in plain doubles, for one level and a stress in each lane.</summary>
    public abstract void FillLanes(double[] stresses, double level, Span<double> works, Span<double> fails);

    public abstract double DrawStress(ref SeededRandom random);

    /// <summary>Draws the cumulative hazard, by its own law, at which a component under a stress fails.</summary>
    public abstract double DrawWear(double stress, ref SeededRandom random);

    /// <summary>Whether a parameter stands for any dependence. Throws if it is not allowed.</summary>
    /// <param name="value">The parameter.</param>
    /// <param name="name">Its name.</param>
    /// <param name="none">The value that stands for independence.</param>
    /// <param name="range">The other values that are allowed.</param>
    /// <param name="refusal">Makes the error from the name, the value and what is allowed.</param>
    protected static bool IsDependent(
        LawParameter value, string name, int none, (double Least, double Most) range, Refusal refusal) =>
        value.Value == none && value.Exact == none ? false
        : value.Value >= range.Least && value.Value <= range.Most ? true
        : throw refusal(
            name,
            double.IsFinite(value.Value) ? value.Text : value.Value,
            $"{none}, or from {Numeral.Shortest(range.Least)} to {Numeral.Shortest(range.Most)}");
}

/// <summary>Makes the error for a parameter, which is of one type in text and of another in C#.</summary>
internal delegate Exception Refusal(string name, object value, string allowed);
