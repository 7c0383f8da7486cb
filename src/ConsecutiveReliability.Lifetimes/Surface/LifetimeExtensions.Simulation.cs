namespace ConsecutiveReliability;

public static partial class LifetimeExtensions
{
    /// <summary>The estimated probability of surviving time <paramref name="t"/>, with its standard error.</summary>
    /// <exception cref="ArgumentException">The lifetimes are neither identical nor exchangeable.</exception>
    public static Estimate Survival(
        this SimulatedSignature signature, LifetimeModel model, double t, CancellationToken cancellationToken = default)
    {
        RequireExchangeable(signature, model);
        return signature.Reliability(model.At(t, cancellationToken), cancellationToken);
    }

    /// <summary>The estimated mean time to failure, with its standard error.</summary>
    /// <remarks>
    /// The error is infinite if the last component to fail has an infinite mean life,
    /// since no sample rules that outcome out.
    /// </remarks>
    /// <inheritdoc cref="Survival" path="/exception"/>
    public static Estimate Mttf(
        this SimulatedSignature signature, LifetimeModel model, CancellationToken cancellationToken = default)
    {
        RequireExchangeable(signature, model);
        return signature.Mean(
            rank => model.MeanOrderStatistic(rank, signature.ComponentCount, cancellationToken).Value);
    }

    private static void RequireExchangeable(SimulatedSignature signature, LifetimeModel model)
    {
        ArgumentNullException.ThrowIfNull(signature);
        ArgumentNullException.ThrowIfNull(model);
        if (!model.Lives.Traits.IsExchangeable)
        {
            throw SimulatedSignature.NotExchangeable(model);
        }
    }
}
