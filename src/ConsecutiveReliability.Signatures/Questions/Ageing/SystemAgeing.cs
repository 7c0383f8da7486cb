namespace ConsecutiveReliability;

/// <summary>
/// Whether a system inherits an increasing failure rate (IFR) from independent, identical components. With the
/// reliability h(p), it always does if and only if p·h′(p)/h(p) never rises.
/// </summary>
public sealed partial class SystemAgeing
{
    internal SystemAgeing(Rational? witness) => Witness = witness;

    /// <summary>Whether identical IFR components always give an IFR system.</summary>
    public bool PreservesIfr => Witness is null;

    /// <summary>
    /// A p at which p·h′(p)/h(p) rises, or null if there is none. With exponential components, the system's failure
    /// rate is falling at the moment when each works with this probability.
    /// </summary>
    public Rational? Witness { get; }
}
