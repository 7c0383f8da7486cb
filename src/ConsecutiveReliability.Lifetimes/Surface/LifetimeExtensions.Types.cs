namespace ConsecutiveReliability;

public static partial class LifetimeExtensions
{
    /// <summary>The probability that the system outlives a time, if the types are independent of each other.</summary>
    /// <param name="signature">The system's survival signature.</param>
    /// <param name="lives">For each type, identical or exchangeable lifetimes.</param>
    /// <param name="t">The time.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Probability SurvivalAt(
        this SurvivalSignature signature,
        IEnumerable<LifetimeModel> lives,
        double t,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(signature);
        LifetimeModel[] list = Require.NotEmpty(lives);
        if (list.Length != signature.TypeSizes.Length || list.Any(life => life?.Lives.Traits.IsExchangeable != true))
        {
            throw new ArgumentException(
                $"lives must have {Phrase.Count(signature.TypeSizes.Length, "model")} of identical or exchangeable "
                + "lifetimes, one for each type.",
                nameof(lives));
        }

        return list.Select(life => life.Unit ?? TimeUnit.Hours).Distinct().Count() == 1
            ? signature.Survival(list.Select(life => life.At(t, cancellationToken)), cancellationToken)
            : throw new ArgumentException("lives has different units of time, but must have one.", nameof(lives));
    }
}
