using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

/// <summary>Short ways to name a lifetime and to check an estimate.</summary>
internal static class Life
{
    public static SystemLifetime Of(string system, string model) => Of(system, LifetimeModel.Parse(model));

    public static SystemLifetime Of(string system, LifetimeModel model) =>
        SystemStructure.Parse(system).Lifetime(model);

    /// <summary>One component, through the engine.</summary>
    public static SystemLifetime Single(string model) => Of("consecutive(n=1,k=1)", model);

    public static SystemLifetime Single(IContinuousDistribution law) =>
        Of("consecutive(n=1,k=1)", LifetimeModel.Iid(law));

    /// <summary>The estimate is within its own error of the truth, and that error is within the tolerance.</summary>
    public static void IsHonest(double expected, Estimate actual, double tolerance = 1e-10)
    {
        Close.To(expected, actual.Value, tolerance);
        if (double.IsFinite(expected))
        {
            Assert.InRange(actual.Error, Math.Abs(actual.Value - expected) - (4e-16 * expected), tolerance * expected);
        }
    }
}
