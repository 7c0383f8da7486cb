namespace ConsecutiveReliability.Models;

/// <summary>How far the rounding errors of a sweep in doubles can add up, against what is promised.</summary>
internal static class Drift
{
    /// <summary>The relative error that is promised for identical components, at any n.</summary>
    public const double OfIid = 1e-12;

    // The relative error of one step: a rounded chance, a product and a sum. Equal steps repeat it with the same sign.
    private const double PerStep = 2.4e-16;

    /// <summary>The relative error after so many steps that are all alike.</summary>
    public static double OfEqualSteps(double steps) => steps * PerStep;

    /// <summary>The relative error that each tail of a reliability of n components may have.</summary>
    public static double Promised(ModelTraits model, int n) => Math.Max(OfIid, model.IsIid ? 0 : n * 1e-16);
}
