namespace ConsecutiveReliability.Planning;

/// <summary>Where a system meets a model, for the questions that take any number of states.</summary>
internal static class Alphabets
{
    /// <summary>The system on the alphabet of the model.</summary>
    /// <exception cref="ArgumentException">They differ in the number of components or of states.</exception>
    public static Structure Reading(this Structure system, ComponentModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        model.CheckCount(system.ComponentCount);
        return system.Over(model.Traits.Symbols);
    }
}
